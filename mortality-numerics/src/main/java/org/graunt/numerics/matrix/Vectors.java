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
    return dot(x, 0, y, 0, x.length);
  }

  /** The same for {@code length} elements of each, from a start of its own. */
  public static double dot(double[] x, int xStart, double[] y, int yStart, int length) {
    // Two sums, because one would make each addition wait for the last.
    double front = 0;
    double back = 0;
    int half = length / 2;
    for (int k = 0; k < half; k++) {
      front += x[xStart + k] * y[yStart + k];
      back += x[xStart + half + k] * y[yStart + half + k];
    }
    return length % 2 == 0
        ? front + back
        : front + back + x[xStart + length - 1] * y[yStart + length - 1];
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
