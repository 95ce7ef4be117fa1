package org.graunt.core.internal.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graunt.api.BadInputException;

/**
 * An ARIMA model of a series with gaps, by exact maximum likelihood: Δᵈy(t) = c + u(t), where u(t)
 * = Σ ar(i)·u(t − i) + e(t) + Σ ma(j)·e(t − j). The constant c is the mean if d is 0, the drift if
 * d is 1, and absent if d is 2.
 *
 * @param sigma the standard deviation of e, corrected for the number of coefficients
 * @param end the filter in the last year, in units of sigma; it includes the uncertainty of c
 */
public record ArimaEstimate(
    Order order,
    double[] ar,
    double[] ma,
    double sigma,
    double logLikelihood,
    boolean converged,
    FilteredSeries end) {
  private static final int LONGEST_SEARCHED = 2;

  /** Keeps the stationary covariance finite. */
  private static final double LARGEST_PARTIAL = 0.9999;

  /** A root this near the unit circle undoes the differencing or adds more, so it is not chosen. */
  private static final double NEAR_UNIT_ROOT = 0.99;

  /** The numbers of autoregressive terms, differences and moving-average terms. */
  public record Order(int p, int d, int q) {
    public boolean hasConstant() {
      return d < 2;
    }

    /** Returns how many known values leave one over to estimate the variance. */
    public int fewestValues() {
      return p + d + q + (hasConstant() ? 1 : 0) + 1;
    }

    @Override
    public String toString() {
      return "ARIMA(" + p + "," + d + "," + q + ")";
    }
  }

  /** Estimates a given order. NaN marks a gap, at either end or in the middle. */
  public static ArimaEstimate of(double[] series, Order order) {
    if (known(series) < order.fewestValues()) {
      throw new BadInputException(
          "%s needs %s values, and there are %s."
              .formatted(order, order.fewestValues(), known(series)),
          "Choose a lower order, or use more years.");
    }
    double[] zeros = new double[order.p + order.q];
    ArimaEstimate plain = at(series, order, zeros, true);
    double size = DoubleStream.of(series).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    if (plain.sigma <= 1e-12 * size) {
      // An exact line leaves only rounding to explain.
      return plain;
    }
    SimplexMinimum best =
        SimplexMinimum.of(free -> -at(series, order, free, true).logLikelihood, zeros, 0.3);
    return at(series, order, best.point(), best.converged());
  }

  /** Chooses p and q, each up to 2, by the least AICc for a given number of differences. */
  public static ArimaEstimate chosen(double[] series, int differences) {
    ArimaEstimate best = of(series, new Order(0, differences, 0));
    for (int p = 0; p <= LONGEST_SEARCHED; p++) {
      for (int q = p == 0 ? 1 : 0; q <= LONGEST_SEARCHED; q++) {
        Order order = new Order(p, differences, q);
        if (known(series) > order.fewestValues() + 1) {
          ArimaEstimate other = of(series, order);
          if (other.converged && other.isClearOfUnitRoots() && other.aicc() < best.aicc()) {
            best = other;
          }
        }
      }
    }
    return best;
  }

  /** Returns the number of values that are not gaps. */
  public static int known(double[] series) {
    return (int) DoubleStream.of(series).filter(value -> !Double.isNaN(value)).count();
  }

  /** Returns c. */
  public double constant() {
    return order.hasConstant() ? end.mean()[end.mean().length - 1] : 0;
  }

  /** Returns the standard error of c, given the other coefficients. */
  public double constantError() {
    int last = end.mean().length - 1;
    return order.hasConstant() ? sigma * Math.sqrt(end.covariance()[last][last]) : 0;
  }

  /** Returns the filter in the last year, with c taken as known. */
  public FilteredSeries endKnowingConstant() {
    return order.hasConstant() ? end.knowing(end.mean().length - 1) : end;
  }

  /** Returns the expected values of the years after the end of the array. */
  public double[] forecast(int years) {
    return end.forecast(years);
  }

  /** Returns Akaike's criterion with the correction for small samples. */
  public double aicc() {
    int constants = order.hasConstant() ? 1 : 0;
    double parameters = order.p + order.q + constants + 1;
    double spare = end.count() + constants - parameters - 1;
    return -2 * logLikelihood
        + 2 * parameters
        + 2 * parameters * (parameters + 1) / Math.max(spare, 0);
  }

  private boolean isClearOfUnitRoots() {
    return isStable(ar) && isStable(DoubleStream.of(ma).map(value -> -value).toArray());
  }

  /** Tests the roots of 1 − a·z − b·z², the longest polynomial that is searched. */
  private static boolean isStable(double[] coefficients) {
    double[] two = Arrays.copyOf(coefficients, LONGEST_SEARCHED);
    double a = two[0] / NEAR_UNIT_ROOT;
    double b = two[1] / (NEAR_UNIT_ROOT * NEAR_UNIT_ROOT);
    return Math.abs(a) + b < 1 && b > -1;
  }

  /** Evaluates the likelihood, maximised over c and sigma, at unconstrained parameters. */
  private static ArimaEstimate at(double[] series, Order order, double[] free, boolean converged) {
    double[] ar = stationary(Arrays.copyOf(free, order.p), 1);
    double[] ma = stationary(Arrays.copyOfRange(free, order.p, free.length), -1);
    FilteredSeries end = filter(order, ar, ma, series);
    int n = end.count();
    double logDeterminant = end.logDeterminant();
    if (order.hasConstant()) {
      // The filter integrates c out. Its posterior variance turns that into a maximum over c.
      int last = end.mean().length - 1;
      logDeterminant += Math.log(end.covariance()[last][last]);
      n++;
    }
    double variance = Math.max(end.sumOfSquares() / n, Double.MIN_NORMAL);
    double logLikelihood = -0.5 * (n * (Math.log(2 * Math.PI * variance) + 1) + logDeterminant);
    double sigma = Math.sqrt(end.sumOfSquares() / (end.count() - order.p - order.q));
    return new ArimaEstimate(order, ar, ma, sigma, logLikelihood, converged, end);
  }

  /** Maps any numbers to partial autocorrelations, and those to coefficients (Jones 1980). */
  private static double[] stationary(double[] free, double sign) {
    double[] coefficients = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      double[] shorter = coefficients.clone();
      coefficients[k] = LARGEST_PARTIAL * Math.tanh(free[k]);
      for (int i = 0; i < k; i++) {
        coefficients[i] = shorter[i] - coefficients[k] * shorter[k - 1 - i];
      }
    }
    Arrays.setAll(coefficients, i -> sign * coefficients[i]);
    return coefficients;
  }

  /** The state is Harvey's form of u, then last year's y and Δy as far as d needs them, then c. */
  private static FilteredSeries filter(Order order, double[] ar, double[] ma, double[] series) {
    int arma = Math.max(order.p, order.q + 1);
    int size = arma + order.d + (order.hasConstant() ? 1 : 0);
    double[][] transition = new double[size][size];
    double[][] noise = new double[size][size];
    for (int i = 0; i < arma; i++) {
      transition[i][0] = i < ar.length ? ar[i] : 0;
      if (i + 1 < arma) {
        transition[i][i + 1] = 1;
      }
    }
    for (int i = 0; i <= ma.length; i++) {
      for (int j = 0; j <= ma.length; j++) {
        noise[i][j] = (i == 0 ? 1 : ma[i - 1]) * (j == 0 ? 1 : ma[j - 1]);
      }
    }
    for (int i = arma; i < size; i++) {
      transition[i][0] = i < arma + order.d ? 1 : 0;
      Arrays.fill(transition[i], i, size, 1);
    }
    double[] observation = new double[size];
    observation[0] = 1;
    Arrays.fill(observation, arma, size, 1);
    return FilteredSeries.of(
        SeriesLaw.of(transition, noise, observation, 0),
        stationaryCovariance(transition, noise, arma),
        IntStream.range(arma, size).toArray(),
        series);
  }

  /** Solves P = T·P·Tᵀ + Q for the first few states, as (I − T ⊗ T)·vec P = vec Q. */
  private static double[][] stationaryCovariance(
      double[][] transition, double[][] noise, int size) {
    DMatrixRMaj system = CommonOps_DDRM.identity(size * size);
    DMatrixRMaj shocks = new DMatrixRMaj(size * size, 1);
    for (int row = 0; row < size * size; row++) {
      shocks.set(row, noise[row / size][row % size]);
      for (int column = 0; column < size * size; column++) {
        system.add(
            row,
            column,
            -transition[row / size][column / size] * transition[row % size][column % size]);
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(size * size, 1);
    CommonOps_DDRM.solve(system, shocks, solution);
    double[][] covariance = new double[transition.length][transition.length];
    for (int row = 0; row < size; row++) {
      System.arraycopy(solution.data, row * size, covariance[row], 0, size);
    }
    return covariance;
  }
}
