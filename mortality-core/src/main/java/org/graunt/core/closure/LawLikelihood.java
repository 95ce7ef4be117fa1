package org.graunt.core.closure;

import java.util.Arrays;
import org.graunt.numerics.fit.Likelihood;
import org.graunt.numerics.fit.Poisson;
import org.graunt.numerics.matrix.SymmetricMatrix;

/**
 * The criterion of a law on the fitted bands, with its first {@code free} coefficients at liberty.
 * Derivatives are central differences, so that a law is its formula and nothing more.
 */
record LawLikelihood(Law law, BandRates bands, int[] fitted, int free) implements Likelihood {
  /** A rate of 0 has no logarithm, so least squares reads it as half a death. */
  private static final double ZERO_COUNT = 0.5;

  /** A rate of 1 or more has no logit, so least squares reads no rate as higher than this. */
  private static final double HIGHEST_LOGIT_RATE = 0.95;

  /**
   * One band's part in the criterion, with respect to its fitted rate.
   *
   * @param response how the score grows with the log of the band's own rate
   */
  private record Term(double deviance, double score, double information, double response) {}

  private Term term(LawCurve curve, int band, boolean noDeaths) {
    double exposure = bands.exposures()[band];
    double expected = curve.rate(bands.age(band));
    double observed = bands.totals()[band];
    if (law.criterion() == Law.Criterion.POISSON) {
      double deaths = noDeaths ? ZERO_COUNT / fitted.length : observed * exposure;
      return new Term(
          Poisson.deviance(deaths, expected * exposure),
          deaths / expected - exposure,
          exposure / expected,
          deaths / expected);
    }
    double rate = observed > 0 ? observed : ZERO_COUNT / exposure;
    if (law.criterion() == Law.Criterion.SQUARED_LOGIT_M) {
      return logitTerm(Math.min(rate, HIGHEST_LOGIT_RATE), Math.min(expected, 1 - 1e-12));
    }
    double error = Math.log(Math.expm1(-rate) / Math.expm1(-expected));
    double slope = 1 / Math.expm1(expected);
    return new Term(error * error, slope * error, slope * slope, slope * rate / Math.expm1(rate));
  }

  private static Term logitTerm(double rate, double expected) {
    double error = Math.log(rate / (1 - rate) * (1 - expected) / expected);
    double slope = 1 / (expected * (1 - expected));
    return new Term(error * error, slope * error, slope * slope, slope / (1 - rate));
  }

  private Term[] terms(double[] coefficients) {
    LawCurve curve = new LawCurve(law, coefficients);
    boolean noDeaths = deaths() == 0;
    Term[] terms = new Term[fitted.length];
    for (int j = 0; j < terms.length; j++) {
      terms[j] = term(curve, fitted[j], noDeaths);
    }
    return terms;
  }

  /** Returns the deaths in all the fitted bands. */
  double deaths() {
    double deaths = 0;
    for (int band : fitted) {
      deaths += bands.deaths(band);
    }
    return deaths;
  }

  @Override
  public double deviance(double[] coefficients) {
    double deviance = 0;
    for (Term term : terms(coefficients)) {
      deviance += term.deviance;
    }
    return deviance;
  }

  @Override
  public double[] score(double[] coefficients, SymmetricMatrix information) {
    Term[] terms = terms(coefficients);
    double[][] slopes = slopes(coefficients, terms, information);
    double[] score = new double[coefficients.length];
    Arrays.setAll(score, k -> score(slopes, terms, k));
    return score;
  }

  private static double score(double[][] slopes, Term[] terms, int k) {
    double score = 0;
    for (int j = 0; j < terms.length; j++) {
      score += slopes[j][k] * terms[j].score;
    }
    return score;
  }

  /**
   * Returns how each band's rate moves with each coefficient, and adds up the information. A
   * coefficient that is not free, or presses on its bound, is given no effect and so stays put.
   */
  private double[][] slopes(double[] coefficients, Term[] terms, SymmetricMatrix information) {
    LawCurve curve = new LawCurve(law, coefficients);
    double[][] slopes = new double[fitted.length][coefficients.length];
    for (int k = 0; k < coefficients.length; k++) {
      LawCurve up = curve.shifted(k, LawCurve.STEP);
      LawCurve down = curve.shifted(k, -LawCurve.STEP);
      for (int j = 0; k < free && j < fitted.length; j++) {
        slopes[j][k] =
            (up.rate(bands.age(fitted[j])) - down.rate(bands.age(fitted[j]))) / (2 * LawCurve.STEP);
      }
      if (k >= free || (coefficients[k] <= law.lowerBound(k) && score(slopes, terms, k) <= 0)) {
        for (double[] band : slopes) {
          band[k] = 0;
        }
        information.add(k, k, 1);
      }
    }
    for (int j = 0; j < terms.length; j++) {
      information.addOuter(0, slopes[j], terms[j].information);
    }
    return slopes;
  }

  @Override
  public double[] settle(double[] coefficients) {
    for (int k = 0; k < coefficients.length; k++) {
      // Halved steps would creep towards a bound for ever, so one that comes near is put on it.
      if (coefficients[k] < law.lowerBound(k) + LawCurve.STEP) {
        coefficients[k] = law.lowerBound(k);
      }
    }
    return coefficients;
  }

  /**
   * Returns one scoring step from a fit as fixed weights: by fitted band, the change of each
   * coefficient for a unit change of the band's log rate.
   */
  double[][] sensitivity(double[] coefficients) {
    Term[] terms = terms(coefficients);
    SymmetricMatrix information = SymmetricMatrix.dense(coefficients.length);
    double[][] slopes = slopes(coefficients, terms, information);
    double[][] weights = new double[fitted.length][coefficients.length];
    information
        .factor()
        .ifPresent(
            curvature -> {
              for (int j = 0; j < weights.length; j++) {
                double[] step = curvature.solve(slopes[j]);
                double response = terms[j].response;
                Arrays.setAll(weights[j], k -> step[k] * response);
              }
            });
    return weights;
  }
}
