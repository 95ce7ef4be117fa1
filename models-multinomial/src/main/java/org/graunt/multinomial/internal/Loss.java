package org.graunt.multinomial.internal;

import org.graunt.numerics.fit.Poisson;

/** What an estimator minimises, trial by trial. */
enum Loss {
  /** The multinomial deviance, or the Poisson deviance where the response is the log rate. */
  DEVIANCE,
  /** The squared errors of the responses. */
  SQUARES,
  /** The same weighted by the deaths, whose minimum is a good start for the deviance's. */
  WEIGHTED_SQUARES;

  /**
   * The loss near some linear predictors. Half of it has the gradient −score, and the Hessian
   * diag(weights) − coupling·couplingᵀ.
   */
  record Expansion(double value, double[] score, double[] weights, double[] coupling) {
    /** An empty coupling stands for zeros. */
    static final double[] UNCOUPLED = {};
  }

  Expansion expand(Trial trial, double[] predictors) {
    return this == DEVIANCE ? deviance(trial, predictors) : squares(trial, predictors);
  }

  private static Expansion deviance(Trial trial, double[] predictors) {
    double[] means = trial.expected(predictors);
    double[] score = new double[means.length];
    double[] coupling = new double[means.length];
    double value = 0;
    double survivors = trial.size();
    for (int cause = 0; cause < means.length; cause++) {
      value += Poisson.deviance(trial.deaths()[cause], means[cause]);
      score[cause] = trial.deaths()[cause] - means[cause];
      coupling[cause] = means[cause] / Math.sqrt(trial.size());
      survivors -= means[cause];
    }
    return trial.logit()
        ? new Expansion(
            value + Poisson.deviance(trial.reference(), survivors), score, means, coupling)
        : new Expansion(value, score, means, Expansion.UNCOUPLED);
  }

  private Expansion squares(Trial trial, double[] predictors) {
    double[] responses = trial.responses();
    double[] score = new double[responses.length];
    double[] weights = new double[responses.length];
    double value = 0;
    for (int cause = 0; cause < responses.length; cause++) {
      double error = responses[cause] - predictors[cause];
      weights[cause] = this == SQUARES ? 1 : trial.deaths()[cause] + Trial.ZERO_COUNT;
      score[cause] = weights[cause] * error;
      value += score[cause] * error;
    }
    return new Expansion(value, score, weights, Expansion.UNCOUPLED);
  }
}
