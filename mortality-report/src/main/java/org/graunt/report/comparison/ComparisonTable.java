package org.graunt.report.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.table.ComparisonRows;
import org.graunt.api.table.ComparisonRows.Figure;
import org.graunt.api.table.ComparisonRows.Measure;
import org.graunt.api.table.Findings;

/** The main figures of a comparison as text, with a column for each model. */
public final class ComparisonTable {
  private ComparisonTable() {}

  /**
   * Returns the heading and then each row: life expectancies at the horizon and of cohorts, and any
   * reserve.
   */
  public static List<List<String>> of(Findings findings) {
    List<Figure> figures =
        findings
            .rows(Figure.class)
            .filter(row -> !row.model().equals(ComparisonRows.OBSERVED))
            .toList();
    List<String> models = figures.stream().map(Figure::model).distinct().toList();
    // Years rise, so that of each series the last is kept.
    Map<List<Object>, Map<String, Figure>> lines =
        figures.stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.population(), row.sex(), row.measure(), row.age()),
                    LinkedHashMap::new,
                    Collectors.toMap(Figure::model, row -> row, (earlier, later) -> later)));
    List<List<String>> rows =
        new ArrayList<>(List.of(Stream.concat(Stream.of("", ""), models.stream()).toList()));
    for (Map<String, Figure> line : lines.values()) {
      rows.add(
          Stream.concat(
                  labels(line.values().iterator().next()),
                  models.stream()
                      .map(model -> line.containsKey(model) ? text(line.get(model)) : ""))
              .toList());
    }
    return rows;
  }

  private static Stream<String> labels(Figure figure) {
    return figure.measure() == Measure.RESERVE
        ? Stream.of("Portfolio", "benefits less premiums")
        : Stream.of(
            figure.population() + ", " + figure.sex(),
            (figure.measure() == Measure.PERIOD_EXPECTANCY ? "period" : "cohort")
                + " at "
                + figure.age()
                + " in "
                + figure.year());
  }

  /** A small reserve is likely to be an annuity factor, whose decimals matter. */
  private static String text(Figure figure) {
    String format =
        figure.measure() != Measure.RESERVE
            ? "%.1f"
            : Math.abs(figure.value()) < 100 ? "%.4f" : "%,.0f";
    return String.format(
        Locale.ROOT,
        figure.lower() < figure.upper() ? format + " (" + format + " to " + format + ")" : format,
        figure.value(),
        figure.lower(),
        figure.upper());
  }
}
