package org.graunt.coda.internal;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Turns life-table deaths back into rates, from the oldest age down: l(x) = l(x + n) + d(x) and m =
 * log(l(x)/l(x + n))/n. Only ratios enter, so the deaths need not be scaled to a radix.
 *
 * @param survivors those who outlive the last band
 */
@Stored("coda-deaths")
public record DeathsDecoder(Mixture deaths, Part survivors) implements Decoder {
  /** An open band is followed for one year: all die in it, which says nothing of its rate. */
  static int width(AgeBand band) {
    return band.isOpen() ? 1 : band.width();
  }

  @Override
  public List<Index> indices() {
    return deaths.indices();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return (year, values, rates) -> {
      double[] alive = new double[paths];
      double[] dying = new double[paths];
      double[] total = new double[paths];
      survivors.weigh(0, values, alive);
      for (int age = rates.axes().ageCount() - 1; age >= 0; age--) {
        deaths.weigh(age, values, rates, dying);
        Kernels.divide(dying, alive, total);
        Kernels.affine(1, 1, total, total);
        Kernels.log(total, total);
        Kernels.affine(0, 1.0 / width(rates.axes().ages().get(age)), total, total);
        Kernels.addScaled(1, dying, alive);
        deaths.split(age, total, dying, rates);
      }
    };
  }
}
