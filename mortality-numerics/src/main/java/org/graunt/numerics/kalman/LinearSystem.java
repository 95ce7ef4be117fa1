package org.graunt.numerics.kalman;

import java.util.List;
import org.graunt.numerics.matrix.SparseMatrix;

/**
 * A linear Gaussian state-space model: state(t) = T·state(t − 1) + shocks(t), and signal(t) =
 * Z(t)·state(t) + noises(t). A signal is measured with independent errors, which come with the
 * data.
 */
public interface LinearSystem {
  /** Returns T. */
  SparseMatrix transition();

  /**
   * Returns T on the way into time t. A system can save work by leaving the last elements out of
   * its state until a shock first reaches them: T, Z and the shocks then cover fewer elements.
   */
  default SparseMatrix transition(int t) {
    return transition();
  }

  /** Returns Z(t). */
  SparseMatrix observation(int t);

  /** Returns the disturbances of the state. For a smoother, those of time 0 are its prior. */
  List<Disturbance> shocks(int t);

  /** Returns the disturbances of the signal that last for one time. By default there are none. */
  default List<Disturbance> noises(int t) {
    return List.of();
  }

  /** Returns the prior mean of the state at time 0, by default zeros. */
  default double[] firstMean() {
    return new double[transition(0).columns()];
  }
}
