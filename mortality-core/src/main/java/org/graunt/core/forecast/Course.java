package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.numerics.FilteredSeries;
import org.graunt.core.internal.numerics.KalmanFilter;
import org.graunt.numerics.kernel.Kernels;

/**
 * The estimated law of one index.
 *
 * @param end its state in the last observed year, in units of sigma
 */
record Course(
    Index index,
    FilteredSeries end,
    double sigma,
    List<Rows.Parameter> parameters,
    List<String> warnings) {

  static Course of(Index index, FilteredSeries end, double sigma) {
    return new Course(index, end, sigma, List.of(), List.of());
  }

  /** Adds a row of the parameters table. */
  Course with(String parameter, double value, double standardError) {
    List<Rows.Parameter> more = new ArrayList<>(parameters);
    more.add(index.scope().parameter(parameter, index.name(), value, standardError));
    return new Course(index, end, sigma, more, warnings);
  }

  Course warning(String warning) {
    List<String> more = new ArrayList<>(warnings);
    more.add(warning);
    return new Course(index, end, sigma, parameters, more);
  }

  /** Returns the residuals of the latest years first, padded to a length and scaled to norm 1. */
  double[] direction(int length) {
    double[] residuals = end.residuals();
    double norm = Math.sqrt(end.sumOfSquares());
    double[] direction = new double[length];
    for (int back = 0; norm > 0 && back < residuals.length; back++) {
      direction[back] = residuals[residuals.length - 1 - back] / norm;
    }
    return direction;
  }

  /** Starts a block of paths. */
  Block start(int paths) {
    return new Block(end.resume(), sigma, paths);
  }

  /**
   * Simulates in innovations form: each year's value is its prediction from the path so far, plus
   * one shock. That gives the exact law of the future, with the uncertainty of the starting state
   * and the drift, and leaves a single shock a year to correlate with other indices.
   */
  static final class Block {
    private final KalmanFilter central;
    private final double sigma;

    /** By state and path, the distance from the central path's state. */
    private double[][] distance;

    private double[][] next;

    private Block(KalmanFilter central, double sigma, int paths) {
      this.central = central;
      this.sigma = sigma;
      this.distance = new double[central.law().observation().length][paths];
      this.next = new double[distance.length][paths];
    }

    /** Replaces a row of standard normal shocks by the next year's values. */
    void advance(double[] row) {
      central.predict();
      double expected = central.expected();
      double[] cross = central.crossCovariance();
      double spread = Math.sqrt(central.update(expected).variance());
      KalmanFilter.Law law = central.law();
      for (int state = 0; state < next.length; state++) {
        Kernels.affine(0, sigma * cross[state] / spread, row, next[state]);
        addProduct(law.transition()[state], distance, next[state]);
      }
      // The updated states hold all of the shock but the observation's own error.
      Kernels.affine(expected, sigma * law.error() / spread, row, row);
      addProduct(law.observation(), next, row);
      double[][] used = distance;
      distance = next;
      next = used;
    }

    private static void addProduct(double[] weights, double[][] rows, double[] sum) {
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] != 0) {
          Kernels.addScaled(weights[i], rows[i], sum);
        }
      }
    }
  }
}
