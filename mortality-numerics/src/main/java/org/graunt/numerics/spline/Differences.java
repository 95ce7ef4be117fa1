package org.graunt.numerics.spline;

import org.graunt.numerics.matrix.SymmetricMatrix;

/**
 * Penalties on the roughness of neighbouring coefficients, as in P-splines and Whittaker's
 * graduation.
 */
public final class Differences {
  private Differences() {}

  /** Returns the weights of a difference: {1, −2, 1} for the order 2. */
  public static double[] weights(int order) {
    double[] weights = new double[order + 1];
    weights[order] = 1;
    for (int k = order; k > 0; k--) {
      weights[k - 1] = -weights[k] * k / (order - k + 1);
    }
    return weights;
  }

  /** Returns the P for which β′Pβ is λ·Σ(Δβ)², with differences of some order. */
  public static SymmetricMatrix penalty(int size, int order, double lambda) {
    SymmetricMatrix penalty = new SymmetricMatrix(size, order);
    addTo(penalty, order, lambda, 0, size, 1);
    return penalty;
  }

  /**
   * Adds the penalty of some of the coefficients, such as one term of a model or one line of a
   * table.
   *
   * @param penalty with a bandwidth of at least order × stride
   * @param first the position of the first coefficient
   * @param count how many there are
   * @param stride the distance from each to the next
   */
  public static void addTo(
      SymmetricMatrix penalty, int order, double lambda, int first, int count, int stride) {
    double[] weights = weights(order);
    int[] positions = new int[weights.length];
    for (int start = 0; start + order < count; start++) {
      for (int k = 0; k <= order; k++) {
        positions[k] = first + (start + k) * stride;
      }
      penalty.addOuter(positions, weights, weights.length, lambda);
    }
  }
}
