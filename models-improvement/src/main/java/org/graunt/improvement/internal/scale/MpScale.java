package org.graunt.improvement.internal.scale;

import org.graunt.api.plugin.Stored;
import org.graunt.numerics.spline.Easing;

/**
 * Improvements of q that were graduated up to a jump-off year, and from there converge to a
 * long-term rate: half at a fixed age, and half along the birth cohort.
 *
 * @param history the graduated improvements, by age from {@code firstAge} and by year up to {@code
 *     jumpOff}
 * @param longTerm by age from 0, and flat after its end
 */
@Stored("mp-scale")
public record MpScale(int firstAge, int jumpOff, double[][] history, double[] longTerm)
    implements Scale {
  private static final int YOUNGEST = 20;
  private static final int TAPER_START = 95;
  private static final int TAPER_END = 115;
  private static final int AGE_PERIOD_YEARS = 10;
  private static final int COHORT_YEARS = 20;

  /** Keeps a rate finite where a scale would take q to 1 or beyond. */
  private static final double HIGHEST_PROBABILITY = 1 - 1e-9;

  @Override
  public double fall(int age, int year) {
    double taper = Math.max(0, Math.min(1, (double) (TAPER_END - age) / (TAPER_END - TAPER_START)));
    return -Math.log1p(-taper * improvement(Math.max(YOUNGEST, Math.min(TAPER_START, age)), year));
  }

  private double improvement(int age, int year) {
    int elapsed = year - jumpOff;
    if (elapsed <= 0) {
      return graduated(age, year);
    }
    if (elapsed >= COHORT_YEARS) {
      return longTerm(age);
    }
    int then = age - elapsed;
    double atAge =
        Easing.between(graduated(age, jumpOff), longTerm(age), elapsed, AGE_PERIOD_YEARS);
    double alongCohort =
        Easing.between(
            graduated(then, jumpOff), longTerm(then + COHORT_YEARS), elapsed, COHORT_YEARS);
    return (atAge + alongCohort) / 2;
  }

  /** Ages beyond the data have the improvement of the nearest one. */
  private double graduated(int age, int year) {
    double[] row =
        history[Math.max(0, Math.min(history.length - 1, Math.max(YOUNGEST, age) - firstAge))];
    return row[Math.max(0, row.length - 1 + year - jumpOff)];
  }

  private double longTerm(int age) {
    return longTerm[Math.min(age, longTerm.length - 1)];
  }

  @Override
  public double link(double rate) {
    return logProbability(rate);
  }

  static double logProbability(double rate) {
    return Math.log(-Math.expm1(-rate));
  }

  @Override
  public double rate(double link) {
    return -Math.log1p(-Math.min(HIGHEST_PROBABILITY, Math.exp(link)));
  }
}
