package org.graunt.core.internal.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;
import org.graunt.api.spi.LifeTable;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;

/** The period life table of a block of paths, computed backwards: e(x) = L(x) + p(x)·e(x + n). */
public final class BlockLifeTable {
  private final LifeTable method;
  private final Sex sex;
  private final List<AgeBand> ages;
  private final double[][] survival;
  private final double[][] lived;
  private final double[][] expectancy;

  public BlockLifeTable(LifeTable method, Sex sex, List<AgeBand> ages, int paths) {
    this.method = method;
    this.sex = sex;
    this.ages = ages;
    this.survival = Matrices.zeros(ages.size(), paths);
    this.lived = Matrices.zeros(ages.size(), paths);
    this.expectancy = Matrices.zeros(ages.size(), paths);
  }

  /** Fills the table from all-cause rates by age and path. The last band counts as open. */
  public void compute(double[][] rates) {
    int last = ages.size() - 1;
    Arrays.fill(lived[last], 1);
    Kernels.divide(lived[last], rates[last], lived[last]);
    System.arraycopy(lived[last], 0, expectancy[last], 0, lived[last].length);
    Optional<double[]> infants = ages.get(0).last() == 0 ? Optional.of(rates[0]) : Optional.empty();
    for (int age = last - 1; age >= 0; age--) {
      method.cross(
          new LifeTable.Band(sex, ages.get(age), infants), rates[age], survival[age], lived[age]);
      Kernels.multiplyAdd(survival[age], expectancy[age + 1], lived[age], expectancy[age]);
    }
  }

  public double[] survival(int age) {
    return survival[age];
  }

  /** Returns the years lived in a band by each life that enters it. */
  public double[] lived(int age) {
    return lived[age];
  }

  public double[] expectancy(int age) {
    return expectancy[age];
  }
}
