package org.graunt.statespace.auto.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.graunt.numerics.matrix.Vectors;

/**
 * Finds pandemics and wars: years in which the age-standardised mortality of either sex jumps far
 * above the course of the ordinary years before them.
 */
public final class ShockYears {
  /** A shock starts this many robust standard deviations of the yearly change above the course. */
  private static final double ONSET = 3.5;

  /** It lasts while mortality stays this many above. */
  private static final double AFTERMATH = 1.5;

  /** The smallest standard deviation, which keeps a calm series from calling 4% a shock. */
  private static final double SMALLEST_DEVIATION = 0.017;

  /** Mortality that stays high for more years than this has found a new level. */
  private static final int LONGEST = 7;

  /** The ordinary years from which the course is drawn, and before which no shock is sought. */
  private static final int REFERENCE_YEARS = 3;

  private final int[] years;
  private final double[] levels;
  private final double drift;
  private final double deviation;

  private ShockYears(int[] years, double[] levels, double typicalDeaths) {
    this.years = years;
    this.levels = levels;
    double[] steps = new double[years.length - 1];
    Arrays.setAll(steps, i -> (levels[i + 1] - levels[i]) / (years[i + 1] - years[i]));
    drift = median(steps);
    double spread =
        1.4826 * median(Arrays.stream(steps).map(step -> Math.abs(step - drift)).toArray());
    deviation = Math.max(Math.max(spread, SMALLEST_DEVIATION), Math.sqrt(2 / typicalDeaths));
  }

  /** Marks the shock years of all-cause deaths. */
  public static boolean[] find(Counts counts) {
    boolean[] shocks = new boolean[counts.years()];
    for (int sex = 0; sex < counts.sexes(); sex++) {
      markSex(counts, sex, shocks);
    }
    return shocks;
  }

  private static void markSex(Counts counts, int sex, boolean[] shocks) {
    double[] standard = counts.recentDeaths(sex);
    double[] lived = counts.recentExposures(sex);
    Arrays.setAll(standard, age -> lived[age] > 0 ? standard[age] / lived[age] : 0);
    double[] deaths =
        Arrays.stream(counts.deaths())
            .mapToDouble(year -> Arrays.stream(year[sex]).sum())
            .toArray();
    int[] years = IntStream.range(0, deaths.length).filter(year -> deaths[year] > 0).toArray();
    if (years.length > REFERENCE_YEARS) {
      double[] levels =
          Arrays.stream(years)
              .mapToDouble(
                  year ->
                      Math.log(deaths[year] / Vectors.dot(standard, counts.exposures()[year][sex])))
              .toArray();
      double typical = median(Arrays.stream(years).mapToDouble(year -> deaths[year]).toArray());
      new ShockYears(years, levels, typical).mark(shocks);
    }
  }

  private void mark(boolean[] shocks) {
    List<Integer> ordinary = new ArrayList<>();
    int next = 0;
    while (next < years.length) {
      int end = next;
      while (end < years.length
          && ordinary.size() >= REFERENCE_YEARS
          && excess(end, ordinary) > (end == next ? ONSET : AFTERMATH) * deviation) {
        end++;
      }
      if (end == next || end - next > LONGEST) {
        ordinary.add(next++);
      } else {
        for (; next < end; next++) {
          shocks[years[next]] = true;
        }
      }
    }
  }

  /** Measures from the latest ordinary year, or from the last few if that one was mild. */
  private double excess(int i, List<Integer> ordinary) {
    double[] excesses =
        ordinary.subList(ordinary.size() - REFERENCE_YEARS, ordinary.size()).stream()
            .mapToDouble(from -> levels[i] - levels[from] - drift * (years[i] - years[from]))
            .toArray();
    return Math.min(excesses[REFERENCE_YEARS - 1], median(excesses));
  }

  private static double median(double[] values) {
    return new Median().evaluate(values);
  }
}
