package org.graunt.io.internal.wonder;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts in a table of several dimensions, some known only to be at most 9.
 *
 * <p>A hidden count is its expectation under a Poisson law cut to its bounds. The law's mean is a
 * product of one factor for each dimension, fitted by EM to each slice of the table on its own. A
 * level with no sign of any death, such as women for prostate cancer, stays at zero.
 */
final class HiddenCounts {
  static final int MOST = 9;

  private static final int ROUNDS = 8;
  private static final byte KNOWN = -1;

  /** Lets a cell that was imputed as zero take its part of a total. */
  private static final double LEAST_WEIGHT = 1e-3;

  final double[] counts;
  private final int[] shape;
  private final int slice;

  /** The least that a hidden cell may hold, or {@link #KNOWN}. */
  private final byte[] least;

  /** Makes a table of zeros, in which the last dimension varies fastest. */
  HiddenCounts(int slices, int... shape) {
    this.shape = shape.clone();
    this.slice = IntStream.of(shape).reduce(1, Math::multiplyExact);
    this.counts = new double[slices * slice];
    this.least = new byte[counts.length];
    Arrays.fill(least, KNOWN);
  }

  void hide(int cell, int atLeast) {
    least[cell] = (byte) atLeast;
    counts[cell] = atLeast;
  }

  void impute() {
    for (int start = 0; start < counts.length; start += slice) {
      if (IntStream.range(start, start + slice).anyMatch(cell -> least[cell] != KNOWN)) {
        for (int round = 0; round < ROUNDS; round++) {
          improve(start);
        }
      }
    }
  }

  /** The fitted mean is N times the product of the cell's shares of N in each margin. */
  private void improve(int start) {
    double[][] margins = IntStream.of(shape).mapToObj(double[]::new).toArray(double[][]::new);
    double total = 0;
    for (int cell = 0; cell < slice; cell++) {
      double count = counts[start + cell] > 0 ? counts[start + cell] : 0;
      total += count;
      for (int axis = shape.length - 1, rest = cell; axis >= 0; rest /= shape[axis--]) {
        margins[axis][rest % shape[axis]] += count;
      }
    }
    for (int cell = 0; cell < slice && total > 0; cell++) {
      if (least[start + cell] != KNOWN) {
        double mean = total;
        for (int axis = shape.length - 1, rest = cell; axis >= 0; rest /= shape[axis--]) {
          mean *= margins[axis][rest % shape[axis]] / total;
        }
        counts[start + cell] = expectation(mean, least[start + cell]);
      }
    }
  }

  /** Returns E[X | least ≤ X ≤ 9] for a Poisson X. */
  static double expectation(double mean, int least) {
    double weight = 1;
    double weights = 0;
    double sum = 0;
    for (int count = least; count <= MOST; count++) {
      weights += weight;
      sum += count * weight;
      weight *= mean / (count + 1);
    }
    return sum / weights;
  }

  /**
   * Moves the hidden ones among some cells, within their bounds, until all add up to a total, and
   * then fixes them.
   *
   * @return how much of the total the cells cannot hold
   */
  double agree(int[] cells, double total) {
    double gap = moveTowards(cells, total);
    IntStream.of(cells).forEach(cell -> least[cell] = KNOWN);
    return gap;
  }

  /** Lowers the hidden ones among some cells if they add up to more than a bound. */
  void cap(int[] cells, double bound) {
    if (sum(cells) > bound) {
      moveTowards(cells, bound);
    }
  }

  private double sum(int[] cells) {
    return IntStream.of(cells).mapToDouble(cell -> counts[cell]).sum();
  }

  private double moveTowards(int[] cells, double total) {
    double gap = total - sum(cells);
    // Each round closes the gap or brings one more cell to its bound.
    while (Math.abs(gap) > 1e-9 * (1 + total)) {
      boolean up = gap > 0;
      int[] free =
          IntStream.of(cells)
              .filter(
                  cell ->
                      least[cell] != KNOWN
                          && (up ? counts[cell] < MOST : counts[cell] > least[cell]))
              .toArray();
      if (free.length == 0) {
        return gap;
      }
      double weights = sum(free) + LEAST_WEIGHT * free.length;
      for (int cell : free) {
        counts[cell] =
            Math.max(
                least[cell],
                Math.min(MOST, counts[cell] + gap * (counts[cell] + LEAST_WEIGHT) / weights));
      }
      gap = total - sum(cells);
    }
    return 0;
  }
}
