package org.graunt.core.internal.simulation;

import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.ImprovingDecoder;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.table.Findings;
import org.graunt.numerics.kernel.Kernels;

/**
 * A closed year whose oldest ages follow a model's own improvements from the last observed year.
 *
 * @param factors by age: the new rate over that which the closure gave the year itself
 */
record CarriedTail(Closure.Closed own, double[] factors, Rates rates) implements Closure.Closed {
  static CarriedTail of(ImprovingDecoder decoder, Closure.Closed start, Closure.Closed own) {
    Rates closed = own.rates();
    Axes axes = closed.axes();
    double[] factors = new double[axes.ageCount()];
    for (int band = 0; band < factors.length; band++) {
      int age = axes.ages().get(band).first();
      factors[band] =
          age < own.from()
              ? 1
              : decoder.carried(start.rates().total(band), age, start.rates().year(), closed.year())
                  / closed.total(band);
    }
    return new CarriedTail(
        own,
        factors,
        Rates.of(closed.year(), axes, (cause, band) -> factors[band] * closed.rate(cause, band)));
  }

  @Override
  public int from() {
    return own.from();
  }

  @Override
  public void apply(RateBlock paths, RateBlock closed) {
    own.apply(paths, closed);
    for (int band = 0; band < factors.length; band++) {
      for (int cause = 0; factors[band] != 1 && cause < closed.axes().causeCount(); cause++) {
        Kernels.affine(0, factors[band], closed.row(cause, band), closed.row(cause, band));
      }
    }
  }

  @Override
  public Findings findings() {
    return own.findings();
  }
}
