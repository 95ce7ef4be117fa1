package org.graunt.core.scenario;

import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/** Multiplies rates. */
record Scale(double factor) implements Effect {
  @Override
  public Stepper start(Target target, int paths) {
    return (year, rates) -> {
      double multiple = target.ramped(factor, year);
      if (multiple != 1) {
        target.forEach(
            (cell, cause, age) ->
                Kernels.affine(0, multiple, rates.row(cause, age), rates.row(cause, age)));
      }
    };
  }

  @Override
  public boolean isMonotone() {
    return true;
  }
}
