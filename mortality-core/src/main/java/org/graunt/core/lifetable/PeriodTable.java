package org.graunt.core.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.api.AgeBand;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.LifeTable;

/**
 * The life table of one year's rates, with a radix of 1 at the first age. Ages are positions on the
 * rates' axes.
 *
 * <p>The table closes at the oldest band in which somebody died, which counts as open: observed
 * years often have no deaths or no exposure above it. Its columns are NaN above that band, and
 * wherever they need a missing rate.
 */
public final class PeriodTable {
  private final Rates rates;
  private final LifeTable method;
  private final Sex sex;
  private final int open;
  private final double[] survival;
  private final double[] lived;
  private final double[] expectancy;
  private final double[] survivors;

  private PeriodTable(Rates rates, LifeTable method, Sex sex) {
    this.rates = rates;
    this.method = method;
    this.sex = sex;
    double[] totals = rates.totals();
    int oldest = totals.length - 1;
    while (oldest >= 0 && !(totals[oldest] > 0)) {
      oldest--;
    }
    this.open = oldest;
    this.survivors = new double[totals.length];
    Arrays.fill(survivors, Double.NaN);
    this.survival = survivors.clone();
    this.lived = survivors.clone();
    this.expectancy = survivors.clone();
    if (open >= 0) {
      fill(totals);
    }
  }

  private void fill(double[] totals) {
    List<AgeBand> ages = rates.axes().ages();
    Optional<double[]> infants =
        ages.get(0).last() == 0 ? Optional.of(new double[] {totals[0]}) : Optional.empty();
    survival[open] = 0;
    lived[open] = 1 / totals[open];
    expectancy[open] = lived[open];
    double[] rate = new double[1];
    double[] left = new double[1];
    double[] years = new double[1];
    for (int age = open - 1; age >= 0; age--) {
      rate[0] = totals[age];
      method.cross(new LifeTable.Band(sex, ages.get(age), infants), rate, left, years);
      survival[age] = left[0];
      lived[age] = years[0];
      expectancy[age] = Math.fma(left[0], expectancy[age + 1], years[0]);
    }
    survivors[0] = 1;
    for (int age = 0; age < open; age++) {
      survivors[age + 1] = survivors[age] * survival[age];
    }
  }

  public static PeriodTable of(Rates rates, LifeTable method, Sex sex) {
    return new PeriodTable(rates, method, sex);
  }

  /** Returns the table of other rates, by the same method and for the same sex. */
  public PeriodTable withRates(Rates others) {
    return new PeriodTable(others, method, sex);
  }

  public Rates rates() {
    return rates;
  }

  /** Returns the band that counts as open, or −1 if nobody died at all. */
  public int openBand() {
    return open;
  }

  /** Returns p, the chance that a life which enters the band leaves it alive. */
  public double survival(int age) {
    return survival[age];
  }

  /** Returns l, the chance of reaching the band. */
  public double survivors(int age) {
    return survivors[age];
  }

  /** Returns L/l, the years lived in the band by a life that enters it. */
  public double lived(int age) {
    return lived[age];
  }

  /** Returns e, the complete life expectancy at the start of the band. */
  public double expectancy(int age) {
    return expectancy[age];
  }
}
