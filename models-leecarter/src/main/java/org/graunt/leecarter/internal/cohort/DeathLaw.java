package org.graunt.leecarter.internal.cohort;

import org.graunt.numerics.fit.Response;

/** The law of a cell's deaths under a link. */
public record DeathLaw(Response family) {
  /** A rate over 2, as tiny exposures give, would leave fewer lives than deaths. */
  private static final double HIGHEST_PROBABILITY = 0.99;

  boolean isPoisson() {
    return family == Response.POISSON;
  }

  /** Returns the exposure or the number of lives that the mean is proportional to. */
  public double size(double deaths, double exposure) {
    return isPoisson() ? exposure : Math.max(exposure + deaths / 2, deaths / HIGHEST_PROBABILITY);
  }

  /** Returns the central death rate. */
  public double rate(double predictor) {
    return isPoisson() ? Math.exp(predictor) : LogitDecoder.rate(Math.exp(predictor));
  }
}
