package org.graunt.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;

/**
 * The years that frame each stratum's answer, and the cards that give it at the first age. The
 * cards are for readers without scripts, such as a mail program's preview.
 */
final class Headlines {
  private final Map<Stratum, List<Rows.LifeExpectancy>> youngest = new LinkedHashMap<>();
  private final Map<Stratum, Integer> firstProjected = new HashMap<>();
  private final Map<Stratum, Integer> lastOrdinary = new HashMap<>();
  private final Map<Stratum, String> partial = new HashMap<>();

  /** Starts without life expectancies, which come in while a {@link #watched} table is read. */
  Headlines(Findings findings) {
    findings.rows(Rows.Partial.class).forEach(row -> partial.put(row.stratum(), row.reason()));
    findings.table("drivers").ifPresent(this::readOrdinaryYears);
  }

  /**
   * Returns the same rows of life expectancy, and takes in those of some populations as they pass.
   */
  Table<?> watched(Table<?> expectancies, Predicate<String> isShown) {
    return Table.lazy(
        expectancies.name(),
        Rows.LifeExpectancy.class,
        () ->
            expectancies
                .rows()
                .map(Rows.LifeExpectancy.class::cast)
                .peek(row -> see(row, isShown)));
  }

  private void see(Rows.LifeExpectancy row, Predicate<String> isShown) {
    if (row.scenario().equals(Scenario.BASELINE) && isShown.test(row.population())) {
      add(row);
    }
  }

  /** Only projected years have cohort values, so those tell where the observed years end. */
  private void add(Rows.LifeExpectancy row) {
    Stratum stratum = new Stratum(row.population(), row.sex());
    if (row.basis() == Rows.Basis.COHORT) {
      firstProjected.merge(stratum, row.year(), Math::min);
      return;
    }
    List<Rows.LifeExpectancy> rows = youngest.computeIfAbsent(stratum, key -> new ArrayList<>());
    if (rows.isEmpty() || row.age() == rows.get(0).age()) {
      rows.add(row);
    }
  }

  private void readOrdinaryYears(Table<?> drivers) {
    int from = drivers.columns().indexOf("from_year");
    drivers
        .cells()
        .filter(row -> from >= 0 && row.get(2).equals("change"))
        .forEach(
            row ->
                lastOrdinary.merge(
                    new Stratum((String) row.get(0), (Sex) row.get(1)),
                    (Integer) row.get(from),
                    Math::min));
  }

  private int lastObserved(Stratum stratum, List<Rows.LifeExpectancy> years) {
    return firstProjected.getOrDefault(stratum, years.get(years.size() - 1).year() + 1) - 1;
  }

  private int lastOrdinary(Stratum stratum, List<Rows.LifeExpectancy> years) {
    return lastOrdinary.getOrDefault(stratum, lastObserved(stratum, years));
  }

  /**
   * Returns the years that the cards quote: the last ordinary, the last observed and the first
   * projected.
   */
  Set<Integer> keyYears() {
    Set<Integer> key = new HashSet<>();
    youngest.forEach(
        (stratum, years) ->
            key.addAll(
                List.of(
                    lastOrdinary(stratum, years),
                    lastObserved(stratum, years),
                    lastObserved(stratum, years) + 1)));
    return key;
  }

  /** Writes the field {@code strata} of the page's data. */
  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("strata");
    for (Map.Entry<Stratum, List<Rows.LifeExpectancy>> entry : youngest.entrySet()) {
      Stratum stratum = entry.getKey();
      json.writeStartObject();
      json.writeStringField("population", stratum.population());
      json.writeStringField("sex", stratum.sex().toString());
      json.writeNumberField("lastObserved", lastObserved(stratum, entry.getValue()));
      json.writeNumberField("lastOrdinary", lastOrdinary(stratum, entry.getValue()));
      json.writeStringField("partial", partial.getOrDefault(stratum, ""));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Returns the fields that the template shows for each stratum. */
  List<Map<String, String>> cards() {
    return youngest.entrySet().stream().map(each -> card(each.getKey(), each.getValue())).toList();
  }

  private Map<String, String> card(Stratum stratum, List<Rows.LifeExpectancy> years) {
    Rows.LifeExpectancy last = years.get(years.size() - 1);
    int from = Math.min(lastOrdinary(stratum, years), last.year() - 1);
    String now =
        years.stream()
            .filter(row -> row.year() <= from && !Double.isNaN(row.value()))
            .reduce((earlier, later) -> later)
            .map(row -> format(row.value()) + " in " + row.year())
            .orElse("");
    return Map.of(
        "stratum", stratum.toString(),
        "partial", partial.getOrDefault(stratum, ""),
        "age", Integer.toString(last.age()),
        "year", Integer.toString(last.year()),
        "value", format(last.value()),
        "interval",
            Double.isNaN(last.lower()) ? "" : format(last.lower()) + " to " + format(last.upper()),
        "now", now);
  }

  private static String format(double years) {
    return Double.isNaN(years) ? "unknown" : String.format(Locale.ROOT, "%.1f", years);
  }
}
