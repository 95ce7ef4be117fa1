package org.graunt.statespace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.ejml.data.DMatrixRMaj;
import org.graunt.api.spi.Forecaster;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.CorrelatedShocks;
import org.graunt.numerics.matrix.LowRank;
import org.graunt.statespace.internal.DriftingTrends;

/**
 * Joins the sexes of a population, which are fitted apart, in one simulation. Each keeps its own
 * covariances. The independent draws behind them are correlated between the sexes, cause by cause,
 * by as much as the steps of their trends were on average.
 */
final class SexCoupling {
  private static final int FEWEST_STEPS = 3;

  private final List<StratumEstimate> sexes;
  private final List<String> causes;
  private final double correlation;

  private SexCoupling(List<StratumEstimate> sexes) {
    this.sexes = sexes;
    this.causes = sexes.stream().flatMap(sex -> names(sex).stream()).distinct().toList();
    List<Double> pairs = new ArrayList<>();
    for (int i = 0; i < sexes.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (String cause : causes) {
          pairs.add(stepCorrelation(sexes.get(i), sexes.get(j), cause));
        }
      }
    }
    double mean =
        pairs.stream().mapToDouble(pair -> pair).filter(Double::isFinite).average().orElse(0);
    this.correlation = Math.max(0, Math.min(1, mean));
  }

  static Forecaster forecaster(List<StratumEstimate> estimates) {
    // A fixed order keeps the draws the same however the data list the sexes.
    List<StratumEstimate> sexes =
        estimates.stream()
            .filter(sex -> !sex.trending().isEmpty())
            .sorted(Comparator.comparing(sex -> sex.data().stratum().sex()))
            .toList();
    return new SexCoupling(sexes).forecaster();
  }

  private Forecaster forecaster() {
    double[][] start = factor(result -> result.posterior().lastCovariance());
    double[][] level = factor(result -> result.law().level());
    double[][] drift = factor(result -> result.law().drift());
    List<DriftingTrends.Trend> trends = new ArrayList<>();
    for (StratumEstimate sex : sexes) {
      int count = sex.trending().size();
      int before = trends.size();
      double[] last = sex.result().posterior().means()[sex.data().years().size() - 1];
      for (int state = 0; state < count; state++) {
        trends.add(
            new DriftingTrends.Trend(
                sex.data().stratum().sex().toString(),
                sex.trending().get(state).name(),
                new DriftingTrends.Component(
                    last[state], start[2 * before + state], level[before + state]),
                new DriftingTrends.Component(
                    last[count + state],
                    start[2 * before + count + state],
                    drift[before + state])));
      }
    }
    return new DriftingTrends(trends);
  }

  /** Returns a factor of the joint covariance, with the rows of one sex after another. */
  private double[][] factor(Function<Em.Result, DMatrixRMaj> covariance) {
    int block = 2 * causes.size();
    List<double[]> rows = new ArrayList<>();
    for (int sex = 0; sex < sexes.size(); sex++) {
      List<String> own = names(sexes.get(sex));
      for (double[] root : symmetricRoot(covariance.apply(sexes.get(sex).result()))) {
        double[] row = new double[(sexes.size() + 1) * block];
        for (int state = 0; state < root.length; state++) {
          int column =
              causes.indexOf(own.get(state % own.size())) + state / own.size() * causes.size();
          row[column] = Math.sqrt(correlation) * root[state];
          row[(sex + 1) * block + column] = Math.sqrt(1 - correlation) * root[state];
        }
        rows.add(row);
      }
    }
    return CorrelatedShocks.of(rows.toArray(double[][]::new)).factor();
  }

  /** Returns deviations times the symmetric root of the correlations, which favours no cause. */
  private static double[][] symmetricRoot(DMatrixRMaj covariance) {
    int size = covariance.numRows;
    double[] deviations =
        IntStream.range(0, size)
            .mapToDouble(i -> Math.sqrt(Math.max(0, covariance.get(i, i))))
            .toArray();
    double[][] correlations = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double scale = deviations[i] * deviations[j];
        correlations[i][j] = scale > 0 ? covariance.get(i, j) / scale : 0;
      }
    }
    LowRank terms = LowRank.of(correlations, size);
    double[][] root = new double[size][size];
    for (int term = 0; term < size; term++) {
      double[] axis = terms.left()[term];
      for (int i = 0; i < size; i++) {
        Kernels.addScaled(deviations[i] * Math.sqrt(terms.values()[term]) * axis[i], axis, root[i]);
      }
    }
    return root;
  }

  /** Returns NaN unless both sexes have the cause's trend in enough of the same years. */
  private static double stepCorrelation(StratumEstimate one, StratumEstimate other, String cause) {
    Map<Integer, Double> first = steps(one, cause);
    Map<Integer, Double> second = steps(other, cause);
    first.keySet().retainAll(second.keySet());
    second.keySet().retainAll(first.keySet());
    return first.size() < FEWEST_STEPS
        ? Double.NaN
        : new PearsonsCorrelation().correlation(array(first), array(second));
  }

  private static Map<Integer, Double> steps(StratumEstimate sex, String cause) {
    int state = names(sex).indexOf(cause);
    double[] trend = state < 0 ? new double[0] : sex.trend(state);
    Map<Integer, Double> byYear = new TreeMap<>();
    for (int t = 1; t < trend.length; t++) {
      if (!Double.isNaN(trend[t] - trend[t - 1])) {
        byYear.put(sex.data().years().first() + t, trend[t] - trend[t - 1]);
      }
    }
    return byYear;
  }

  private static double[] array(Map<Integer, Double> byYear) {
    return byYear.values().stream().mapToDouble(step -> step).toArray();
  }

  private static List<String> names(StratumEstimate sex) {
    return sex.trending().stream().map(CauseCounts::name).toList();
  }
}
