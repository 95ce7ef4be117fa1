package org.graunt.numerics.fit;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/**
 * Measures of one Poisson count against its mean, and draws of such counts. Counts may be
 * fractional.
 */
public final class Poisson {
  /** A count against a mean of 0 would make a whole table's statistic infinite. */
  private static final double SMALLEST_MEAN = 1e-12;

  private static final double LARGE_MEAN = 10;

  private Poisson() {}

  /** Returns 2(d·log(d/μ) − (d − μ)). */
  public static double deviance(double count, double mean) {
    double surprise = count > 0 ? count * Math.log(count / Math.max(mean, SMALLEST_MEAN)) : 0;
    return Math.max(0, 2 * (surprise - (count - mean)));
  }

  /** Returns the signed root of the deviance. */
  public static double residual(double count, double mean) {
    return Math.signum(count - mean) * Math.sqrt(deviance(count, mean));
  }

  /** Returns d·log μ − μ − log d!. */
  public static double logLikelihood(double count, double mean) {
    return count * Math.log(Math.max(mean, SMALLEST_MEAN)) - mean - Gamma.logGamma(count + 1);
  }

  /**
   * Draws a count with a finite mean that is not negative, exactly and in constant time. Commons
   * Math's sampler sums a logarithm for each unit of the mean.
   */
  public static double draw(double mean, RandomGenerator random) {
    return mean < LARGE_MEAN ? byProducts(mean, random) : byRejection(mean, random);
  }

  private static int byProducts(double mean, RandomGenerator random) {
    double limit = Math.exp(-mean);
    int count = 0;
    for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  /** Hörmann's (1993) transformed rejection with a squeeze; the constants are the paper's. */
  private static double byRejection(double mean, RandomGenerator random) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
        return count;
      }
      if (count >= 0 && (edge >= 0.013 || v <= edge)) {
        double hat = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (Math.log(hat) <= count * Math.log(mean) - mean - Gamma.logGamma(count + 1)) {
          return count;
        }
      }
    }
  }
}
