package org.graunt.core.internal.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.graunt.core.internal.lifetable.BlockLifeTable;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;

/**
 * Follows, on one block of paths, the cohorts that stand at the start of some bands in the first
 * projected year.
 */
final class Cohorts {
  private final SingleAges ages;
  private final Knots bands;
  private final double[][] alive;
  private final double[][] lived;

  Cohorts(SingleAges ages, Knots bands, int paths) {
    this.bands = bands;
    this.ages = ages;
    this.alive = Matrices.zeros(bands.count(), paths);
    this.lived = Matrices.zeros(bands.count(), paths);
    Stream.of(alive).forEach(row -> Arrays.fill(row, 1));
  }

  /**
   * Lives through a year.
   *
   * @param elapsed the projected years before this one
   * @param isLast whether this year's rates hold from now on
   */
  void live(BlockLifeTable table, int elapsed, boolean isLast) {
    for (int cohort = 0; cohort < alive.length; cohort++) {
      int age = ages.start()[bands.get(cohort)] + elapsed;
      if (age < ages.band().length) {
        double[] years = isLast ? table.expectancy(age) : table.lived(age);
        Kernels.multiplyAdd(alive[cohort], years, lived[cohort], lived[cohort]);
        Kernels.multiply(alive[cohort], table.survival(age), alive[cohort]);
      }
    }
  }

  double[] expectancy(int cohort) {
    return lived[cohort];
  }
}
