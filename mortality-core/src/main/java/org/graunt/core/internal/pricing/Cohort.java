package org.graunt.core.internal.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.core.basis.BasisRates;
import org.jspecify.annotations.Nullable;

/**
 * The lives of one basis, sex, whole age and duration, who all meet the same rates. Its years count
 * from 0 at the valuation date. A cohort is equal only to itself.
 */
public final class Cohort {
  /** The band of a year whose q is the same on every path. */
  public static final int CERTAIN = -1;

  /** Gives the all-cause rate of a projected stratum in a band and a calendar year. */
  @FunctionalInterface
  public interface Totals {
    double rate(int band, int year);

    /** Reads the rates of consecutive years. Beyond them, the last year's hold. */
    static Totals of(List<Rates> years) {
      double[][] totals = years.stream().map(Rates::totals).toArray(double[][]::new);
      int first = years.get(0).year();
      return (band, year) -> totals[Math.min(year - first, totals.length - 1)][band];
    }
  }

  private final int number;
  private final BasisRates rates;
  private final int age;
  private final int duration;
  private final int firstYear;
  private final int[] bands;
  private final boolean endsLife;
  private double @Nullable [] levels;

  /**
   * Follows lives for as long as the basis has rates for them.
   *
   * @param number its place among the cohorts of one valuation
   * @param closesTable whether q is taken to be 1 at the table's last age
   */
  public Cohort(
      int number, BasisRates rates, int age, int duration, int firstYear, boolean closesTable) {
    this.number = number;
    this.rates = rates;
    this.age = age;
    this.duration = duration;
    this.firstYear = firstYear;
    int years = 0;
    boolean ended = false;
    while (!ended && rates.covers(age + years, duration + years)) {
      ended =
          rates.endsLife(age + years, duration + years)
              || (closesTable && age + years == rates.ages().last());
      years++;
    }
    this.endsLife = ended;
    this.bands = new int[years];
    Arrays.setAll(
        bands,
        year ->
            diesOut(year) || !rates.followsPaths(firstYear + year)
                ? CERTAIN
                : rates.band(age + year));
  }

  public int number() {
    return number;
  }

  public BasisRates rates() {
    return rates;
  }

  public int age() {
    return age;
  }

  /** Returns the calendar year at whose start it is valued. */
  public int firstYear() {
    return firstYear;
  }

  /** Returns the years until the table ends. */
  public int years() {
    return bands.length;
  }

  /** Returns whether nobody outlives its last year. */
  public boolean endsLife() {
    return endsLife;
  }

  /** Returns the band of the projection that it follows in a year, or {@link #CERTAIN}. */
  public int band(int year) {
    return bands[year];
  }

  /** Returns whether all who enter a year die in it, whatever the rates and the stress. */
  boolean diesOut(int year) {
    return endsLife && year == bands.length - 1;
  }

  /**
   * Returns q in each certain year, and q over the population's Q in the others. They are worked
   * out late, because a portfolio is checked before the model is fitted.
   */
  synchronized double[] levels() {
    if (levels == null) {
      levels =
          IntStream.range(0, years())
              .mapToDouble(
                  year ->
                      diesOut(year)
                          ? 1
                          : rates.level(age + year, duration + year, firstYear + year))
              .toArray();
    }
    return levels;
  }

  /** Returns q in each year, given the rates of the projected strata. */
  double[] deathChances(Function<Stratum, Totals> projected) {
    double[] chances = levels().clone();
    if (rates.stratum().isPresent()) {
      Totals totals = projected.apply(rates.stratum().get());
      for (int year = 0; year < chances.length; year++) {
        if (bands[year] != CERTAIN) {
          double rate = totals.rate(bands[year], firstYear + year);
          chances[year] = Math.min(1, chances[year] * -Math.expm1(-rate));
        }
      }
    }
    return chances;
  }
}
