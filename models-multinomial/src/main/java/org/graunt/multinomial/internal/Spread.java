package org.graunt.multinomial.internal;

import org.graunt.api.plugin.Stored;

/**
 * How far the log rate of a cause, or of all causes, may lie from the regression at one age. The
 * variance h years after the data is xᵀVx + level + slope·h².
 *
 * @param covariance V, between the coefficients of the functions of time x; empty for all causes
 * @param level the variance of the gap at the end of the data
 * @param slope the variance of the error in the yearly trend
 */
@Stored("multinomial-spread")
public record Spread(double[][] covariance, double level, double slope) {
  /** Without a limit, the upper tails of rare causes would come to decide life expectancy. */
  private static final double LARGEST_VARIANCE = 1;

  /**
   * A parabola that strays from its fitted line with variance v over n years ends with a slope that
   * is off by √(180v)/n. Trends do bend like this: a random walk's 15 covered too little.
   */
  private static final double BEND = 180;

  /** A yearly change of trend that even a straight past cannot rule out, set by backtests. */
  private static final double TREND_CHANGE = 0.01;

  /** A random walk strays from its fitted line twice as much at its ends as on average. */
  private static final double END_EFFECT = 2;

  /** Joins the error of the coefficients with the overdispersion over a span of years. */
  public static Spread of(double[][] covariance, Overdispersion excess, int age, int span) {
    double variance = excess.variance(age);
    return new Spread(
        covariance,
        excess.misfit(age) + END_EFFECT * variance,
        BEND * variance / (span * span) + TREND_CHANGE * TREND_CHANGE);
  }

  double standardDeviation(double[] basis, double ahead) {
    double variance = level + slope * ahead * ahead;
    for (int j = 0; j < covariance.length; j++) {
      for (int k = 0; k < covariance.length; k++) {
        variance += basis[j] * covariance[j][k] * basis[k];
      }
    }
    return Math.sqrt(Math.max(0, Math.min(variance, LARGEST_VARIANCE)));
  }
}
