package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Rates;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;

/** Simulates one joint unit year by year, and reduces each year to its bounds. */
final class Intervals {
  private final UnitPaths unit;
  private final Settings settings;
  private final List<UnitPaths.Block> blocks;
  private final List<Workers<Workspace>> workers;
  private final List<Optional<OutlinedTrack>> outlined;
  private final Workers<Tails> selectors;
  private final UnitPaths.Block probe;
  private final List<TrackResult> results;
  private final List<List<Cohorts>> cohorts = new ArrayList<>();
  private final List<Rows.Correlation> correlations = new ArrayList<>();
  private final PathRows rates;
  private final PathRows baselineExpectancy;
  private final PathRows expectancy;
  private final PathRows gains;

  Intervals(UnitPaths unit, Settings settings, List<TrackResult> results) {
    this.unit = unit;
    this.settings = settings;
    this.results = results;
    this.outlined =
        unit.tracks().stream().map(track -> OutlinedTrack.of(unit, track, settings)).toList();
    this.blocks = unit.startAll();
    this.workers = unit.workers();
    this.selectors =
        new Workers<>(settings.threads(), () -> new Tails(settings.paths(), settings.level()));
    this.probe = unit.startProbe();
    int length = unit.blocks() * unit.lanes();
    this.rates = new PathRows(length);
    this.baselineExpectancy = new PathRows(length);
    this.expectancy = new PathRows(length);
    this.gains = new PathRows(length);
    for (Track track : unit.tracks()) {
      SingleAges ages = SingleAges.of(track.axes());
      cohorts.add(blocks.stream().map(block -> new Cohorts(ages, unit.lanes())).toList());
    }
  }

  /** Returns how many of the youngest ages need no rates by cause from every path. */
  static int agesWithoutDetail(UnitPaths unit, Track track, int year, Settings settings) {
    if (track.axes().causeCount() == 1) {
      return track.axes().ageCount();
    }
    return unit.hasSamples() || settings.centralMean() ? 0 : track.monotoneAges(year);
  }

  /** Fills in the results' bounds, and tells of each year that is done. */
  Findings run(Runnable yearDone) {
    for (int year = unit.years().first(); year <= unit.years().last(); year++) {
      advanceIndices(year);
      for (int track = 0; track < results.size(); track++) {
        if (outlined.get(track).isPresent()) {
          simulate(track, year, outlined.get(track).get());
        } else {
          simulate(track, year);
        }
      }
      yearDone.run();
    }
    for (int track = 0; track < results.size(); track++) {
      reduceCohorts(track);
    }
    return Findings.of(Rows.Correlation.table(correlations));
  }

  /** Moves every block on, and the probe to the bounds of each index if any track will read it. */
  private void advanceIndices(int year) {
    boolean probed = unit.tracks().stream().anyMatch(track -> usesProbe(track, year));
    int count = probed ? unit.indexCount() : 0;
    rates.reserve(count);
    selectors.forEach(
        blocks.size(),
        (unused, block) -> {
          blocks.get(block).advance().run();
          for (int index = 0; index < count; index++) {
            rates.put(index, block, blocks.get(block).indices()[index]);
          }
        });
    selectors.forEach(
        count,
        (tails, index) -> {
          Estimate bounds = tails.around(blocks.get(0).indices()[index][0], rates.row(index));
          probe.indices()[index][0] = bounds.lower();
          probe.indices()[index][1] = bounds.upper();
        });
  }

  private boolean usesProbe(Track track, int year) {
    return track.axes().causeCount() > 1 && agesWithoutDetail(unit, track, year, settings) > 0;
  }

  private void simulate(int number, int year) {
    Track track = unit.tracks().get(number);
    Axes axes = track.axes();
    int elapsed = year - unit.years().first();
    boolean isLast = year == unit.years().last();
    RateLayout layout = new RateLayout(axes, agesWithoutDetail(unit, track, year, settings));
    rates.reserve(layout.rows());
    reserveExpectancies(track);
    CauseCorrelations together =
        new CauseCorrelations(axes, isLast && track.isBaseline() ? settings.paths() : 0);
    workers
        .get(number)
        .forEach(
            blocks.size(),
            (space, block) -> {
              Track.Stages stages = blocks.get(block).stages().get(number);
              if (layout.hasDetail() || together.wants(block * unit.lanes())) {
                RateBlock current = stages.rates(year, space);
                layout.storeCauses(current, block, rates);
                together.add(current, block * unit.lanes());
                layout.storeTotals(space.sum(current), block, rates);
              } else {
                layout.storeTotals(stages.totals(year, space), block, rates);
              }
              live(number, year, block, space);
            });
    correlations.addAll(together.rows(track.stratum(), year));
    TrackResult result = results.get(number);
    if (settings.centralMean()) {
      result.central().set(elapsed, layout.means(year, rates, settings.paths()));
    }
    if (usesProbe(track, year)) {
      layout.boundByProbe(
          probe.stages().get(number).rates(year, unit.workspace(track, 2)),
          elapsed,
          result.rates());
    }
    Rates central = result.central().get(elapsed);
    Estimate[] bounds = bounds(track, year, layout.rows(), row -> layout.value(row, central));
    for (int row = 0; row < bounds.length; row++) {
      layout.bound(row, bounds[row], elapsed, result.rates());
    }
    reduceExpectancies(track, elapsed, result.period(), result.periodGain());
  }

