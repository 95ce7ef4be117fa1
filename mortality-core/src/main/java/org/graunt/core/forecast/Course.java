package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.series.FilteredSeries;
import org.graunt.core.internal.series.SeriesLaw;
import org.graunt.numerics.kalman.KalmanFilter;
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
    return new Block(end, sigma, paths);
  }

  /**
   * Simulates in innovations form: each year's value is its prediction from the path so far, plus
   * one shock. That gives the exact law of the future, with the uncertainty of the starting state
   * and the drift, and leaves a single shock a year to correlate with other indices.
   */
  static final class Block {
    private final SeriesLaw law;
    private final KalmanFilter central;
    private final double sigma;

    /** By state and path, the distance from the central path's state. */
    private double[][] distance;

    private double[][] next;

    private Block(FilteredSeries end, double sigma, int paths) {
      this.law = end.law();
      this.central = end.resume();
      this.sigma = sigma;
      this.distance = new double[end.mean().length][paths];
      this.next = new double[distance.length][paths];
    }

    /** Replaces a row of standard normal shocks by the next year's values. */
    void advance(double[] row) {
      central.predict(0);
      double expected = law.expected(central.state());
      double[] cross = law.reading().times(central.state().covariance())[0];
      double spread = Math.exp(law.update(central, expected).logDeterminant() / 2);
      for (int state = 0; state < next.length; state++) {
        Kernels.affine(0, sigma * cross[state] / spread, row, next[state]);
      }
      law.transition().addProduct(next, 1, distance);
      // The updated states hold all of the shock but the observation's own error.
      Kernels.affine(expected, sigma * law.error() / spread, row, row);
      law.reading().addProduct(new double[][] {row}, 1, next);
      double[][] used = distance;
      distance = next;
      next = used;
    }
  }
}
