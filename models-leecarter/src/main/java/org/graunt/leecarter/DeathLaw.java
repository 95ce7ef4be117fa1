package org.graunt.leecarter;

import org.graunt.leecarter.internal.LogitDecoder;
import org.graunt.numerics.fit.Family;

/** The law of a cell's deaths under a link. */
record DeathLaw(Family family) {
  /** A rate over 2, as tiny exposures give, would leave fewer lives than deaths. */
  private static final double HIGHEST_PROBABILITY = 0.99;

  static DeathLaw of(AgePeriodCohort.Link link) {
    return new DeathLaw(link == AgePeriodCohort.Link.LOG ? Family.POISSON : Family.BINOMIAL);
  }

  /** Returns the exposure or the number of lives that the mean is proportional to. */
  double size(double deaths, double exposure) {
    return family == Family.POISSON
        ? exposure
        : Math.max(exposure + deaths / 2, deaths / HIGHEST_PROBABILITY);
  }

  /** Returns the central death rate. */
  double rate(double predictor) {
    return family == Family.POISSON ? Math.exp(predictor) : LogitDecoder.rate(Math.exp(predictor));
  }
}
