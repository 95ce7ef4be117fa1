package org.graunt.improvement.internal.scale;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.ImprovingDecoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Stepper;
import org.graunt.improvement.internal.totals.SharedOut;

/**
 * Carries the rates of the last observed year on by a scale. Every path is the same.
 *
 * @param ages the first age of each band
 * @param start the logarithms that the scale acts on, in the last observed year
 * @param shares by age and cause
 */
@Stored("improvement-scale")
public record ScaleDecoder(Scale scale, int[] ages, double[] start, double[][] shares)
    implements ImprovingDecoder {
  @Override
  public List<Index> indices() {
    return List.of();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    double[] links = start.clone();
    return (year, indices, rates) -> {
      for (int age = 0; age < ages.length; age++) {
        links[age] -= scale.fall(ages[age], year);
        Arrays.fill(rates.row(0, age), scale.rate(links[age]));
      }
      SharedOut.spread(shares, rates);
    };
  }

  @Override
  public double carried(double rate, int age, int from, int to) {
    double fall = 0;
    for (int year = Math.min(from, to) + 1; year <= Math.max(from, to); year++) {
      fall += scale.fall(age, year);
    }
    return fall == 0 ? rate : scale.rate(scale.link(rate) + (to > from ? -fall : fall));
  }

  @Override
  public boolean isMonotone() {
    return true;
  }
}
