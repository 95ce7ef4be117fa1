package org.graunt.numerics.fit;

import org.graunt.numerics.matrix.SymmetricMatrix;

/** What the data say of some coefficients. {@link Regression} is the usual one. */
public interface Likelihood {
  /** Returns minus twice the log-likelihood, up to a constant. */
  double deviance(double[] coefficients);

  /** Returns the gradient of the log-likelihood, and adds its information to a matrix. */
  double[] score(double[] coefficients, SymmetricMatrix information);

  /** Returns how far from its diagonal the information reaches. By default it is dense. */
  default int bandwidth() {
    return Integer.MAX_VALUE;
  }

  /**
   * Returns trial coefficients, or better or allowed ones in their place. It may change its
   * argument.
   */
  default double[] settle(double[] trial) {
    return trial;
  }

  /** Returns whether coefficients are so absurd that a fit should give up. */
  default boolean runsAway(double[] coefficients) {
    return false;
  }
}