  private void simulate(int number, int year, OutlinedTrack shortcut) {
    Track track = unit.tracks().get(number);
    OutlinedTrack.Year outline = shortcut.year(year);
    rates.reserve(outline.rows());
    reserveExpectancies(track);
    shortcut
        .workers()
        .forEach(
            blocks.size(),
            (space, block) -> {
              outline.store(blocks.get(block).rows().get(number), space, block, rates);
              live(number, year, block, space.totals());
            });
    if (year == unit.years().last()) {
      CauseCorrelations together = new CauseCorrelations(track.axes(), settings.paths());
      workers
          .get(number)
          .forEach(
              blocks.size(),
              (space, block) -> {
                if (together.wants(block * unit.lanes())) {
                  together.add(
                      blocks.get(block).stages().get(number).rates(year, space),
                      block * unit.lanes());
                }
              });
      correlations.addAll(together.rows(track.stratum(), year));
    }
    TrackResult result = results.get(number);
    outline.bound(bounds(track, year, outline.rows(), outline::value), result.rates());
    reduceExpectancies(track, year - unit.years().first(), result.period(), result.periodGain());
  }

  /** Takes a block through a year's life tables, at the all-cause rates in the workspace. */
  private void live(int number, int year, int block, Workspace space) {
    storeExpectancies(unit.tracks().get(number), year, block, space.lifeTable()::expectancy);
    cohorts
        .get(number)
        .get(block)
        .live(space.singleAgeLifeTable(), year - unit.years().first(), year == unit.years().last());
  }

  /** Returns the bounds of the first rows of rates. */
  private Estimate[] bounds(Track track, int year, int rows, IntToDoubleFunction central) {
    Estimate[] bounds = new Estimate[rows];
    selectors.forEach(
        rows,
        (tails, row) -> {
          bounds[row] = tails.around(central.applyAsDouble(row), rates.row(row));
          if (!(bounds[row].lower() >= 0 && Double.isFinite(bounds[row].upper()))) {
            throw runaway(track, year);
          }
        });
    return bounds;
  }

  private void reserveExpectancies(Track track) {
    int ages = track.axes().ageCount();
    (track.isBaseline() ? List.of(baselineExpectancy) : List.of(expectancy, gains))
        .forEach(rows -> rows.reserve(ages));
  }

  private void storeExpectancies(Track track, int year, int block, IntFunction<double[]> byAge) {
    for (double atFirstAge : byAge.apply(0)) {
      if (Double.isNaN(atFirstAge)) {
        throw runaway(track, year);
      }
    }
    for (int age = 0; age < track.axes().ageCount(); age++) {
      if (track.isBaseline()) {
        baselineExpectancy.put(age, block, byAge.apply(age));
      } else {
        expectancy.put(age, block, byAge.apply(age));
        gains.putDifference(age, block, byAge.apply(age), baselineExpectancy);
      }
    }
  }

  private void reduceExpectancies(Track track, int elapsed, Bounds values, Bounds gained) {
    selectors.forEach(
        track.axes().ageCount(),
        (tails, age) -> {
          Estimate value =
              tails.around(
                  Double.NaN, (track.isBaseline() ? baselineExpectancy : expectancy).row(age));
          if (!Double.isFinite(value.upper())) {
            throw runaway(track, unit.years().first() + elapsed);
          }
          values.set(elapsed, age, value.lower(), value.upper());
          if (!track.isBaseline()) {
            Estimate gain = tails.around(Double.NaN, gains.row(age));
            gained.set(elapsed, age, gain.lower(), gain.upper());
          }
        });
  }

  private void reduceCohorts(int number) {
    Track track = unit.tracks().get(number);
    selectors.forEach(
        blocks.size(),
        (unused, block) ->
            storeExpectancies(
                track, unit.years().last(), block, cohorts.get(number).get(block)::expectancy));
    reduceExpectancies(track, 0, results.get(number).cohort(), results.get(number).cohortGain());
  }

  private static BadInputException runaway(Track track, int year) {
    return track.refusal(
        "simulated rates leave the range of numbers in " + year + ".",
        "Shorten the horizon, merge sparse causes with data.causes, or choose another model.");
  }
}
