package org.graunt.statespace.auto.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.graunt.numerics.matrix.Vectors;

/**
 * Finds pandemics and wars: years in which the age-standardised mortality of either sex jumps far
 * above the course of the ordinary years before them.
 */
public final class ShockYears {
  /** A shock peaks this many robust standard deviations of the yearly change above the course. */
  private static final double PEAK = 3.5;

  /** An excess of log rates that counts as such a peak, however unsteady the series. */
  private static final double LARGE = 0.12;

  /**
   * It also jumps by this many in its first or second year, which tells it from progress that has
   * stalled.
   */
  private static final double JUMP = 2.25;

  /** The steps before a year from which its expected change comes. */
  private static final int RECENT_STEPS = 15;

  /** It lasts while mortality stays this many above. */
  private static final double AFTERMATH = 1.5;

  /** The smallest standard deviation, which keeps a calm series from calling 4% a shock. */
  private static final double SMALLEST_DEVIATION = 0.017;

  /** Mortality that stays high for more years than this has found a new level. */
  private static final int LONGEST = 7;

  private static final double SMALLEST_GIVEN = 0.05;

  /** The ordinary years from which the course is drawn, and before which no shock is sought. */
  private static final int REFERENCE_YEARS = 3;

  private final int[] years;
  private final double[] levels;
  private final double[] steps;
  private final double deviation;

  private ShockYears(int[] years, double[] levels, double typicalDeaths) {
    this.years = years;
    this.levels = levels;
    steps = new double[years.length - 1];
    Arrays.setAll(steps, i -> (levels[i + 1] - levels[i]) / (years[i + 1] - years[i]));
    double drift = median(steps);
    double spread =
        1.4826 * median(Arrays.stream(steps).map(step -> Math.abs(step - drift)).toArray());
    deviation = Math.max(Math.max(spread, SMALLEST_DEVIATION), Math.sqrt(2 / typicalDeaths));
  }

  /** Returns by year the excess of log mortality over its course, or 0 if the year is no shock. */
  public static double[] find(Counts counts) {
    return measure(counts, ShockYears::mark);
  }

  /** The same for years that are known to be shocks. Each has an excess of at least 5%. */
  public static double[] given(Counts counts, IntPredicate isShock) {
    return measure(counts, (sex, excesses) -> sex.markGiven(isShock, excesses));
  }

  private static double[] measure(Counts counts, BiConsumer<ShockYears, double[]> marker) {
    double[] excesses = new double[counts.years()];
    for (int sex = 0; sex < counts.sexes(); sex++) {
      of(counts, sex).ifPresent(one -> marker.accept(one, excesses));
    }
    return excesses;
  }

  private static Optional<ShockYears> of(Counts counts, int sex) {
    double[] standard = counts.recentDeaths(sex);
    double[] lived = counts.recentExposures(sex);
    Arrays.setAll(standard, age -> lived[age] > 0 ? standard[age] / lived[age] : 0);
    double[] deaths =
        Arrays.stream(counts.deaths())
            .mapToDouble(year -> Arrays.stream(year[sex]).sum())
            .toArray();
    int[] years = IntStream.range(0, deaths.length).filter(year -> deaths[year] > 0).toArray();
    if (years.length < 2) {
      return Optional.empty();
    }
    double[] levels =
        Arrays.stream(years)
            .mapToDouble(
                year ->
                    Math.log(deaths[year] / Vectors.dot(standard, counts.exposures()[year][sex])))
            .toArray();
    double typical = median(Arrays.stream(years).mapToDouble(year -> deaths[year]).toArray());
    return Optional.of(new ShockYears(years, levels, typical));
  }

  private void mark(double[] excesses) {
    List<Integer> ordinary = new ArrayList<>();
    int next = 0;
    while (next < years.length) {
      double[] run =
          ordinary.size() < REFERENCE_YEARS
              ? new double[0]
              : IntStream.range(next, years.length)
                  .mapToDouble(i -> excess(i, ordinary))
                  .takeWhile(excess -> excess > AFTERMATH * deviation)
                  .toArray();
      if (isShock(run)) {
        for (double excess : run) {
          excesses[years[next]] = Math.max(excesses[years[next]], excess);
          next++;
        }
      } else {
        ordinary.add(next++);
      }
    }
  }

  private boolean isShock(double[] run) {
    boolean peaks =
        DoubleStream.of(run).anyMatch(excess -> excess > Math.min(PEAK * deviation, LARGE));
    boolean jumps =
        IntStream.range(0, Math.min(2, run.length))
            .anyMatch(i -> run[i] - (i > 0 ? run[i - 1] : 0) > JUMP * deviation);
    return peaks && jumps && run.length <= LONGEST;
  }

  private void markGiven(IntPredicate isShock, double[] excesses) {
    List<Integer> ordinary = new ArrayList<>();
    for (int i = 0; i < years.length; i++) {
      if (isShock.test(years[i])) {
        double excess = ordinary.isEmpty() ? LARGE : Math.max(SMALLEST_GIVEN, excess(i, ordinary));
        excesses[years[i]] = Math.max(excesses[years[i]], excess);
      } else {
        ordinary.add(i);
      }
    }
  }

  /** Measures from the latest ordinary year, or from the last few if that one was mild. */
  private double excess(int i, List<Integer> ordinary) {
    int latest = ordinary.get(ordinary.size() - 1);
    int end = Math.min(steps.length, Math.max(latest, RECENT_STEPS));
    double drift = median(Arrays.copyOfRange(steps, Math.max(0, end - RECENT_STEPS), end));
    double[] excesses =
        ordinary.subList(Math.max(0, ordinary.size() - REFERENCE_YEARS), ordinary.size()).stream()
            .mapToDouble(from -> levels[i] - levels[from] - drift * (years[i] - years[from]))
            .toArray();
    return Math.min(excesses[excesses.length - 1], median(excesses));
  }

  private static double median(double[] values) {
    return new Median().evaluate(values);
  }
}
