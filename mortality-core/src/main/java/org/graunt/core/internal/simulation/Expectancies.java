package org.graunt.core.internal.simulation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Estimate;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.LifeTable;
import org.graunt.core.internal.lifetable.BlockLifeTable;
import org.graunt.core.lifetable.PeriodTable;

/** The period and cohort life expectancies of one track, from its paths to their bounds. */
final class Expectancies {
  /** One year's values by knot, which all tracks of a unit use in turn. A baseline comes first. */
  record Store(PathRows baseline, PathRows scenario, PathRows gains, Workers<Tails> selectors) {
    static Store of(int length, Workers<Tails> selectors) {
      return new Store(new PathRows(length), new PathRows(length), new PathRows(length), selectors);
    }
  }

  private final Track track;
  private final TrackResult result;
  private final Knots ages;
  private final Store store;
  private final List<Cohorts> cohorts;

  /** A scenario's knots must be those of its baseline. */
  Expectancies(UnitPaths unit, Track track, TrackResult result, Knots ages, Store store) {
    this.track = track;
    this.result = result;
    this.ages = ages;
    this.store = store;
    SingleAges singles = SingleAges.of(track.axes());
    this.cohorts =
        Stream.generate(() -> new Cohorts(singles, ages, unit.lanes()))
            .limit(unit.blocks())
            .toList();
    (track.isBaseline() ? List.of(store.baseline) : List.of(store.scenario, store.gains))
        .forEach(rows -> rows.reserve(ages.count()));
  }

  /** Takes a block through a year's life tables, at the all-cause rates in the workspace. */
  void live(int year, int block, Workspace space) {
    BlockLifeTable table = space.lifeTable();
    put(year, block, knot -> table.expectancy(ages.get(knot)));
    cohorts
        .get(block)
        .live(
            space.singleAgeLifeTable(), year - track.years().first(), year == track.years().last());
  }

  private void put(int year, int block, IntFunction<double[]> byKnot) {
    for (double atFirstAge : byKnot.apply(0)) {
      if (Double.isNaN(atFirstAge)) {
        throw track.runaway(year);
      }
    }
    for (int knot = 0; knot < ages.count(); knot++) {
      double[] values = byKnot.apply(knot);
      own().put(knot, block, values);
      if (!track.isBaseline()) {
        store.gains.putDifference(knot, block, values, store.baseline);
      }
    }
  }

  private PathRows own() {
    return track.isBaseline() ? store.baseline : store.scenario;
  }

  /** Bounds the period values of the year that all blocks have just lived through. */
  void boundPeriod(int year) {
    bound(year - track.years().first(), result.period(), result.periodGain());
  }

  /** Bounds the cohort values after the last year, and then all values between the knots. */
  void finish(LifeTable method) {
    store.selectors.forEach(
        cohorts.size(),
        (unused, block) -> put(track.years().last(), block, cohorts.get(block)::expectancy));
    bound(0, result.cohort(), result.cohortGain());
    if (ages.count() < track.axes().ageCount()) {
      Sex sex = track.stratum().sex();
      List<Rates> central = result.central();
      ages.fill(result.cohort(), 0, CohortExpectancy.of(central, method, sex)[0]);
      store.selectors.forEach(
          central.size(),
          (unused, year) ->
              ages.fill(
                  result.period(), year, byAge(PeriodTable.of(central.get(year), method, sex))));
    }
  }

  private double[] byAge(PeriodTable table) {
    return IntStream.range(0, track.axes().ageCount()).mapToDouble(table::expectancy).toArray();
  }

  private void bound(int elapsed, Bounds values, Bounds gained) {
    store.selectors.forEach(
        ages.count(),
        (tails, knot) -> {
          Estimate value = tails.around(Double.NaN, own().row(knot));
          if (!Double.isFinite(value.upper())) {
            throw track.runaway(track.years().first() + elapsed);
          }
          values.set(elapsed, ages.get(knot), value.lower(), value.upper());
          if (!track.isBaseline()) {
            Estimate gain = tails.around(Double.NaN, store.gains.row(knot));
            gained.set(elapsed, ages.get(knot), gain.lower(), gain.upper());
          }
        });
  }
}
