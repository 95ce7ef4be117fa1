package org.graunt.leecarter.internal.cohort;

import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.core.model.DeathCounts;

/**
 * The cohorts of a table, numbered by the year's position less the age, and the knots on which g is
 * estimated.
 *
 * <p>With single ages each cohort is a knot. A band holds several cohorts and takes the mean of
 * their g. One effect a year could not then be told from the period effects, so knots lie about a
 * band apart and g is linear between them.
 *
 * @param ages the positions of the consecutive ages that have a cohort effect
 * @param counts the cells that clipping leaves
 * @param oldest the first knot, in the middle of the oldest cell
 * @param youngest the last knot, in the middle of the youngest cell
 */
record CohortGrid(
    AgeSpans spans, int[] ages, DeathCounts counts, int oldest, int youngest, int knots) {
  /** What clipping must leave of each age and year. */
  static final int FEWEST_CELLS = 3;

  /** The knots that a cell depends on: consecutive ones, from {@code first}. */
  record Weights(int first, double[] values) {}

  /** Clips as many of the cohorts as the cause's own cells allow. */
  static CohortGrid of(Axes axes, int[] ages, DeathCounts counts, int clip) {
    CohortGrid whole = around(AgeSpans.of(axes), ages, counts);
    for (int cohorts = clip; cohorts > 0; cohorts--) {
      DeathCounts clipped = whole.clipped(cohorts);
      if (keepsEnough(counts, clipped)) {
        return around(whole.spans, ages, clipped);
      }
    }
    return whole;
  }

  private static CohortGrid around(AgeSpans spans, int[] ages, DeathCounts counts) {
    int oldest = Integer.MAX_VALUE;
    int youngest = Integer.MIN_VALUE;
    int widest = 1;
    for (int age : ages) {
      for (int t = 0; t < counts.years(); t++) {
        if (counts.exposures()[age][t] > 0) {
          oldest = Math.min(oldest, t - spans.middle(age));
          youngest = Math.max(youngest, t - spans.middle(age));
          widest = Math.max(widest, spans.width(age));
        }
      }
    }
    return new CohortGrid(
        spans, ages, counts, oldest, youngest, 1 + Math.max(1, (youngest - oldest) / widest));
  }

  private DeathCounts clipped(int cohorts) {
    DeathCounts clipped = counts.keep(age -> true, t -> true);
    for (int age : ages) {
      for (int t = 0; t < counts.years(); t++) {
        int cohort = t - spans.middle(age);
        if (cohort < oldest + cohorts || cohort > youngest - cohorts) {
          clipped.deaths()[age][t] = 0;
          clipped.exposures()[age][t] = 0;
        }
      }
    }
    return clipped;
  }

  private static boolean keepsEnough(DeathCounts whole, DeathCounts clipped) {
    int[] before = cellsByAgeThenYear(whole);
    int[] after = cellsByAgeThenYear(clipped);
    return IntStream.range(0, before.length)
        .allMatch(line -> after[line] >= Math.min(before[line], FEWEST_CELLS));
  }

  private static int[] cellsByAgeThenYear(DeathCounts counts) {
    int[] cells = new int[counts.ages() + counts.years()];
    for (int age = 0; age < counts.ages(); age++) {
      for (int t = 0; t < counts.years(); t++) {
        if (counts.exposures()[age][t] > 0) {
          cells[age]++;
          cells[counts.ages() + t]++;
        }
      }
    }
    return cells;
  }

  /** Returns whether each of these ages is a single one with a cohort effect. */
  boolean isExactFor(int[] fittedAges) {
    return IntStream.of(fittedAges).allMatch(age -> covers(age) && spans.width(age) == 1);
  }

  private boolean covers(int age) {
    return ages[0] <= age && age <= ages[ages.length - 1];
  }

  /** Returns the weights of a cell. Cohorts beyond the grid take the effect at its end. */
  Weights weights(int age, int t) {
    return covers(age)
        ? mean(t - spans.oldest()[age], t - spans.youngest()[age])
        : new Weights(0, new double[0]);
  }

  /** Returns the weights of one cohort. */
  Weights weights(int cohort) {
    return mean(cohort, cohort);
  }

  /** Returns the cohort nearest to a knot. */
  int cohortAt(int knot) {
    return oldest + (int) Math.round((double) knot * (youngest - oldest) / (knots - 1));
  }

  private Weights mean(int from, int to) {
    int first = (int) position(from);
    double[] values = new double[(int) Math.ceil(position(to)) - first + 1];
    for (int cohort = from; cohort <= to; cohort++) {
      double position = position(cohort) - first;
      double past = position - (int) position;
      values[(int) position] += (1 - past) / (to - from + 1);
      if (past > 0) {
        values[(int) position + 1] += past / (to - from + 1);
      }
    }
    return new Weights(first, values);
  }

  private double position(int cohort) {
    int inside = Math.max(oldest, Math.min(youngest, cohort));
    return (double) ((inside - oldest) * (knots - 1)) / (youngest - oldest);
  }
}
