package org.graunt.core.internal.simulation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.LifeTable;
import org.graunt.core.internal.lifetable.BlockLifeTable;

/**
 * Life expectancy along the diagonals of central rates. A cohort that outlives them keeps the last
 * year's.
 */
public final class CohortExpectancy {
  private CohortExpectancy() {}

  /**
   * Returns the expectancy by year and band, for lives at the start of the band. It is NaN after a
   * missing rate.
   */
  public static double[][] of(List<Rates> years, LifeTable method, Sex sex) {
    SingleAges singles = SingleAges.of(years.get(0).axes());
    int ages = singles.ages().size();
    BlockLifeTable table = new BlockLifeTable(method, sex, singles.ages(), 1);
    double[][] byBand = new double[years.size()][];
    double[] expectancy = new double[ages];
    for (int t = years.size() - 1; t >= 0; t--) {
      table.compute(
          singles.spread(
              DoubleStream.of(years.get(t).totals())
                  .mapToObj(rate -> new double[] {rate})
                  .toArray(double[][]::new)));
      for (int age = 0; age < ages; age++) {
        boolean ends = t == years.size() - 1 || age == ages - 1;
        expectancy[age] =
            ends
                ? table.expectancy(age)[0]
                : table.lived(age)[0] + table.survival(age)[0] * expectancy[age + 1];
      }
      byBand[t] =
          IntStream.of(singles.start())
              .mapToDouble(age -> Double.isFinite(expectancy[age]) ? expectancy[age] : Double.NaN)
              .toArray();
    }
    return byBand;
  }
}
