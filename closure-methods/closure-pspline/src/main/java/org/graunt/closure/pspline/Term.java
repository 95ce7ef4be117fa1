package org.graunt.closure.pspline;

import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Vectors;

/**
 * A matrix of rank one over the coefficients, which are ordered by ratio and then by spline. It is
 * sign·uuᵀ, where u holds the product of each ratio's weight with each spline's.
 */
record Term(double sign, double[] byRatio, double[] bySpline) {
  /** Returns uᵀβ. */
  double dot(double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < byRatio.length; i++) {
      sum +=
          byRatio[i] * Vectors.dot(bySpline, 0, coefficients, i * bySpline.length, bySpline.length);
    }
    return sum;
  }

  /** Adds factor·u to a sum. */
  void addTo(double[] sum, double factor) {
    for (int i = 0; i < byRatio.length; i++) {
      Kernels.addScaled(
          factor * byRatio[i], bySpline, 0, sum, i * bySpline.length, bySpline.length);
    }
  }
}
