package org.graunt.core.internal.simulation;

import java.util.List;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;
import org.graunt.numerics.kernel.Kernels;

/**
 * Where a stratum's projection starts.
 *
 * @param rates the jump-off rates, dated to the last observed year
 * @param shift multiplies decoded rates by observed over fitted, or does nothing
 */
record Anchor(Rates rates, Stepper shift) {
  /** A count of 0 would hold a rate at 0 for ever, so it is read as half a death. */
  private static final double ZERO_COUNT = 0.5;

  static Anchor of(Observations data, StratumFit fit, boolean observed) {
    List<Integer> usable = data.usableYears();
    int year = usable.get(usable.size() - 1);
    Rates fitted = fit.fitted(year);
    Rates ratios =
        Rates.of(year, data.axes(), (cause, age) -> observed ? ratio(data, fitted, cause, age) : 1);
    Rates start =
        Rates.of(
            data.years().last(),
            data.axes(),
            (cause, age) -> fitted.rate(cause, age) * ratios.rate(cause, age));
    return new Anchor(start, observed ? (any, block) -> multiply(block, ratios) : Stepper.NONE);
  }

  private static double ratio(Observations data, Rates fitted, int cause, int age) {
    int year = fitted.year();
    if (!data.isUsable(cause, age, year) || !(fitted.rate(cause, age) > 0)) {
      return 1;
    }
    double deaths = data.deaths(cause, age, year);
    return (deaths > 0 ? deaths : ZERO_COUNT) / data.exposure(age, year) / fitted.rate(cause, age);
  }

  private static void multiply(RateBlock block, Rates ratios) {
    for (int cause = 0; cause < block.axes().causeCount(); cause++) {
      for (int age = 0; age < block.axes().ageCount(); age++) {
        Kernels.affine(0, ratios.rate(cause, age), block.row(cause, age), block.row(cause, age));
      }
    }
  }
}
