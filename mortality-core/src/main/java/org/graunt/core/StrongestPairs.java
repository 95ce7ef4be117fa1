package org.graunt.core;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;

/** Keeps the table of correlations from growing with the square of the causes. */
final class StrongestPairs {
  /** For one population and quantity. All pairs of 100 series fit. */
  private static final int MOST_ROWS = 5000;

  private StrongestPairs() {}

  static Findings of(Findings findings) {
    Map<List<String>, List<Rows.Correlation>> groups =
        findings
            .rows(Rows.Correlation.class)
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.population(), row.quantity()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (groups.values().stream().allMatch(rows -> rows.size() <= MOST_ROWS)) {
      return findings;
    }
    Table<?> kept =
        Rows.Correlation.table(
            groups.values().stream().flatMap(StrongestPairs::strongest).toList());
    return new Findings(
            findings.tables().stream()
                .<Table<?>>map(table -> table.name().equals(kept.name()) ? kept : table)
                .toList(),
            findings.warnings())
        .warn(
            List.of(
                "The table of correlations lists only the %s strongest pairs of each population and quantity. The simulation uses all."
                    .formatted(MOST_ROWS)));
  }

  private static Stream<Rows.Correlation> strongest(List<Rows.Correlation> rows) {
    return rows.size() <= MOST_ROWS
        ? rows.stream()
        : rows.stream()
            .sorted(Comparator.comparingDouble(row -> -Math.abs(row.value())))
            .limit(MOST_ROWS);
  }
}
