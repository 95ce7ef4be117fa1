package org.graunt.core.internal.simulation;

import java.util.Arrays;
import org.graunt.api.Estimate;
import org.graunt.numerics.kernel.Kernels;

/**
 * Finds the two bounds of an interval among simulated values, by selection. The result is exactly
 * the linearly interpolated quantile (R's type 7). One instance serves one thread.
 *
 * <p>A sample of the values gives two thresholds that almost surely enclose a little more than each
 * tail. One pass collects what lies beyond them, and selection runs on those few values alone.
 */
public final class Tails {
  private static final int FEWEST_TO_SAMPLE = 400;
  private static final int FEWEST_TO_PARTITION = 6;

  private final int count;
  private final int rank;
  private final double fraction;
  private final int sampleSize;
  private final int sampleRank;
  private final float[] outside;
  private final float[] low;
  private final float[] high;
  private int lows;
  private int highs;

  /**
   * Prepares for the first {@code count} values of any row, and a central interval of the given
   * level.
   */
  public Tails(int count, double level) {
    double position = (count - 1) * (1 - level) / 2;
    this.count = count;
    this.rank = (int) position;
    this.fraction = position - rank;
    this.sampleSize = Math.min(count, (int) (4 * Math.sqrt(count)));
    double expected = sampleSize * (rank + 2.0) / count;
    this.sampleRank = (int) (expected + 2.5 * Math.sqrt(expected) + 1);
    this.outside = new float[count + 1];
    this.low = new float[count + 1];
    this.high = new float[count + 1];
  }

  /** Returns a central value with the bounds of the row, which must hold no NaN. */
  public Estimate around(double central, float[] values) {
    lows = 0;
    highs = 0;
    if (count >= FEWEST_TO_SAMPLE && 4 * sampleRank < sampleSize) {
      // Paths are drawn alike, so the first ones are as good a sample as any.
      System.arraycopy(values, 0, low, 0, sampleSize);
      collect(
          values,
          select(low, sampleSize, sampleRank),
          select(low, sampleSize, sampleSize - 1 - sampleRank));
    }
    double lower = quantile(low, lows > rank + 1 ? lows : copy(values, 1, low));
    double upper = 0 - quantile(high, highs > rank + 1 ? highs : copy(values, -1, high));
    // Where all paths agree, single precision must not set the bounds apart from the central value.
    boolean certain = lower == upper && Math.abs(lower - central) <= Math.ulp((float) central);
    return certain ? new Estimate(central, central, central) : new Estimate(central, lower, upper);
  }

  /** Gathers both tails. The upper one is negated, so that one selection serves both. */
  private void collect(float[] values, float below, float above) {
    int size = Kernels.outside(below, above, values, count, outside);
    // Every value is written, and kept by moving on, as no branch on it would be predictable.
    int under = 0;
    int over = 0;
    for (int i = 0; i < size; i++) {
      float value = outside[i];
      low[under] = value;
      high[over] = -value;
      under += isNegative(value - below);
      over += isNegative(above - value);
    }
    lows = under;
    highs = over;
  }

  private static int isNegative(float value) {
    return Float.floatToRawIntBits(value) >>> 31;
  }

  private int copy(float[] values, float sign, float[] target) {
    for (int i = 0; i < count; i++) {
      target[i] = sign * values[i];
    }
    return count;
  }

  private double quantile(float[] values, int size) {
    double at = select(values, size, rank);
    double next = rank + 1 < size ? smallest(values, rank + 1, size) : at;
    return next == at ? at : at + fraction * (next - at);
  }

  private static float smallest(float[] values, int from, int to) {
    float smallest = values[from];
    for (int i = from + 1; i < to; i++) {
      smallest = values[i] < smallest ? values[i] : smallest;
    }
    return smallest;
  }

  /** Puts the value of rank k in its place, with none smaller after it, and returns it. */
  private static float select(float[] values, int size, int k) {
    int from = 0;
    int to = size;
    while (to - from > FEWEST_TO_PARTITION) {
      int split = partition(values, from, to, pivot(values, from, to));
      // Only ties leave one side empty, and the sort handles those well.
      if (split == from || split == to) {
        break;
      }
      from = split <= k ? split : from;
      to = split <= k ? to : split;
    }
    Arrays.sort(values, from, to);
    return values[k];
  }

  /** Returns the median of the first, middle and last values. */
  private static float pivot(float[] values, int from, int to) {
    float lesser = Math.min(values[from], values[to - 1]);
    float greater = Math.max(values[from], values[to - 1]);
    return Math.max(lesser, Math.min(greater, values[(from + to) >>> 1]));
  }

  /**
   * Moves the values under the pivot to the front. It does not branch on them, as no such branch is
   * predictable.
   */
  private static int partition(float[] values, int from, int to, float pivot) {
    int split = from;
    for (int i = from; i < to; i++) {
      float value = values[i];
      values[i] = values[split];
      values[split] = value;
      split += isNegative(value - pivot);
    }
    return split;
  }
}
