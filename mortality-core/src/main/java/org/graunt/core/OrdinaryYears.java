package org.graunt.core;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.spi.Fit;
import org.graunt.api.table.Rows;

/**
 * Finds the year from which to measure the change that a projection brings. Measured from a
 * pandemic, most of that change would be the pandemic's end.
 */
final class OrdinaryYears {
  /** A dip is this many usual yearly changes of life expectancy deep, and at least LEAST_DIP. */
  private static final double USUAL_CHANGES = 4;

  private static final double LEAST_DIP = 0.5;
  private static final int LONGEST_DIP = 3;
  private static final int YEARS_TO_RECOVER = 2;

  private final Outlook baseline;
  private final Span observed;

  private OrdinaryYears(Outlook baseline) {
    this.baseline = baseline;
    this.observed = baseline.observedYears();
  }

  /**
   * Returns the last ordinary year, or the last observed one if there is none.
   *
   * @param seen the data with the weights that the model saw
   */
  static int last(Outlook baseline, Observations seen, Fit fit) {
    Set<Integer> weighed = new HashSet<>(seen.usableYears());
    Set<String> shocks = new HashSet<>();
    fit.findings()
        .rows(Rows.Parameter.class)
        .filter(row -> row.parameter().equals("shock"))
        .filter(row -> covers(row.population(), seen.stratum().population()))
        .filter(row -> covers(row.sex(), seen.stratum().sex().toString()))
        .forEach(row -> shocks.add(row.index()));
    OrdinaryYears years = new OrdinaryYears(baseline);
    for (int year = years.observed.last(); year >= years.observed.first(); year--) {
      if (weighed.contains(year)
          && !shocks.contains(Integer.toString(year))
          && !Double.isNaN(years.expectancy(year))
          && !years.isPassingDip(year)) {
        return year;
      }
    }
    return years.observed.last();
  }

  private static boolean covers(String scope, String own) {
    return scope.equals(own) || scope.equals(Axes.ALL);
  }

  /** Whether life expectancy fell far, and the projection soon makes up over half of the fall. */
  private boolean isPassingDip(int year) {
    double before =
        IntStream.range(Math.max(observed.first(), year - LONGEST_DIP), year)
            .mapToDouble(this::expectancy)
            .max()
            .orElse(Double.NaN);
    double dip = before - expectancy(year);
    double soon = expectancy(Math.min(observed.last() + YEARS_TO_RECOVER, baseline.years().last()));
    return dip > LEAST_DIP && soon > before - dip / 2 && dip > USUAL_CHANGES * usualChange();
  }

  private double usualChange() {
    return new Median()
        .evaluate(
            observed.stream()
                .skip(1)
                .mapToDouble(year -> Math.abs(expectancy(year) - expectancy(year - 1)))
                .toArray());
  }

  private double expectancy(int year) {
    return baseline.expectancyAt(Rows.Basis.PERIOD, year, 0).value();
  }
}
