package org.graunt.numerics.matrix;

import java.util.Arrays;

/**
 * Arithmetic on short vectors of equal length. Rows of simulated paths are better served by the
 * kernels.
 */
public final class Vectors {
  private Vectors() {}

  /** Returns Σ x·y. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Returns Σ weight·x·y. */
  public static double dot(double[] x, double[] y, double[] weight) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i] * weight[i];
    }
    return sum;
  }

  /** Returns the sum of the elements. */
  public static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  /** Returns the Euclidean length. */
  public static double length(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** sum += factor·x. */
  public static void addScaled(double factor, double[] x, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  /** Returns factor·x. */
  public static double[] scaled(double factor, double[] x) {
    double[] scaled = new double[x.length];
    addScaled(factor, x, scaled);
    return scaled;
  }

  /** Returns x at length 1, or zeros if it has no length. */
  public static double[] unit(double[] x) {
    double length = length(x);
    return scaled(length > 0 ? 1 / length : 0, x);
  }

  /** Fills each NaN on the line between its known neighbours, and at the ends with the nearest. */
  public static double[] interpolated(double[] values) {
    double[] filled = values.clone();
    int before = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        double slope = before < 0 ? 0 : (values[i] - values[before]) / (i - before);
        for (int gap = before + 1; gap < i; gap++) {
          filled[gap] = values[i] - slope * (i - gap);
        }
        before = i;
      }
    }
    if (before >= 0) {
      Arrays.fill(filled, before, filled.length, values[before]);
    }
    return filled;
  }
}
