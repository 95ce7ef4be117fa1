package org.graunt.coda.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.numerics.kernel.Kernels;

/**
 * Splits an age's all-cause rate by cause. Causes without a trend take fixed shares, and the others
 * divide the rest in proportion to exp(log ratio).
 *
 * @param causes the position of each part's cause on the axes, in rising order
 * @param held the fixed shares by cause and age, 0 for the causes that are parts
 */
@Stored("coda-mixture")
public record Mixture(List<Index> indices, int[] causes, List<Part> parts, double[][] held) {
  /** Writes each part's weight into its row of rates, and their sum into {@code sum}. */
  void weigh(int age, double[][] values, RateBlock rates, double[] sum) {
    Arrays.fill(sum, 0);
    for (int part = 0; part < causes.length; part++) {
      double[] weights = rates.row(causes[part], age);
      parts.get(part).weigh(age, values, weights);
      Kernels.addScaled(1, weights, sum);
    }
  }

  /** Turns the weights into rates that add up to {@code total}. It overwrites {@code sum}. */
  void split(int age, double[] total, double[] sum, RateBlock rates) {
    Kernels.divide(total, sum, sum);
    Kernels.affine(0, freeShare(age), sum, sum);
    for (int cause = 0; cause < held.length; cause++) {
      double[] row = rates.row(cause, age);
      if (Arrays.binarySearch(causes, cause) >= 0) {
        Kernels.multiply(row, sum, row);
      } else {
        Kernels.affine(0, held[cause][age], total, row);
      }
    }
  }

  /** Returns the share that the parts divide among themselves. */
  double freeShare(int age) {
    double free = 1;
    for (double[] shares : held) {
      free -= shares[age];
    }
    return Math.max(0, free);
  }

  /** Returns the indices of an observed year, as a block of one path. */
  double[][] history(int year) {
    return indices.stream().map(index -> new double[] {index.value(year)}).toArray(double[][]::new);
  }

  /** Returns the rates of an observed year, given their sum at each age. */
  public Rates rates(int year, Axes axes, IntToDoubleFunction total) {
    RateBlock block = RateBlock.allocate(axes, 1);
    double[][] values = history(year);
    double[] sum = new double[1];
    for (int age = 0; age < axes.ageCount(); age++) {
      weigh(age, values, block, sum);
      split(age, new double[] {total.applyAsDouble(age)}, sum, block);
    }
    return block.path(0, year);
  }

  Mixture holding(double[][] shares) {
    return new Mixture(indices, causes, parts, shares);
  }
}
