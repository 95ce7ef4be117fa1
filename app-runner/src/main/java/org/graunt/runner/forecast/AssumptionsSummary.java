package org.graunt.runner.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graunt.api.Stratum;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.Assumptions;
import org.graunt.runner.terminal.Columns;

/** The lines that say what each assumption adds to life expectancy at the horizon. */
final class AssumptionsSummary {
  private static final int MOST_STRATA = 4;

  private AssumptionsSummary() {}

  static List<String> of(Findings findings) {
    List<String> partial =
        findings.rows(Rows.Partial.class).map(row -> row.stratum().toString()).toList();
    List<Assumptions.Worth> period =
        findings
            .rows(Assumptions.Worth.class)
            .filter(row -> row.basis() == Rows.Basis.PERIOD && !partial.contains(stratum(row)))
            .toList();
    if (period.isEmpty()) {
      return List.of();
    }
    Assumptions.Worth first = period.get(0);
    List<Assumptions.Worth> shown =
        period.stream()
            .filter(row -> row.age() == first.age() && row.year() == first.year())
            .toList();
    List<String> strata =
        shown.stream().map(AssumptionsSummary::stratum).distinct().limit(MOST_STRATA).toList();
    List<List<String>> rows = new ArrayList<>(List.of(strata));
    for (int step : shown.stream().map(Assumptions.Worth::step).distinct().toList()) {
      List<Assumptions.Worth> own =
          shown.stream().filter(row -> row.step() == step).limit(MOST_STRATA).toList();
      rows.add(
          Stream.concat(
                  own.stream().map(row -> String.format(Locale.ROOT, "%+.2f", row.gain())),
                  Stream.of(own.get(0).assumption()))
              .toList());
    }
    return Stream.concat(
            Stream.of(
                "Years that each assumption adds to life expectancy at %s in %s"
                    .formatted(first.age(), first.year())),
            Columns.align(rows).stream())
        .toList();
  }

  private static String stratum(Assumptions.Worth row) {
    return new Stratum(row.population(), row.sex()).toString();
  }
}
