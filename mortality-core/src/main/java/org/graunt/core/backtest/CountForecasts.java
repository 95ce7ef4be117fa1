package org.graunt.core.backtest;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.graunt.api.Estimate;
import org.graunt.numerics.fit.Poisson;

/**
 * Scores forecast rates against observed deaths. On each side of its central value a rate is taken
 * as lognormal through its bound. Poisson noise joins it in quadrature on the scale of √deaths,
 * where that noise has a standard deviation of 1/2 whatever the count.
 */
final class CountForecasts {
  /** The CRPS is twice the mean pinball loss over all quantiles. So many give it within 1%. */
  private static final int QUANTILES = 40;

  private static final double[] DEVIATES =
      IntStream.range(0, QUANTILES).mapToDouble(i -> normalQuantile(probability(i))).toArray();

  private final double boundDeviate;

  /** Prepares for intervals of a level such as 0.95. */
  CountForecasts(double level) {
    this.boundDeviate = normalQuantile(0.5 + level / 2);
  }

  static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  private static double probability(int quantile) {
    return (quantile + 0.5) / QUANTILES;
  }

  Tally score(Estimate rate, double exposure, double deaths) {
    double loss = 0;
    for (int i = 0; i < QUANTILES; i++) {
      double miss = deaths - quantile(rate, exposure, DEVIATES[i]);
      loss += miss * (miss > 0 ? probability(i) : probability(i) - 1);
    }
    boolean covered =
        quantile(rate, exposure, -boundDeviate) <= deaths
            && deaths <= quantile(rate, exposure, boundDeviate);
    double expected = rate.value() * exposure;
    return new Tally(
        1,
        covered ? 1 : 0,
        deaths,
        expected,
        Math.abs(expected - deaths),
        Poisson.deviance(deaths, expected),
        2 * loss / QUANTILES);
  }

  /** Returns the deaths that lie a number of standard deviations from the central forecast. */
  private double quantile(Estimate rate, double exposure, double deviate) {
    double central = rate.value();
    double bound = deviate < 0 ? Math.min(central, rate.lower()) : Math.max(central, rate.upper());
    double reach = Math.abs(deviate) / boundDeviate;
    double shifted = central > 0 ? central * Math.pow(bound / central, reach) : bound * reach;
    double middle = Math.sqrt(central * exposure);
    double apart = Math.sqrt(shifted * exposure) - middle;
    double root =
        Math.max(
            0, middle + Math.copySign(Math.sqrt(apart * apart + deviate * deviate / 4), deviate));
    return root * root;
  }
}
