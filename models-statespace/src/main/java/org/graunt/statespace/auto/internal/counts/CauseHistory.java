package org.graunt.statespace.auto.internal.counts;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The years that speak for a cause's future. A cause that appears or vanishes, as when a code is
 * added or retired, is judged only by the years since then.
 *
 * @param counts the cause's deaths, without weight before {@code since}
 * @param since the year of the last such change, or 0
 */
public record CauseHistory(Counts counts, int since) {
  /** A cause is absent in a year with less than this part of the deaths of its peak year. */
  private static final double ABSENT = 0.01;

  /** Below this peak, a year without deaths may be chance. */
  private static final double SMALLEST_PEAK = 50;

  private static final int YEARS_FOR_A_TREND = 5;

  public static CauseHistory of(Counts counts) {
    int[] years = IntStream.range(0, counts.years()).filter(counts::hasWeight).toArray();
    double peak = IntStream.of(years).mapToDouble(counts::deathsIn).max().orElse(0);
    for (int i = years.length - 1; i > 0 && peak >= SMALLEST_PEAK; i--) {
      boolean absent = counts.deathsIn(years[i]) < ABSENT * peak;
      boolean absentBefore = counts.deathsIn(years[i - 1]) < ABSENT * peak;
      if (absent != absentBefore) {
        boolean[] earlier = new boolean[counts.years()];
        Arrays.fill(earlier, 0, years[i], true);
        return new CauseHistory(counts.without(earlier), years[i]);
      }
    }
    return new CauseHistory(counts, 0);
  }

  /** Returns whether enough years have deaths to tell a trend. */
  public boolean hasTrend() {
    return IntStream.range(0, counts.years()).filter(year -> counts.deathsIn(year) > 0).count()
        >= YEARS_FOR_A_TREND;
  }
}
