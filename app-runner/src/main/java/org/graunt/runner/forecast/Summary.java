package org.graunt.runner.forecast;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graunt.api.AgeBand;
import org.graunt.api.Estimate;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.runner.terminal.Columns;

/**
 * The few lines that close a run: any failed checks, and life expectancy now and at the horizon.
 */
final class Summary {
  private static final int MOST_ROWS = 24;
  private static final int PENSION_AGE = 65;
  private static final int MOST_FAILURES = 6;

  private Summary() {}

  static List<String> of(Projection projection, String model) {
    List<String> lines = new ArrayList<>(failures(projection.failedChecks()));
    Map<Stratum, String> partial = new LinkedHashMap<>();
    projection
        .findings()
        .rows(Rows.Partial.class)
        .forEach(row -> partial.put(row.stratum(), row.reason()));
    List<List<String>> rows = new ArrayList<>();
    SortedSet<Integer> starts = new TreeSet<>();
    for (Outlook outlook : projection.outlooks()) {
      if (!partial.containsKey(outlook.stratum())) {
        int ordinary = projection.lastOrdinaryYear(outlook.stratum());
        ages(outlook).forEach(age -> rows.add(row(outlook, age, ordinary)));
        if (ordinary < outlook.observedYears().last()) {
          starts.add(ordinary);
        }
      }
    }
    if (!rows.isEmpty()) {
      lines.addAll(table(rows, projection.pipeline(), model));
    }
    if (!starts.isEmpty()) {
      lines.add(
          "Change is measured from the last ordinary year, %s. Later years were shocks, incomplete or excluded."
              .formatted(starts.stream().map(String::valueOf).collect(Collectors.joining(" or "))));
    }
    partial.entrySet().stream()
        .limit(MOST_ROWS)
        .forEach(
            entry ->
                lines.add(
                    "%s has no life expectancy, because %s."
                        .formatted(entry.getKey(), entry.getValue())));
    return lines;
  }

  private static List<String> failures(List<String> failed) {
    if (failed.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(failed.subList(0, Math.min(failed.size(), MOST_FAILURES)));
    if (failed.size() > MOST_FAILURES) {
      lines.add(
          (failed.size() - MOST_FAILURES)
              + " more failed checks are in checks.csv and manifest.json.");
    }
    lines.add("Do not rely on this forecast as it stands.");
    lines.add("");
    return lines;
  }

  private static List<String> table(List<List<String>> rows, Pipeline pipeline, String model) {
    String title = "Period life expectancy";
    if (pipeline.horizon() > 0) {
      title +=
          ", by "
              + model
              + (pipeline.paths() == 0
                  ? ""
                  : ", with "
                      + BigDecimal.valueOf(pipeline.level()).movePointRight(2).toPlainString()
                      + "% intervals");
    }
    List<String> lines = new ArrayList<>(List.of(title));
    lines.addAll(Columns.align(rows.subList(0, Math.min(rows.size(), MOST_ROWS))));
    if (rows.size() > MOST_ROWS) {
      lines.add("  and " + (rows.size() - MOST_ROWS) + " more in life-expectancy.csv");
    }
    return lines;
  }

  private static List<Integer> ages(Outlook outlook) {
    int first = outlook.axes().ageSpan().first();
    return outlook.axes().ages().stream()
        .map(AgeBand::first)
        .filter(age -> age == first || (age == PENSION_AGE && outlook.isBaseline()))
        .toList();
  }

  private static List<String> row(Outlook outlook, int age, int ordinary) {
    int end = outlook.years().last();
    String stratum = outlook.stratum().toString();
    if (!outlook.isBaseline()) {
      double gain = outlook.gain(Rows.Basis.PERIOD, end, age).value();
      return List.of(
          stratum,
          "at " + age,
          "",
          value(outlook, end, age),
          String.format(Locale.ROOT, "%+.2f under %s", gain, outlook.scenario()));
    }
    Span observed = outlook.observedYears();
    int now =
        observed.stream()
            .filter(
                year ->
                    year <= ordinary && !Double.isNaN(outlook.lifeExpectancy(year, age).value()))
            .max()
            .orElse(observed.last());
    return List.of(
        stratum,
        "at " + age,
        value(outlook, now, age),
        end > observed.last() ? value(outlook, end, age) : "");
  }

  private static String value(Outlook outlook, int year, int age) {
    Estimate years = outlook.lifeExpectancy(year, age);
    if (Double.isNaN(years.value())) {
      return year + ": unknown";
    }
    String bounds =
        years.hasBounds()
            ? String.format(Locale.ROOT, " (%.1f to %.1f)", years.lower(), years.upper())
            : "";
    return String.format(Locale.ROOT, "%d: %.1f%s", year, years.value(), bounds);
  }
}
