package org.graunt.numerics.fit;

/**
 * The law of a response with its canonical link. A response has a size, to which its mean is
 * proportional: an exposure, a number of trials, or a weight.
 */
public enum Response {
  /** A count with mean size·e^η. */
  POISSON,
  /** Successes among size trials, with log odds η. */
  BINOMIAL,
  /** The sum of size measurements of η with unit variance: give weight × value as the response. */
  NORMAL;

  /** Returns the mean response at a predictor η. */
  public double mean(double size, double predictor) {
    return switch (this) {
      case POISSON -> size * Math.exp(predictor);
      case BINOMIAL -> size / (1 + Math.exp(-predictor));
      case NORMAL -> size * predictor;
    };
  }

  /** Returns the predictor that gives a mean. */
  public double predictor(double size, double mean) {
    return switch (this) {
      case POISSON -> Math.log(mean / size);
      case BINOMIAL -> Math.log(mean / (size - mean));
      case NORMAL -> mean / size;
    };
  }

  /** Returns the variance of the response, which is also the information on η. */
  public double variance(double size, double mean) {
    return switch (this) {
      case POISSON -> mean;
      case BINOMIAL -> mean * (1 - mean / size);
      case NORMAL -> size;
    };
  }

  /** Returns twice the log-likelihood that a mean loses against the best one. */
  public double deviance(double response, double size, double mean) {
    return switch (this) {
      case POISSON -> Poisson.deviance(response, mean);
      case BINOMIAL -> Poisson.deviance(response, mean) + 2 * ofFailures(response, size, mean);
      case NORMAL -> (response - mean) * (response - mean) / size;
    };
  }

  private static double ofFailures(double successes, double size, double mean) {
    double surprise =
        successes < size ? (size - successes) * Math.log1p((mean - successes) / (size - mean)) : 0;
    return surprise + successes - mean;
  }
}
