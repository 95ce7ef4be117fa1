package org.graunt.numerics.kalman;

import java.util.Arrays;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;

/** The mean and covariance of a state, or of a signal. */
public record Gaussian(double[] mean, double[][] covariance) {
  /** Returns this state carried into time t from the time before. */
  public Gaussian advance(LinearSystem system, int t) {
    return copy().advanceInPlace(system, t, new Scratch());
  }

  Gaussian copy() {
    return new Gaussian(mean.clone(), Matrices.copy(covariance));
  }

  /** The same, at the cost of this state's covariance. */
  Gaussian advanceInPlace(LinearSystem system, int t, Scratch spare) {
    SparseMatrix transition = system.transition(t);
    Gaussian before = resized(transition.columns());
    transition.carryInPlace(before.covariance, spare.sized(transition.rows(), transition.rows()));
    system.shocks(t).forEach(shock -> shock.addTo(before.covariance));
    return new Gaussian(transition.times(before.mean), before.covariance);
  }

  /** Drops the last elements, or adds some that are 0. */
  Gaussian resized(int size) {
    if (size == mean.length) {
      return this;
    }
    double[][] rows = new double[size][];
    Arrays.setAll(
        rows, i -> i < mean.length ? Arrays.copyOf(covariance[i], size) : new double[size]);
    return new Gaussian(Arrays.copyOf(mean, size), rows);
  }

  /** Returns the signal of a time that has this state. */
  public Gaussian signal(LinearSystem system, int t) {
    SparseMatrix observation = system.observation(t);
    double[][] spread = observation.carry(covariance);
    system.noises(t).forEach(noise -> noise.addTo(spread));
    return new Gaussian(observation.times(mean), spread);
  }
}
