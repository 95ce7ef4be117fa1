package org.graunt.numerics.kalman;

import java.util.Arrays;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * A normal disturbance with mean zero of some consecutive elements of a state or an observation.
 *
 * @param tag any number by which the caller knows it again
 * @param first the first element that it moves
 * @param shape its covariance, up to the factor {@code variance}
 */
public record Disturbance(int tag, int first, double[][] shape, double variance) {
  /**
   * What the data say of a disturbance's variance. The log-likelihood's derivative by the log
   * variance is (seen − expected)/2.
   *
   * @param seen the squared size of the estimated disturbance, in units of its covariance
   * @param expected the mean of that size if the variance is right: its degrees of freedom
   */
  public record Evidence(int tag, int time, double seen, double expected) {}

  /** Returns the disturbance of all elements that has a covariance. */
  public static Disturbance of(double[][] covariance) {
    return new Disturbance(0, 0, covariance, 1);
  }

  void addTo(double[][] covariance) {
    for (int i = 0; i < shape.length; i++) {
      Kernels.addScaled(variance, shape[i], 0, covariance[first + i], first, shape.length);
    }
  }

  /**
   * Weighs the smoother's score, and the score's covariance, against this disturbance.
   *
   * @param estimates to which the estimated disturbance is added
   */
  Evidence evidence(int time, double[] score, double[][] information, double[] estimates) {
    double[] own = Arrays.copyOfRange(score, first, first + shape.length);
    double[] estimate = Matrices.times(own, shape);
    Kernels.addScaled(variance, estimate, 0, estimates, first, shape.length);
    // Both matrices are symmetric, so what lies below the diagonal counts twice.
    double expected = 0;
    for (int i = 0; i < shape.length; i++) {
      double[] row = information[first + i];
      expected += 2 * Vectors.dot(shape[i], 0, row, first, i) + shape[i][i] * row[first + i];
    }
    return new Evidence(tag, time, variance * Vectors.dot(own, estimate), variance * expected);
  }
}
