package org.graunt.core.internal.series;

import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.kalman.KalmanFilter;
import org.graunt.numerics.matrix.Vectors;

/**
 * What a Kalman filter knows at the end of a series. All variances are in units of one scale σ²,
 * which the residuals estimate.
 *
 * @param mean the state in the series' last year, observed or not
 * @param residuals by year, each innovation over the root of its variance, or 0 where there is none
 * @param count the number of residuals
 * @param logDeterminant the sum of the logs of all innovations' variances
 */
public record FilteredSeries(
    SeriesLaw law,
    double[] mean,
    double[][] covariance,
    double[] residuals,
    int count,
    double logDeterminant) {

  /**
   * Filters a series with NaN for its gaps, from the state of its first known year, with the listed
   * elements unknown.
   */
  public static FilteredSeries of(
      SeriesLaw law, double[][] covariance, int[] diffuse, double[] series) {
    KalmanFilter filter =
        new KalmanFilter(law, new Gaussian(new double[covariance.length], covariance), diffuse);
    double[] residuals = new double[series.length];
    int count = 0;
    double logDeterminant = 0;
    boolean started = false;
    for (int t = 0; t < series.length; t++) {
      if (started) {
        filter.predict(t);
      }
      if (!Double.isNaN(series[t])) {
        started = true;
        KalmanFilter.Innovation innovation = law.update(filter, series[t]);
        logDeterminant += innovation.logDeterminant();
        if (!innovation.isDiffuse()) {
          residuals[t] = innovation.surprise(0) * Math.exp(-innovation.logDeterminant() / 2);
          count++;
        }
      }
    }
    return new FilteredSeries(
        law, filter.state().mean(), filter.state().covariance(), residuals, count, logDeterminant);
  }

  public double sumOfSquares() {
    return Vectors.dot(residuals, residuals);
  }

  /** Returns a filter that stands in the last year. */
  public KalmanFilter resume() {
    return new KalmanFilter(law, new Gaussian(mean, covariance));
  }

  /** Returns the expected values of the years after the last. */
  public double[] forecast(int years) {
    KalmanFilter filter = resume();
    double[] expected = new double[years];
    for (int ahead = 0; ahead < years; ahead++) {
      filter.predict(ahead);
      expected[ahead] = law.expected(filter.state());
    }
    return expected;
  }

  /** Returns the same with one state taken as known to equal its estimate. */
  public FilteredSeries knowing(int state) {
    double[][] rest = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        rest[i][j] =
            covariance[i][j]
                - covariance[i][state] * covariance[state][j] / covariance[state][state];
      }
    }
    return new FilteredSeries(law, mean, rest, residuals, count, logDeterminant);
  }
}
