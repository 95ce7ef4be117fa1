package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.numerics.matrix.CorrelatedShocks;

/** Tabulates the correlations between the shocks of indices. */
final class ShockCorrelations {
  /** All pairs of 100 indices fit. */
  private static final int MOST_ROWS = 5000;

  private ShockCorrelations() {}

  /** Returns a row for each pair of indices that both vary, or for the strongest pairs. */
  static Findings of(List<Course> courses, CorrelatedShocks noise) {
    int[] varying =
        IntStream.range(0, courses.size()).filter(i -> courses.get(i).sigma() > 0).toArray();
    List<String> populations =
        courses.stream().map(course -> course.index().scope().population()).distinct().toList();
    String population = populations.size() == 1 ? populations.get(0) : Axes.ALL;
    List<String> labels =
        courses.stream().map(course -> label(course.index(), populations.size() > 1)).toList();
    List<Rows.Correlation> rows = new ArrayList<>();
    for (int i = 0; i < varying.length; i++) {
      for (int j = i + 1; j < varying.length; j++) {
        double value = Math.max(-1, Math.min(1, noise.covariance(varying[i], varying[j])));
        rows.add(
            new Rows.Correlation(
                population, "shocks", labels.get(varying[i]), labels.get(varying[j]), value));
      }
    }
    if (rows.size() <= MOST_ROWS) {
      return Findings.of(Rows.Correlation.table(rows));
    }
    rows.sort(Comparator.comparingDouble(row -> -Math.abs(row.value())));
    String warning =
        "%s: the table of correlations lists the %s strongest of %s pairs of shocks. The simulation uses all."
            .formatted(population, MOST_ROWS, rows.size());
    return Findings.of(Rows.Correlation.table(rows.subList(0, MOST_ROWS))).warn(List.of(warning));
  }

  private static String label(Index index, boolean withPopulation) {
    Scope scope = index.scope();
    return (withPopulation ? scope.population() + "/" : "")
        + scope.sex()
        + "/"
        + scope.cause()
        + "/"
        + index.name();
  }
}
