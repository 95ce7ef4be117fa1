package org.graunt.core.scenario;

import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Adds to rates.
 *
 * @param shared whether named causes divide the rate between them, as unnamed ones always do
 */
record Add(double rate, boolean shared) implements Effect {
  @Override
  public Stepper start(Target target, int paths) {
    double each = shared || !target.named() ? rate / target.causes().length : rate;
    return (year, rates) -> {
      double extra = each * target.strength(year);
      if (extra != 0) {
        target.forEach(
            (cell, cause, age) ->
                Kernels.affine(extra, 1, rates.row(cause, age), rates.row(cause, age)));
      }
    };
  }

  @Override
  public boolean isMonotone() {
    return true;
  }
}
