package org.graunt.improvement.internal.dutch;

import java.util.Arrays;
import org.graunt.api.spi.Index;

/**
 * The law of one index: y(t) = intercept + slope·y(t − 1) + error. A trend has the slope 1.
 *
 * @param hasIntercept false if the intercept is held at 0
 */
record Equation(Index index, boolean isTrend, boolean hasIntercept) {
  /** Returns the number of coefficients to estimate. */
  int size() {
    return (hasIntercept ? 1 : 0) + (isTrend ? 0 : 1);
  }

  /** Returns whether a year and the one before it both have a value. */
  boolean covers(int year) {
    return year > index.years().first() && !Double.isNaN(index.value(year) + index.value(year - 1));
  }

  double response(int year) {
    return index.value(year) - (isTrend ? index.value(year - 1) : 0);
  }

  double[] regressors(int year) {
    double[] both = {1, index.value(year - 1)};
    return Arrays.copyOfRange(both, hasIntercept ? 0 : 1, isTrend ? 1 : 2);
  }

  double intercept(double[] coefficients) {
    return hasIntercept ? coefficients[0] : 0;
  }

  double slope(double[] coefficients) {
    return isTrend ? 1 : coefficients[coefficients.length - 1];
  }

  int lastKnownYear() {
    return index.years().stream()
        .filter(year -> !Double.isNaN(index.value(year)))
        .max()
        .orElseThrow();
  }
}
