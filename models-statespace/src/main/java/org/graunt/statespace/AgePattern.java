package org.graunt.statespace;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.fit.Poisson;

/**
 * One cause's levels a and loadings b, and the Poisson likelihood that they give to its trend k.
 * Years are positions.
 *
 * @param constant the part of the log likelihood that depends on the data alone
 */
record AgePattern(DeathCounts counts, double[] a, double[] b, double constant) {
  /** The furthest that one Newton step may move a log rate. */
  private static final double LONGEST_STEP = 1;

  /**
   * The log likelihood of one year to second order: peak − precision·(k − centre)²/2. The precision
   * is 0 in a year without weight.
   */
  record Evidence(double centre, double precision, double peak) {}

  static AgePattern of(DeathCounts counts, double[] a, double[] b) {
    double constant = 0;
    for (int age = 0; age < counts.ages(); age++) {
      for (int t = 0; t < counts.years(); t++) {
        double exposure = counts.exposures()[age][t];
        constant +=
            exposure > 0 ? Poisson.logLikelihood(counts.deaths()[age][t], exposure) + exposure : 0;
      }
    }
    return new AgePattern(counts, a, b, constant);
  }

  /** Returns the log likelihood of a year, without the constant. */
  double logLikelihood(int t, double k) {
    double sum = 0;
    for (int age = 0; age < a.length; age++) {
      double exposure = counts.exposures()[age][t];
      if (exposure > 0) {
        double logRate = a[age] + b[age] * k;
        sum += counts.deaths()[age][t] * logRate - exposure * Math.exp(logRate);
      }
    }
    return sum;
  }

  /** Expands the log likelihood of a year around a value of k. */
  Evidence evidence(int t, double k) {
    double value = 0;
    double slope = 0;
    double precision = 0;
    for (int age = 0; age < a.length; age++) {
      double exposure = counts.exposures()[age][t];
      if (exposure > 0) {
        double logRate = a[age] + b[age] * k;
        double expected = exposure * Math.exp(logRate);
        value += counts.deaths()[age][t] * logRate - expected;
        slope += b[age] * (counts.deaths()[age][t] - expected);
        precision += b[age] * b[age] * expected;
      }
    }
    double step =
        precision > 0 ? Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, slope / precision)) : 0;
    return new Evidence(k + step, precision, value + slope * step / 2);
  }

  /**
   * Takes a Newton step at each age on the expected log likelihood, Σ D·(a + b·m) − E·exp(a + b·m +
   * b²·v/2), for a trend with means m and variances v.
   */
  AgePattern improved(double[] means, double[] variances) {
    AgePattern next = new AgePattern(counts, a.clone(), b.clone(), constant);
    double reach = DoubleStream.of(means).map(Math::abs).max().orElse(0);
    for (int age = 0; age < a.length; age++) {
      if (Double.isFinite(a[age])) {
        next.improve(age, means, variances, reach);
      }
    }
    return next;
  }

  private void improve(int age, double[] means, double[] variances, double reach) {
    double slopeA = 0;
    double slopeB = 0;
    double curveA = 0;
    double curveAb = 0;
    double curveB = 0;
    for (int t = 0; t < means.length; t++) {
      double exposure = counts.exposures()[age][t];
      if (exposure > 0) {
        double tilted = means[t] + b[age] * variances[t];
        double expected = exposure * Math.exp(a[age] + b[age] * (means[t] + tilted) / 2);
        slopeA += counts.deaths()[age][t] - expected;
        slopeB += counts.deaths()[age][t] * means[t] - expected * tilted;
        curveA += expected;
        curveAb += expected * tilted;
        curveB += expected * (tilted * tilted + variances[t]);
      }
    }
    double determinant = curveA * curveB - curveAb * curveAb;
    if (determinant > 0) {
      double stepA = (curveB * slopeA - curveAb * slopeB) / determinant;
      double stepB = (curveA * slopeB - curveAb * slopeA) / determinant;
      double damping = Math.min(1, LONGEST_STEP / (Math.abs(stepA) + reach * Math.abs(stepB)));
      a[age] += damping * stepA;
      b[age] += damping * stepB;
    }
  }

  /** Returns the root mean square of b, weighted by deaths. */
  double scale() {
    double squares = 0;
    double deaths = 0;
    for (int age = 0; age < b.length; age++) {
      double weight = counts.deathsAtAge(age);
      squares += weight * b[age] * b[age];
      deaths += weight;
    }
    return Math.sqrt(squares / deaths);
  }

  /** Returns the pattern that gives the same rates for the trend (k − centre)·scale. */
  AgePattern restated(double centre, double scale) {
    double[] levels = new double[a.length];
    Arrays.setAll(levels, age -> a[age] + b[age] * centre);
    return new AgePattern(
        counts, levels, DoubleStream.of(b).map(loading -> loading / scale).toArray(), constant);
  }
}
