package org.graunt.runner.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graunt.api.Axes;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.core.valuation.Valuation;
import org.graunt.experience.BasisRows;
import org.graunt.runner.terminal.Columns;

/** The lines that close a run with a book: actual over expected, the reserve and the capital. */
final class BookSummary {
  private static final int MOST_ROWS = 12;
  private static final List<Map.Entry<String, String>> MEASURES =
      List.of(
          Map.entry("life", "Solvency II standard formula"),
          Map.entry("one_year", "Trend, over one year"),
          Map.entry("run_off", "Trend, over the run-off"),
          Map.entry("run_off_all_sources", "All sources, over the run-off"));

  private BookSummary() {}

  static List<String> of(Findings findings) {
    List<String> lines = new ArrayList<>();
    add(lines, "Actual over expected deaths", experience(findings));
    add(lines, "Value of benefits less premiums", reserves(findings));
    add(lines, "Capital", capital(findings));
    return lines;
  }

  private static void add(List<String> lines, String title, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      lines.add(title);
      lines.addAll(Columns.align(rows.subList(0, Math.min(rows.size(), MOST_ROWS))));
      if (rows.size() > MOST_ROWS) {
        lines.add("  and " + (rows.size() - MOST_ROWS) + " more in the files");
      }
    }
  }

  private static List<List<String>> experience(Findings findings) {
    return findings
        .rows(BasisRows.ByAge.class)
        .filter(row -> row.age().equals(Axes.ALL))
        .map(
            row ->
                List.of(
                    row.basis() + ", " + row.sex(),
                    "by " + row.weight(),
                    String.format(
                        Locale.ROOT, "%.3f (%.3f to %.3f)", row.ratio(), row.lower(), row.upper())))
        .toList();
  }

  private static List<List<String>> reserves(Findings findings) {
    return findings
        .rows(Valuation.Total.class)
        .filter(row -> row.column().equals(Axes.ALL))
        .map(
            row ->
                List.of(
                    row.scenario(),
                    money(row.reserve())
                        + (row.lower() < row.upper()
                            ? " (" + money(row.lower()) + " to " + money(row.upper()) + ")"
                            : ""),
                    row.scenario().equals(Scenario.BASELINE)
                        ? ""
                        : (row.change() > 0 ? "+" : "") + money(row.change())))
        .toList();
  }

  private static List<List<String>> capital(Findings findings) {
    List<Valuation.Capital> rows = findings.rows(Valuation.Capital.class).toList();
    return MEASURES.stream()
        .flatMap(
            measure ->
                rows.stream()
                    .filter(row -> row.measure().equals(measure.getKey()))
                    .map(row -> List.of(measure.getValue(), money(row.value()))))
        .toList();
  }

  /** A small sum is likely to be an annuity factor, whose decimals matter. */
  private static String money(double amount) {
    return String.format(Locale.ROOT, Math.abs(amount) < 100 ? "%.4f" : "%,.0f", amount);
  }
}
