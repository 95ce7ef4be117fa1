package org.graunt.improvement.internal.functional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Span;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.forecast.Arima;
import org.graunt.core.forecast.RandomWalk;
import org.graunt.core.model.LogLinear;
import org.graunt.numerics.matrix.LowRank;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * Curves as their mean plus Σ score(t)·shape(x), with the principal components as shapes.
 *
 * @param explained the share of the variation around the mean that each component holds
 */
record Components(double[] mean, List<double[]> shapes, List<Index> scores, double[] explained) {
  /** The 5% critical value of the KPSS test of stationarity around a level. */
  private static final double CRITICAL_KPSS = 0.463;

  /** A component with a smaller sum of squares is rounding error. */
  private static final double NEGLIGIBLE = 1e-16;

  /** A series that is shorter than this gets the simplest model of its kind. */
  private static final int SHORT = 15;

  /**
   * Decomposes a trend. The first score has a drift, and each other one if it is not stationary.
   */
  static Components ofTrend(Scope scope, Span years, Curves curves, int order) {
    return of(
        curves,
        order,
        (term, values) -> {
          Index index = index(scope, "score_" + (term + 1), years, curves, values);
          if (term > 0 && isStationary(values)) {
            return index.boundTo(Arima.of(1, 0, 0));
          }
          return index.preferring(values.length < SHORT ? RandomWalk.withDrift() : Arima.chosen());
        });
  }

  /** Decomposes the log ratios to a common trend. Every score reverts to its mean. */
  static Components ofRatio(Scope scope, Span years, Curves curves, int order) {
    return of(
        curves,
        order,
        (term, values) ->
            index(scope, "ratio_score_" + (term + 1), years, curves, values)
                .boundTo(Arima.of(1, 0, values.length < SHORT ? 0 : 1)));
  }

  private static Components of(
      Curves curves, int order, BiFunction<Integer, double[], Index> toIndex) {
    double[][] rows = curves.byYear().values().toArray(double[][]::new);
    double[] mean = new double[rows[0].length];
    for (double[] row : rows) {
      Vectors.addScaled(1.0 / rows.length, row, mean);
    }
    LowRank terms =
        LowRank.of(
            Matrices.tabulate(mean.length, rows.length, (age, t) -> rows[t][age] - mean[age]),
            Math.min(order, rows.length - 1));
    int[] kept =
        IntStream.range(0, terms.rank())
            .filter(term -> terms.values()[term] * terms.values()[term] > NEGLIGIBLE)
            .toArray();
    return new Components(
        mean,
        IntStream.of(kept).mapToObj(term -> terms.left()[term]).toList(),
        IntStream.of(kept)
            .mapToObj(
                term ->
                    toIndex.apply(term, Vectors.scaled(terms.values()[term], terms.right()[term])))
            .toList(),
        IntStream.of(kept).mapToDouble(terms::explained).toArray());
  }

  private static Index index(Scope scope, String name, Span years, Curves curves, double[] scores) {
    double[] values = new double[years.size()];
    Arrays.fill(values, Double.NaN);
    int position = 0;
    for (int year : curves.byYear().keySet()) {
      values[year - years.first()] = scores[position++];
    }
    return Index.of(scope, name, years, values);
  }

  /**
   * The test of Kwiatkowski, Phillips, Schmidt and Shin, on a series whose mean is 0, with 3√n/13
   * lags.
   */
  static boolean isStationary(double[] series) {
    int n = series.length;
    int lags = (int) (3 * Math.sqrt(n) / 13);
    double longRun = 0;
    for (int lag = 0; lag <= lags; lag++) {
      double weight = lag == 0 ? 1 : 2 * (1 - lag / (lags + 1.0));
      longRun += weight * Vectors.dot(Arrays.copyOfRange(series, lag, n), series) / n;
    }
    double partial = 0;
    double squares = 0;
    for (double value : series) {
      partial += value;
      squares += partial * partial;
    }
    return squares / n / n < CRITICAL_KPSS * longRun;
  }

  /** Adds the components to a cause of a decoder. */
  void addTo(LogLinear rates, int cause) {
    for (int term = 0; term < scores.size(); term++) {
      rates.term(cause, scores.get(term), shapes.get(term));
    }
  }

  /** Returns the free parameters of the mean and of orthogonal components over so many years. */
  double parameters(int years) {
    return mean.length + scores.size() * (mean.length + years - 1.0 - scores.size());
  }

  /**
   * Returns the mean, the shapes, the scores and their shares, under names that start with a
   * prefix.
   */
  Findings rows(Scope scope, Axes axes, String prefix) {
    List<Rows.Parameter> rows = new ArrayList<>(byAge(scope, axes, prefix + "mean", mean));
    List<Rows.Statistic> shares = new ArrayList<>();
    for (int term = 0; term < scores.size(); term++) {
      Index score = scores.get(term);
      rows.addAll(byAge(scope, axes, prefix + "shape_" + (term + 1), shapes.get(term)));
      score.years().stream()
          .forEach(
              year ->
                  rows.add(
                      scope.parameter(
                          score.name(), Integer.toString(year), score.value(year), Double.NaN)));
      shares.add(scope.statistic(prefix + "explained_" + (term + 1), explained[term]));
    }
    return Findings.of(Rows.Parameter.table(rows), Rows.Statistic.table(shares));
  }

  private static List<Rows.Parameter> byAge(Scope scope, Axes axes, String name, double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(
            age -> scope.parameter(name, axes.ages().get(age).toString(), values[age], Double.NaN))
        .toList();
  }
}
