package org.graunt.leecarter.internal.cause;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A term b·k, scaled to meet one linear constraint: onB·b = 1, or else onK·k = 1. The weights that
 * the constraint does not use are 0.
 */
public record Scaling(double[] b, double[] k, double[] onB, double[] onK) {
  /** The yearly change of k in Li and Lu's normalisation. */
  private static final double COMMON_SLOPE = -0.2;

  /** A sum below this share of its terms' sizes is too near 0 to divide by. */
  private static final double CANCELLED = 0.01;

  /** Scales to Σb = 1, or to Σ|b| = 1 where rising and falling ages cancel. */
  public static Scaling unitSum(double[] b, double[] k) {
    double sum = 0;
    double size = 0;
    for (double loading : b) {
      sum += loading;
      size += Math.abs(loading);
    }
    boolean cancels = Math.abs(sum) <= CANCELLED * size;
    double[] onB = new double[b.length];
    Arrays.setAll(onB, age -> cancels ? Math.signum(b[age]) : 1);
    return of(b, k, size == 0 ? 1 : cancels ? size : sum, onB, new double[k.length]);
  }

  /** Scales k to a drift of −0.2 a year. A k that ends where it began gets the unit sum instead. */
  public static Scaling commonSlope(double[] b, double[] k) {
    int[] known = IntStream.range(0, k.length).filter(t -> !Double.isNaN(k[t])).toArray();
    int first = known[0];
    int last = known[known.length - 1];
    double size = IntStream.of(known).mapToDouble(t -> Math.abs(k[t])).max().orElse(0);
    if (Math.abs(k[last] - k[first]) <= CANCELLED * size) {
      return unitSum(b, k);
    }
    double[] onK = new double[k.length];
    onK[last] = 1 / (COMMON_SLOPE * (last - first));
    onK[first] = -onK[last];
    return of(b, k, 1 / (onK[last] * (k[last] - k[first])), new double[b.length], onK);
  }

  private static Scaling of(double[] b, double[] k, double factor, double[] onB, double[] onK) {
    return new Scaling(
        DoubleStream.of(b).map(loading -> loading / factor).toArray(),
        DoubleStream.of(k).map(value -> value * factor).toArray(),
        onB,
        onK);
  }
}
