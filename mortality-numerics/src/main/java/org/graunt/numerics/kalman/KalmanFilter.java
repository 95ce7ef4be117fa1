package org.graunt.numerics.kalman;

import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * The Kalman filter, one time after another. It is mutable, and belongs to one thread.
 *
 * <p>States about which nothing is known can start exactly diffuse (Durbin and Koopman 2012, §5.2),
 * where one value is observed at a time and the state keeps its size.
 */
public final class KalmanFilter {
  /** The diffuse covariance starts as an identity, so what is left below this is rounding. */
  private static final double RESOLVED = 1e-8;

  /** A missing value is read as its prediction, with an error variance this large. */
  private static final double MISSING = 1e12;

  /** What one time's values added to their prediction. */
  public static final class Innovation {
    final double[] values;
    final double[] errorVariances;
    final double[] surprise;
    final double[][] precision;
    double[][] gain = {};
    private double logDeterminant;
    private int count;
    private boolean diffuse;

    private Innovation(double[] values, double[] errorVariances, double[][] covariance) {
      this.values = values.clone();
      this.errorVariances = errorVariances.clone();
      this.surprise = new double[values.length];
      this.precision = covariance;
    }

    /** Returns a value less its prediction. */
    public double surprise(int element) {
      return surprise[element];
    }

    /**
     * Returns the log determinant of the covariance of the surprises that are not missing. It is
     * NaN if that is not positive.
     */
    public double logDeterminant() {
      return logDeterminant;
    }

    /** Returns the log density of the values. */
    public double logLikelihood() {
      double distance = diffuse ? 0 : Vectors.dot(surprise, Matrices.times(surprise, precision));
      return -(count * Math.log(2 * Math.PI) + logDeterminant + distance) / 2;
    }

    /**
     * Returns whether the value went to fix an unknown state, and so says nothing about the noise.
     */
    public boolean isDiffuse() {
      return diffuse;
    }
  }

  private final LinearSystem system;
  private Gaussian state;
  private final double[][] unknown;
  private final Scratch spare = new Scratch();
  private final Scratch crossed = new Scratch();
  private final Scratch turned = new Scratch();
  private int unresolved;

  /** Starts from a state, of which the listed elements are unknown. */
  public KalmanFilter(LinearSystem system, Gaussian start, int... diffuse) {
    int size = start.mean().length;
    this.system = system;
    this.state = start.copy();
    this.unknown = new double[diffuse.length > 0 ? size : 0][size];
    this.unresolved = diffuse.length;
    for (int element : diffuse) {
      unknown[element][element] = 1;
    }
  }

  /** Returns the current state. The next update or prediction overwrites its arrays. */
  public Gaussian state() {
    return state;
  }

  /** Moves on to time t. */
  public void predict(int t) {
    state = state.advanceInPlace(system, t, spare);
    if (unresolved > 0) {
      system.transition(t).carryInPlace(unknown, spare.sized(unknown.length, unknown.length));
    }
  }

  /**
   * Takes in the values of time t. One that is NaN, or has an infinite error variance, is missing.
   */
  public Innovation update(int t, double[] values, double[] errorVariances) {
    SparseMatrix observation = system.observation(t);
    double[][] across = crossed.zeros(values.length, state.mean().length);
    observation.addProduct(across, 1, state.covariance());
    double[][] down = turned.transposeOf(across);
    Innovation news = new Innovation(values, errorVariances, observation.times(down));
    system.noises(t).forEach(noise -> noise.addTo(news.precision));
    compare(news, observation.times(state.mean()));
    if (unresolved > 0 && news.count > 0 && resolve(news, observation, across[0])) {
      return news;
    }
    news.logDeterminant += Matrices.invert(news.precision);
    news.gain = Matrices.times(news.precision, across);
    Kernels.addScaled(1, Matrices.times(news.surprise, news.gain), state.mean());
    Kernels.addSymmetricProduct(-1, down, news.gain, state.covariance());
    return news;
  }

  /** Finds the surprises, and completes their covariance. */
  private static void compare(Innovation news, double[] predicted) {
    for (int i = 0; i < predicted.length; i++) {
      if (Double.isNaN(news.values[i]) || news.errorVariances[i] == Double.POSITIVE_INFINITY) {
        news.values[i] = predicted[i];
        news.errorVariances[i] = MISSING * Math.max(1, news.precision[i][i]);
        news.logDeterminant -= Math.log(news.errorVariances[i]);
      } else {
        news.count++;
      }
      news.surprise[i] = news.values[i] - predicted[i];
      news.precision[i][i] += news.errorVariances[i];
    }
  }

  /** Spends a value on an unknown state, if it bears on any. */
  private boolean resolve(Innovation news, SparseMatrix observation, double[] cross) {
    if (news.values.length > 1) {
      throw new IllegalArgumentException("a diffuse start takes one value at a time");
    }
    double[] unknownCross = observation.times(unknown)[0];
    double unknownVariance = observation.times(unknownCross)[0];
    if (unknownVariance <= RESOLVED) {
      return false;
    }
    for (int i = 0; i < cross.length; i++) {
      double gain = unknownCross[i] / unknownVariance;
      state.mean()[i] += gain * news.surprise[0];
      for (int j = 0; j < cross.length; j++) {
        double otherGain = unknownCross[j] / unknownVariance;
        state.covariance()[i][j] +=
            gain * otherGain * news.precision[0][0] - gain * cross[j] - otherGain * cross[i];
        unknown[i][j] -= gain * unknownCross[j];
      }
    }
    unresolved--;
    news.diffuse = true;
    news.logDeterminant = Math.log(unknownVariance);
    return true;
  }
}
