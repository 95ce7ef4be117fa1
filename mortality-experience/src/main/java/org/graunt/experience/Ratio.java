package org.graunt.experience;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.graunt.api.Estimate;

/**
 * Actual over expected deaths, by lives or by amounts.
 *
 * @param deaths how many died, whatever the weight
 * @param unit the weighted mean amount of an expected death, Σqb²/Σqb, or 1 by lives
 * @param unevenness Σq·Σqb²/(Σqb)², by which uneven amounts multiply the variance, or 1 by lives
 */
public record Ratio(double actual, double expected, double deaths, double unit, double unevenness) {
  /** The deaths that put a rate within 5% of the truth with a chance of 90%: (1.6449/0.05)². */
  private static final double FULL_CREDIBILITY = 1082.217;

  public double value() {
    return actual / expected;
  }

  /**
   * Returns the ratio with Garwood's exact Poisson interval. Amounts are counted in {@link #unit}s,
   * which gives them the right variance.
   */
  public Estimate interval(double level) {
    if (!(expected > 0)) {
      return Estimate.of(Double.NaN);
    }
    double count = actual / unit;
    double lower = count == 0 ? 0 : gammaQuantile(count, (1 - level) / 2);
    double upper = gammaQuantile(count + 1, (1 + level) / 2);
    return new Estimate(value(), lower * unit / expected, upper * unit / expected);
  }

  private static double gammaQuantile(double shape, double share) {
    return new GammaDistribution(null, shape, 1).inverseCumulativeProbability(share);
  }

  /** Returns the standard error of the ratio's logarithm. */
  public double standardError() {
    return Math.sqrt(unevenness / deaths);
  }

  /** Returns the limited-fluctuation credibility Z = min(1, √(deaths/(1082.217·unevenness))). */
  public double credibility() {
    return Math.min(1, Math.sqrt(deaths / (FULL_CREDIBILITY * unevenness)));
  }

  /** Returns 1 + Z·(ratio − 1), the multiple of q that the experience justifies. */
  public double credibleMultiple() {
    return 1 + credibility() * (value() - 1);
  }
}
