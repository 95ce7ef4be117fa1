package org.graunt.leecarter.internal.grouped;

import java.util.Comparator;
import java.util.List;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.ParameterRows;

/**
 * The series of one population that carry a trend.
 *
 * @param causes by stratum and cause
 * @param years those in which some stratum has a usable cell
 */
public record SeriesTable(
    Scope scope, List<List<Cause>> causes, List<Integer> years, List<Series> series) {
  /** The sexes are put in order, so that the order of the input changes no draw. */
  public static SeriesTable of(Experience population) {
    List<Observations> strata =
        population.strata().stream()
            .sorted(Comparator.comparing(data -> data.stratum().sex()))
            .toList();
    Observations first = strata.get(0);
    for (Observations other : strata) {
      if (other.years().last() != first.years().last()) {
        throw new BadInputException(
            "k-lee-carter shares trends between the sexes, but %s ends in %s and %s in %s."
                .formatted(
                    first.stratum(), first.years().last(), other.stratum(), other.years().last()),
            "End both in the same year with data.years.");
      }
    }
    List<List<Cause>> causes = strata.stream().map(Cause::allOf).toList();
    List<Integer> years =
        strata.stream().flatMap(data -> data.usableYears().stream()).distinct().sorted().toList();
    List<Series> series =
        causes.stream()
            .flatMap(List::stream)
            .filter(Cause::hasTrend)
            .flatMap(cause -> Series.allOf(cause, years).stream())
            .toList();
    String name = first.stratum().population();
    if (series.isEmpty()) {
      throw new BadInputException(
          "no cause of " + name + " has deaths at one age in most years, so none can be grouped.",
          "Use wider age bands or broader causes, or choose lee-carter.");
    }
    return new SeriesTable(new Scope(name, Axes.ALL, Axes.ALL), causes, years, series);
  }

  public double[][] centred() {
    return series.stream().map(one -> one.centred(years.size())).toArray(double[][]::new);
  }

  /** Spreads a trend over the calendar, with NaN in the years without weight. */
  public Index index(String name, double[] trend) {
    int first =
        causes.stream().mapToInt(own -> own.get(0).data().years().first()).min().orElseThrow();
    Span span = new Span(first, causes.get(0).get(0).data().years().last());
    double[] values = ParameterRows.unknown(span.size());
    for (int t = 0; t < trend.length; t++) {
      values[years.get(t) - first] = trend[t];
    }
    return Index.of(scope, name, span, values);
  }
}
