package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.Rates;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Stands in for a step that {@linkplain Scenario#followsCentralPath follows the central path}.
 *
 * @param factors for each projected year, what the step multiplied each central rate by
 */
record CentralFactors(List<Rates> factors) implements Scenario {
  /** Tries a started step on copies of the central path's years. */
  static CentralFactors of(Stepper step, List<Rates> central) {
    List<Rates> factors = new ArrayList<>();
    for (Rates before : central) {
      RateBlock after = RateBlock.of(before);
      step.apply(before.year(), after);
      factors.add(
          Rates.of(
              before.year(),
              before.axes(),
              (cause, age) ->
                  before.rate(cause, age) > 0
                      ? after.row(cause, age)[0] / before.rate(cause, age)
                      : 1));
    }
    return new CentralFactors(factors);
  }

  @Override
  public Stepper start(Frame frame, int paths) {
    return (year, rates) -> {
      Rates now = factors.get(year - frame.years().first());
      for (int cause = 0; cause < now.axes().causeCount(); cause++) {
        for (int age = 0; age < now.axes().ageCount(); age++) {
          if (now.rate(cause, age) != 1) {
            Kernels.affine(0, now.rate(cause, age), rates.row(cause, age), rates.row(cause, age));
          }
        }
      }
    };
  }

  @Override
  public boolean isMonotone() {
    return true;
  }
}
