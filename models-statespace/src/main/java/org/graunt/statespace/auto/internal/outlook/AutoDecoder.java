package org.graunt.statespace.auto.internal.outlook;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.statespace.auto.internal.counts.BirthYears;

/**
 * Turns indices into the all-cause rate, and splits it by the causes' shares, which are scaled to
 * add up to 1 on every path.
 *
 * @param positions where each age lies among the bands
 * @param shares one for each cause, or none if there is only one
 */
@Stored("auto-decoder")
public record AutoDecoder(
    int lastYear,
    double[] positions,
    SeriesOutlook total,
    BirthYears birthYears,
    List<SeriesOutlook> shares)
    implements Decoder {
  @Override
  public List<Index> indices() {
    return Stream.concat(Stream.of(total), shares.stream())
        .flatMap(outlook -> outlook.indices().stream())
        .toList();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return this::decode;
  }

  private void decode(int year, double[][] indices, RateBlock rates) {
    int ahead = year - lastYear;
    Surface all = Surface.of(total.terms(ahead, positions), indices, 0);
    Surface[] parts = new Surface[shares.size()];
    Arrays.setAll(parts, i -> Surface.of(shares.get(i).terms(ahead, positions), indices, i + 1));
    double[] scale = new double[rates.paths()];
    double[] sum = new double[rates.paths()];
    for (int age = 0; age < positions.length; age++) {
      double shift = birthYears.effect(rates.axes().ages().get(age), year);
      if (parts.length == 0) {
        all.evaluate(age, shift, rates.row(0, age));
        continue;
      }
      all.evaluate(age, shift, scale);
      Arrays.fill(sum, 0);
      for (int cause = 0; cause < parts.length; cause++) {
        parts[cause].evaluate(age, 0, rates.row(cause, age));
        Kernels.addScaled(1, rates.row(cause, age), sum);
      }
      Kernels.divide(scale, sum, scale);
      for (int cause = 0; cause < parts.length; cause++) {
        Kernels.multiply(rates.row(cause, age), scale, rates.row(cause, age));
      }
    }
  }

  /**
   * One series in one year, on a block of paths.
   *
   * @param largest the largest magnitude among the three indices
   */
  private record Surface(
      SeriesOutlook.Terms terms, double[] lead, double[] cosine, double[] sine, double largest) {
    static Surface of(SeriesOutlook.Terms terms, double[][] indices, int series) {
      int first = series * SeriesOutlook.INDICES;
      double largest = 0;
      for (int index = first; index < first + SeriesOutlook.INDICES; index++) {
        for (double value : indices[index]) {
          largest = Math.max(largest, Math.abs(value));
        }
      }
      return new Surface(terms, indices[first], indices[first + 1], indices[first + 2], largest);
    }

    /** Writes e^(log value + shift). The central path, a block of one, gets the exact kernel. */
    void evaluate(int age, double shift, double[] row) {
      double a = terms.constant()[age] + shift;
      double b = terms.lead()[age];
      double c = terms.cosine()[age];
      double d = terms.sine()[age];
      Kernels.combine(a, b, lead, c, cosine, d, sine, row);
      double reach = Math.abs(a) + (Math.abs(b) + Math.abs(c) + Math.abs(d)) * largest;
      if (row.length > 1 && reach < Kernels.QUICK_REACH) {
        Kernels.quickExp(0, 1, row, row);
      } else {
        Kernels.exp(row, row);
      }
    }
  }
}
