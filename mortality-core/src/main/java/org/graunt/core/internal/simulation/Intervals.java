package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.Axes;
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
  private final List<Expectancies> expectancies = new ArrayList<>();
  private final List<Rows.Correlation> correlations = new ArrayList<>();
  private final PathRows rates;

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
    Expectancies.Store store = Expectancies.Store.of(length, selectors);
    for (int number = 0; number < results.size(); number++) {
      Track track = unit.tracks().get(number);
      Knots ages =
          outlined.get(number).isPresent()
              ? Knots.roundAges(track.axes())
              : Knots.everyAge(track.axes());
      expectancies.add(new Expectancies(unit, track, results.get(number), ages, store));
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
        expectancies.get(track).boundPeriod(year);
      }
      yearDone.run();
    }
    expectancies.forEach(track -> track.finish(settings.lifeTable()));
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
              expectancies.get(number).live(year, block, space);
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
  }

  private void simulate(int number, int year, OutlinedTrack shortcut) {
    Track track = unit.tracks().get(number);
    OutlinedTrack.Year outline = shortcut.year(year);
    rates.reserve(outline.rows());
    shortcut
        .workers()
        .forEach(
            blocks.size(),
            (space, block) -> {
              outline.store(blocks.get(block).rows().get(number), space, block, rates);
              expectancies.get(number).live(year, block, space.totals());
            });
    if (year == unit.years().last() && track.axes().causeCount() > 1) {
      correlate(number, year);
    }
    outline.bound(bounds(track, year, outline.rows(), outline::value), results.get(number).rates());
  }

  /** Works out every cause at every age, on the few paths that the correlations take. */
  private void correlate(int number, int year) {
    Track track = unit.tracks().get(number);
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

  /** Returns the bounds of the first rows of rates. */
  private Estimate[] bounds(Track track, int year, int rows, IntToDoubleFunction central) {
    Estimate[] bounds = new Estimate[rows];
    selectors.forEach(
        rows,
        (tails, row) -> {
          bounds[row] = tails.around(central.applyAsDouble(row), rates.row(row));
          if (!(bounds[row].lower() >= 0 && Double.isFinite(bounds[row].upper()))) {
            throw track.runaway(year);
          }
        });
    return bounds;
  }
}
