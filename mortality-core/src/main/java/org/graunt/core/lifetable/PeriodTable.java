package org.graunt.core.lifetable;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.LifeTable;
import org.graunt.core.internal.lifetable.BlockLifeTable;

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
  private final BlockLifeTable table;
  private final double[] survivors;

  private PeriodTable(Rates rates, LifeTable method, Sex sex) {
    this.rates = rates;
    this.method = method;
    this.sex = sex;
    double[] totals = rates.totals();
    this.open = IntStream.range(0, totals.length).filter(age -> totals[age] > 0).max().orElse(-1);
    this.table =
        new BlockLifeTable(method, sex, rates.axes().ages().subList(0, Math.max(open, 0) + 1), 1);
    table.compute(
        DoubleStream.of(totals).mapToObj(rate -> new double[] {rate}).toArray(double[][]::new));
    this.survivors = new double[totals.length];
    for (int age = 0; age < totals.length; age++) {
      survivors[age] =
          age > open ? Double.NaN : age == 0 ? 1 : survivors[age - 1] * survival(age - 1);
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
    return age > open ? Double.NaN : table.survival(age)[0];
  }

  /** Returns l, the chance of reaching the band. */
  public double survivors(int age) {
    return survivors[age];
  }

  /** Returns L/l, the years lived in the band by a life that enters it. */
  public double lived(int age) {
    return age > open ? Double.NaN : table.lived(age)[0];
  }

  /** Returns e, the complete life expectancy at the start of the band. */
  public double expectancy(int age) {
    return age > open ? Double.NaN : table.expectancy(age)[0];
  }
}
