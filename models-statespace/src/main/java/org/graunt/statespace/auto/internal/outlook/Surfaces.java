package org.graunt.statespace.auto.internal.outlook;

import java.util.Arrays;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.spi.Decoder;
import org.graunt.numerics.kernel.Kernels;

/** The total and the shares of an {@link AutoDecoder} in one year, ready for any block of paths. */
final class Surfaces implements Decoder.Outline.Year {
  private final boolean hasCommon;

  /** The ages at which the total is split by cause. */
  private final int[] split;

  /** The total's, and then each share's. */
  private final SeriesOutlook.Terms[] terms;

  Surfaces(AutoDecoder decoder, Axes axes, int year, int[] split) {
    this.hasCommon = decoder.common().isPresent();
    this.split = split;
    this.terms =
        Stream.concat(Stream.of(decoder.total()), decoder.shares().stream())
            .map(outlook -> outlook.terms(year - decoder.lastYear(), decoder.positions()))
            .toArray(SeriesOutlook.Terms[]::new);
    for (int age = 0; age < axes.ageCount(); age++) {
      terms[0].constant()[age] += decoder.birthYears().effect(axes.ages().get(age), year);
    }
  }

  @Override
  public void decode(double[][] given, double[][] totals, double[][][] causes) {
    double[][] indices = given.clone();
    if (hasCommon) {
      indices[0] = given[0].clone();
      Kernels.addScaled(1, given[given.length - 1], indices[0]);
    }
    double[] largest = new double[terms.length];
    int needed = causes.length == 0 ? 1 : terms.length;
    for (int index = 0; index < needed * SeriesOutlook.INDICES; index++) {
      largest[index / SeriesOutlook.INDICES] += Kernels.largest(indices[index]);
    }
    double[] scale = new double[indices[0].length];
    for (int age = 0, knot = 0; age < totals.length; age++) {
      evaluate(0, age, indices, largest[0], totals[age]);
      if (knot < causes.length && split[knot] == age) {
        double[][] rows = causes[knot++];
        Arrays.fill(scale, 0);
        for (int cause = 0; cause < rows.length; cause++) {
          evaluate(cause + 1, age, indices, largest[cause + 1], rows[cause]);
          Kernels.addScaled(1, rows[cause], scale);
        }
        Kernels.divide(totals[age], scale, scale);
        for (double[] row : rows) {
          Kernels.multiply(row, scale, row);
        }
      }
    }
  }

  /**
   * Writes the exponential of a series' log value. The central path, a block of one, gets the exact
   * kernel.
   *
   * @param largest a bound on the magnitude of the series' indices
   */
  private void evaluate(int series, int age, double[][] indices, double largest, double[] row) {
    int first = series * SeriesOutlook.INDICES;
    double a = terms[series].constant()[age];
    double b = terms[series].lead()[age];
    double c = terms[series].cosine()[age];
    double d = terms[series].sine()[age];
    Kernels.combine(a, b, indices[first], c, indices[first + 1], d, indices[first + 2], row);
    double reach = Math.abs(a) + (Math.abs(b) + Math.abs(c) + Math.abs(d)) * largest;
    if (row.length > 1 && reach < Kernels.QUICK_REACH) {
      Kernels.quickExp(0, 1, row, row);
    } else {
      Kernels.exp(row, row);
    }
  }
}
