package org.graunt.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;

/**
 * The figures that open the page: each stratum's life expectancy now and at the horizon. They need
 * no script.
 */
final class Headlines {
  private Headlines() {}

  /** Returns the fields that the template shows for each stratum of the given populations. */
  static List<Map<String, String>> of(Findings findings, Set<String> populations) {
    Map<Stratum, List<Rows.LifeExpectancy>> youngest = new LinkedHashMap<>();
    findings.table("life-expectancy").stream()
        .flatMap(Table::rows)
        .map(Rows.LifeExpectancy.class::cast)
        .filter(
            row ->
                row.basis() == Rows.Basis.PERIOD
                    && row.scenario().equals(Scenario.BASELINE)
                    && populations.contains(row.population()))
        .forEach(
            row -> {
              List<Rows.LifeExpectancy> rows =
                  youngest.computeIfAbsent(
                      new Stratum(row.population(), row.sex()), key -> new ArrayList<>());
              if (rows.isEmpty() || row.age() == rows.get(0).age()) {
                rows.add(row);
              }
            });
    Map<Stratum, String> partial = new HashMap<>();
    findings.rows(Rows.Partial.class).forEach(row -> partial.put(row.stratum(), row.reason()));
    return youngest.entrySet().stream()
        .map(
            entry ->
                partial.containsKey(entry.getKey())
                    ? Map.of(
                        "stratum",
                        entry.getKey().toString(),
                        "partial",
                        partial.get(entry.getKey()))
                    : fields(
                        entry.getKey(),
                        entry.getValue(),
                        lastObservedYear(findings, entry.getKey())))
        .toList();
  }

  /**
   * Only observed years are fitted, so the fit tells where they end. Without one, all years are
   * observed.
   */
  private static int lastObservedYear(Findings findings, Stratum stratum) {
    return findings.table("fitted-life-expectancy").stream()
        .flatMap(
            table ->
                table
                    .cells()
                    .filter(
                        row ->
                            row.get(0).equals(stratum.population())
                                && row.get(1).equals(stratum.sex())))
        .mapToInt(row -> (Integer) row.get(2))
        .max()
        .orElse(Integer.MAX_VALUE);
  }

  private static Map<String, String> fields(
      Stratum stratum, List<Rows.LifeExpectancy> years, int lastObserved) {
    Rows.LifeExpectancy last = years.get(years.size() - 1);
    String now =
        years.stream()
            .filter(
                row ->
                    row.year() <= lastObserved
                        && row.year() < last.year()
                        && !Double.isNaN(row.value()))
            .reduce((earlier, later) -> later)
            .map(row -> format(row.value()) + " in " + row.year())
            .orElse("");
    return Map.of(
        "stratum",
        stratum.toString(),
        "partial",
        "",
        "age",
        Integer.toString(last.age()),
        "year",
        Integer.toString(last.year()),
        "value",
        format(last.value()),
        "interval",
        Double.isNaN(last.lower()) ? "" : format(last.lower()) + " to " + format(last.upper()),
        "now",
        now);
  }

  private static String format(double years) {
    return Double.isNaN(years) ? "unknown" : String.format(Locale.ROOT, "%.1f", years);
  }
}
