package org.graunt.core.internal.series;

import java.util.List;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.kalman.KalmanFilter;
import org.graunt.numerics.kalman.LinearSystem;
import org.graunt.numerics.matrix.SparseMatrix;

/**
 * The model of one series: x(t) = T·x(t − 1) + noise, and y(t) = z·x(t) + error.
 *
 * @param reading z, as a matrix of one row
 * @param noise the covariance of the state's yearly shocks
 * @param error the variance of the observation's own error
 */
public record SeriesLaw(
    SparseMatrix transition, SparseMatrix reading, double[][] noise, double error)
    implements LinearSystem {
  public static SeriesLaw of(
      double[][] transition, double[][] noise, double[] reading, double error) {
    return new SeriesLaw(SparseMatrix.of(transition), SparseMatrix.of(reading), noise, error);
  }

  @Override
  public SparseMatrix observation(int t) {
    return reading;
  }

  @Override
  public List<Disturbance> shocks(int t) {
    return List.of(Disturbance.of(noise));
  }

  /** Returns the expected observation in a state. */
  public double expected(Gaussian state) {
    return reading.times(state.mean())[0];
  }

  /** Gives a filter of this law a year's value. */
  public KalmanFilter.Innovation update(KalmanFilter filter, double value) {
    return filter.update(0, new double[] {value}, new double[] {error});
  }
}
