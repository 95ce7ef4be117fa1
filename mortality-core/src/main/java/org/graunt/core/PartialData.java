package org.graunt.core;

import java.util.List;
import java.util.Optional;
import org.graunt.api.Observations;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.graunt.core.lifetable.PeriodTable;

/** Finds the strata whose rates do not describe whole lives, and so give no life expectancy. */
final class PartialData {
  /** A table that stops before this age leaves most of old age to its last rate. */
  private static final int YOUNGEST_END = 84;

  /** No population lives to this age on average, nor for so many years more at the oldest ages. */
  private static final double HIGHEST_MEAN_AGE = 100;

  private static final double MOST_YEARS_LEFT = 15;

  private PartialData() {}

  static Findings in(Projection projection) {
    List<Rows.Partial> rows =
        projection.outlooks().stream()
            .filter(Outlook::isBaseline)
            .flatMap(
                outlook ->
                    reason(outlook, projection.experience().get(outlook.stratum()))
                        .map(
                            reason ->
                                new Rows.Partial(
                                    outlook.stratum().population(),
                                    outlook.stratum().sex(),
                                    reason))
                        .stream())
            .toList();
    if (rows.isEmpty()) {
      return Findings.NONE;
    }
    return Findings.of(Table.of("partial-data", Rows.Partial.class, rows))
        .warn(
            rows.stream()
                .map(
                    row ->
                        "%s: %s, so the figures in life-expectancy.csv are not those of any real life. Read rates.csv."
                            .formatted(row.stratum(), row.reason()))
                .toList());
  }

  private static Optional<String> reason(Outlook outlook, Observations data) {
    if (data.axes().hasCauses() && data.axes().causeCount() == 1) {
      return Optional.of("the data hold one cause, " + data.axes().causes().get(0));
    }
    int end = outlook.axes().ageSpan().last();
    if (end < YOUNGEST_END) {
      return Optional.of("the data stop at age " + end);
    }
    // A closure makes any rates rise, so the data's own table is judged where it reaches old age.
    boolean own = data.axes().ageSpan().last() >= YOUNGEST_END;
    int first = data.axes().ageSpan().first();
    double longest = Math.max(HIGHEST_MEAN_AGE - first, MOST_YEARS_LEFT);
    boolean tooLong = false;
    for (int year = data.years().first(); year <= data.years().last(); year++) {
      PeriodTable table = outlook.lifeTable(year);
      double years = (own ? table.withRates(data.rates(year)) : table).expectancy(0);
      if (years <= longest) {
        return Optional.empty();
      }
      tooLong |= years > longest;
    }
    return tooLong
        ? Optional.of("the rates are too low to hold all causes of death")
        : Optional.empty();
  }
}
