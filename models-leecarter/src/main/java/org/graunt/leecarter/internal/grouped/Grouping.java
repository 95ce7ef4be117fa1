package org.graunt.leecarter.internal.grouped;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.spi.FitContext;
import org.graunt.numerics.matrix.Vectors;

/**
 * Centred series in groups, each with a trend of sum 0 and length 1 that ends no higher than it
 * starts. No group is empty, and the largest comes first.
 *
 * @param loss the squares that the trends leave, and the penalty
 */
public record Grouping(int[] groupOf, double[][] trends, double loss, boolean converged) {
  /** Returns the best of several searches, each seeded from random series. */
  public static Grouping best(
      double[][] series, Links links, int groups, double penalty, int starts, FitContext context) {
    return context
        .map(
            IntStream.range(0, groups == 1 ? 1 : starts).boxed().toList(),
            start ->
                new GroupSearch(series, links, groups, penalty)
                    .from(context.random("start " + start)))
        .stream()
        .min(Comparator.comparingDouble(Grouping::loss))
        .orElseThrow()
        .ordered();
  }

  private Grouping ordered() {
    int[] sizes = new int[trends.length];
    IntStream.of(groupOf).forEach(group -> sizes[group]++);
    List<Integer> order =
        IntStream.of(groupOf)
            .distinct()
            .boxed()
            .sorted(Comparator.comparingInt(group -> -sizes[group]))
            .toList();
    return new Grouping(
        IntStream.of(groupOf).map(order::indexOf).toArray(),
        order.stream()
            .map(group -> trends[group])
            .map(k -> Vectors.scaled(k[k.length - 1] > k[0] ? -1 : 1, k))
            .toArray(double[][]::new),
        loss,
        converged);
  }
}
