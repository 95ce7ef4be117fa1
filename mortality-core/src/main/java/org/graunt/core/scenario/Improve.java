package org.graunt.core.scenario;

import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Replaces the trend by a steady improvement from each path's rate in the year before the step
 * starts.
 */
record Improve(double annual) implements Effect {
  @Override
  public Stepper start(Target target, int paths) {
    double[][] base = target.jumpOffRows(paths);
    int baseYear = Math.max(target.years().first(), target.frame().years().first()) - 1;
    return (year, rates) -> {
      double strength = target.strength(year);
      if (year == baseYear) {
        target.forEach(
            (cell, cause, age) -> System.arraycopy(rates.row(cause, age), 0, base[cell], 0, paths));
      } else if (strength > 0) {
        double remaining = Math.pow(1 - annual, year - baseYear);
        target.forEach(
            (cell, cause, age) -> {
              double[] row = rates.row(cause, age);
              Kernels.affine(0, 1 - strength, row, row);
              Kernels.addScaled(strength * remaining, base[cell], row);
            });
      }
    };
  }
}
