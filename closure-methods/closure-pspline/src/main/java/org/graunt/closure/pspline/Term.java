package org.graunt.closure.pspline;

/**
 * A matrix of rank one over the coefficients, which are ordered by ratio and then by spline. It is
 * sign·uuᵀ, where u holds the product of each ratio's weight with each spline's.
 */
record Term(double sign, double[] byRatio, double[] bySpline) {
  /** Returns uᵀβ. */
  double dot(double[] coefficients) {
    double sum = 0;
    for (int i = 0, k = 0; i < byRatio.length; i++) {
      for (double weight : bySpline) {
        sum += byRatio[i] * weight * coefficients[k++];
      }
    }
    return sum;
  }

  /** Adds factor·u to a sum. */
  void addTo(double[] sum, double factor) {
    for (int i = 0, k = 0; i < byRatio.length; i++) {
      for (double weight : bySpline) {
        sum[k++] += factor * byRatio[i] * weight;
      }
    }
  }
}
