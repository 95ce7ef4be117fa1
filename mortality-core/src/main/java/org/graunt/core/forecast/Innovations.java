package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.internal.series.SeriesLaw;
import org.graunt.numerics.kalman.KalmanFilter;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Vectors;

/**
 * Simulates a {@link Course} in innovations form: each year's value is its prediction from the path
 * so far, plus one shock. That gives the exact law of the future, with the uncertainty of the
 * starting state and the drift, and leaves a single shock a year to correlate with other indices.
 */
final class Innovations {
  /**
   * A year's central value, and what a unit shock adds to each state and to the value beside them.
   */
  private record Year(double expected, double[] gains, double own) {}

  private final SeriesLaw law;
  private final KalmanFilter central;
  private final double sigma;

  /** The years so far. They are the same for all blocks, so each is worked out once. */
  private final List<Year> years = new ArrayList<>();

  Innovations(Course course) {
    this.law = course.end().law();
    this.central = course.end().resume();
    this.sigma = course.sigma();
  }

  private synchronized Year year(int elapsed) {
    while (years.size() <= elapsed) {
      central.predict(0);
      double expected = law.expected(central.state());
      double[] cross = law.reading().times(central.state().covariance())[0];
      double spread = Math.exp(law.update(central, expected).logDeterminant() / 2);
      years.add(
          new Year(expected, Vectors.scaled(sigma / spread, cross), sigma * law.error() / spread));
    }
    return years.get(elapsed);
  }

  /** One block of paths. */
  final class Block {
    /** By state and path, the distance from the central path's state. */
    private double[][] distance;

    private double[][] next;
    private int elapsed;

    Block(int paths) {
      this.distance = new double[law.transition().columns()][paths];
      this.next = new double[distance.length][paths];
    }

    /** Replaces a row of standard normal shocks by the next year's values. */
    void advance(double[] row) {
      Year year = year(elapsed++);
      for (int state = 0; state < next.length; state++) {
        Kernels.affine(0, year.gains[state], row, next[state]);
      }
      law.transition().addProduct(next, 1, distance);
      // The updated states hold all of the shock but the observation's own error.
      Kernels.affine(year.expected, year.own, row, row);
      law.reading().addProduct(new double[][] {row}, 1, next);
      double[][] used = distance;
      distance = next;
      next = used;
    }
  }
}
