package org.graunt.statespace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Observations;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;

/**
 * The counts of one cause, with the rules for sparse data.
 *
 * @param position on the stratum's axes
 * @param recorded the usable cells, without the years in which the cause was not in use
 */
record CauseCounts(Observations data, int position, DeathCounts usable, DeathCounts recorded) {
  /** The deaths credited to an age that has none, over all years and causes together. */
  private static final double UNSEEN_DEATHS = 0.5;

  static CauseCounts of(Observations data, int position) {
    DeathCounts usable = DeathCounts.of(data, position);
    return new CauseCounts(data, position, usable, usable.recorded());
  }

  String name() {
    return data.axes().causes().get(position);
  }

  Scope scope() {
    return Scope.of(data.stratum(), name());
  }

  /** Returns whether the cause has deaths in at least half its years, and is still in use. */
  boolean hasTrend() {
    return usable.hasTrend(recorded);
  }

  boolean hasSparseAges() {
    return IntStream.range(0, recorded.ages()).anyMatch(recorded::isSparse);
  }

  boolean hasUnrecordedYears() {
    return IntStream.range(0, usable.years())
        .anyMatch(t -> usable.hasYear(t) && !recorded.hasYear(t));
  }

  /** Returns the counts that a trend is fitted to. */
  DeathCounts fitted() {
    return recorded.shrunk();
  }

  /** Returns the log of each age's latest rate, at which a cause without a trend is held. */
  double[] latestLevels() {
    double[] levels = new double[usable.ages()];
    Arrays.fill(levels, Double.NEGATIVE_INFINITY);
    for (int age = 0; age < levels.length; age++) {
      for (int t = 0; t < usable.years(); t++) {
        if (usable.exposures()[age][t] > 0) {
          levels[age] = Math.log(usable.deaths()[age][t] / usable.exposures()[age][t]);
        }
      }
    }
    return borrowed(levels);
  }

  /** Gives an age without any death a small rate, so that no all-cause rate is 0. */
  double[] completed(double[] fitted) {
    double[] levels = fitted.clone();
    for (int age = 0; age < levels.length; age++) {
      if (recorded.deathsAtAge(age) == 0) {
        levels[age] =
            Math.log(UNSEEN_DEATHS / data.axes().causeCount() / recorded.exposureAtAge(age));
      }
    }
    return borrowed(levels);
  }

  /** Gives each age without any exposure the value of the nearest that has some. */
  double[] borrowed(double[] byAge) {
    List<Integer> exposed =
        IntStream.range(0, byAge.length)
            .filter(age -> usable.exposureAtAge(age) > 0)
            .boxed()
            .toList();
    return IntStream.range(0, byAge.length)
        .map(
            age ->
                exposed.stream()
                    .min(Comparator.comparingInt(other -> Math.abs(other - age)))
                    .orElse(age))
        .mapToDouble(age -> byAge[age])
        .toArray();
  }
}
