package org.graunt.coda.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.api.table.Table;
import org.graunt.coda.Coda;
import org.graunt.numerics.matrix.LowRank;

/**
 * The singular value decomposition of some parts' log ratios, stacked and less their means over the
 * years. Each β has length 1, and each κ sums to 0.
 *
 * @param parts one for each part that was stacked
 * @param explained the share of the variance for every rank that the data allow, kept or not
 */
record Factors(
    Scope scope, List<Index> indices, List<Part> parts, double[] explained, int parameters) {
  private static final int USUAL_RANK = 3;

  /**
   * Decomposes parts.
   *
   * @param dimension how many of the stacked rows are linearly independent
   * @param firstIndex the position that the first κ will have among the stratum's indices
   */
  static Factors of(
      Scope scope,
      List<double[][]> ratios,
      int dimension,
      OptionalInt wanted,
      CompletedData data,
      int firstIndex) {
    int years = data.years().size();
    int highest = Math.min(dimension, years - 1);
    int rank = wanted.orElse(Math.min(USUAL_RANK, highest));
    if (rank > highest) {
      throw new BadInputException(
          "rank is %s, but %s years of %s independent log ratios allow at most %s."
              .formatted(rank, years, dimension, highest),
          "Lower the rank, or widen data.years and data.ages.");
    }
    LowRank terms =
        LowRank.of(
            ratios.stream().flatMap(Stream::of).map(Factors::centred).toArray(double[][]::new),
            highest);
    List<Part> parts = new ArrayList<>();
    int row = 0;
    for (double[][] part : ratios) {
      double[][] loadings = new double[rank][];
      for (int r = 0; r < rank; r++) {
        loadings[r] = Arrays.copyOfRange(terms.left()[r], row, row + part.length);
      }
      parts.add(
          new Part(Stream.of(part).mapToDouble(Factors::mean).toArray(), firstIndex, loadings));
      row += part.length;
    }
    return new Factors(
        scope,
        IntStream.range(0, rank).mapToObj(r -> index(scope, terms, r, data)).toList(),
        parts,
        IntStream.range(0, highest).mapToDouble(terms::explained).toArray(),
        rank * (dimension + years - 1 - rank));
  }

  private static double mean(double[] series) {
    return DoubleStream.of(series).sum() / series.length;
  }

  private static double[] centred(double[] series) {
    double mean = mean(series);
    return DoubleStream.of(series).map(value -> value - mean).toArray();
  }

  private static Index index(Scope scope, LowRank terms, int r, CompletedData data) {
    Span span = data.source().years();
    double[] values =
        span.stream()
            .map(year -> data.years().indexOf(year))
            .mapToDouble(t -> t < 0 ? Double.NaN : terms.values()[r] * terms.right()[r][t])
            .toArray();
    return Index.of(scope, "kappa" + (r + 1), span, values);
  }

  Findings findings() {
    List<Coda.Explained> ranks = new ArrayList<>();
    double cumulative = 0;
    for (int r = 0; r < explained.length; r++) {
      cumulative += explained[r];
      ranks.add(
          new Coda.Explained(
              scope.population(), scope.sex(), scope.cause(), r + 1, explained[r], cumulative));
    }
    List<Rows.Parameter> values = new ArrayList<>();
    for (Index index : indices) {
      index.years().stream()
          .filter(year -> !Double.isNaN(index.value(year)))
          .forEach(
              year ->
                  values.add(
                      scope.parameter(
                          index.name(), Integer.toString(year), index.value(year), Double.NaN)));
    }
    List<Rows.Statistic> kept =
        indices.isEmpty()
            ? List.of()
            : List.of(scope.statistic("explained", ranks.get(indices.size() - 1).cumulative()));
    return Findings.of(
        Rows.Statistic.table(kept),
        Rows.Parameter.table(values),
        Table.of("variance-explained", Coda.Explained.class, ranks));
  }
}
