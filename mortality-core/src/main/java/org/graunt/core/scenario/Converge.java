package org.graunt.core.scenario;

import org.graunt.api.AgeBand;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.spline.Easing;

/**
 * Bends a trend to a long-term rate. With g the yearly fall of the log rate and L = −log(1 −
 * annual), the new fall is (1 − h)·g + h·L, where h eases from 0 to 1.
 */
record Converge(ByAge annual) implements Effect {
  @Override
  public Stepper start(Target target, int paths) {
    double[] kept =
        target.frame().axes().ages().stream()
            .mapToDouble(band -> 1 - annual.at(middle(band)))
            .toArray();
    double[][] free = target.jumpOffRows(paths);
    double[][] factors = Matrices.tabulate(free.length, paths, (cell, path) -> 1);
    return (year, rates) -> {
      double eased =
          target.years().contains(year)
              ? Easing.after(year - target.years().first() + 1, target.over())
              : 0;
      target.forEach(
          (cell, cause, age) -> {
            double[] row = rates.row(cause, age);
            for (int path = 0; path < paths; path++) {
              // A rate that is 0 in either year has no trend to bend.
              if (free[cell][path] > 0 && row[path] > 0) {
                factors[cell][path] *= Math.pow(kept[age] * free[cell][path] / row[path], eased);
              }
              free[cell][path] = row[path];
              row[path] *= factors[cell][path];
            }
          });
    };
  }

  private static double middle(AgeBand band) {
    return band.isOpen() ? band.first() : (band.first() + band.last()) / 2.0;
  }

  @Override
  public boolean followsCentralPath() {
    return true;
  }
}
