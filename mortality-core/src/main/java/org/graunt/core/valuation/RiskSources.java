package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.basis.BasisRates;
import org.graunt.core.internal.pricing.Account;
import org.graunt.core.internal.pricing.Pool;

/**
 * Splits the variance of the run-off into three independent parts: the trend of future rates, the
 * chance of the book's own deaths, and the error in the level of its bases.
 */
final class RiskSources {
  private static final int DRAWS = 20_000;

  private RiskSources() {}

  /** Returns the table {@code variance}, and the rows that it adds to {@code capital}. */
  static Findings of(
      Holdings holdings, Prices prices, Books baseline, double quantile, RandomGenerator random) {
    PathValues trend = baseline.total();
    int paths = trend.values().length;
    int draws = paths == 0 ? DRAWS : paths * Math.max(1, DRAWS / paths);
    OwnDeaths chance = OwnDeaths.of(holdings, prices, draws, random);
    double level = levelVariance(holdings.cohorts(), prices);
    double[] losses = new double[draws];
    for (int draw = 0; draw < draws; draw++) {
      losses[draw] =
          chance.losses()[draw]
              + Math.sqrt(level) * random.nextGaussian()
              + (paths == 0 ? 0 : trend.values()[draw % paths] - baseline.central());
    }
    double all = trend.variance() + chance.variance() + level;
    List<Valuation.Variance> rows = new ArrayList<>();
    if (paths > 0) {
      rows.add(row("trend", trend.variance(), all, trend.quantile(quantile) - baseline.central()));
    }
    double chanceLoss = new PathValues(chance.losses()).quantile(quantile);
    rows.add(row("chance", chance.variance(), all, chanceLoss));
    List<Valuation.Capital> capital = new ArrayList<>();
    capital.add(new Valuation.Capital("run_off_chance", chanceLoss));
    if (level > 0) {
      double loss =
          Math.sqrt(level)
              * new NormalDistribution(null, 0, 1).inverseCumulativeProbability(quantile);
      rows.add(row("level", level, all, loss));
      capital.add(new Valuation.Capital("run_off_level", loss));
    }
    double loss = new PathValues(losses).quantile(quantile);
    rows.add(row(Axes.ALL, all, all, loss));
    capital.add(new Valuation.Capital("run_off_all_sources", loss));
    return Findings.of(
        Table.of("capital", Valuation.Capital.class, capital),
        Table.of("variance", Valuation.Variance.class, rows));
  }

  private static Valuation.Variance row(String source, double variance, double all, double loss) {
    return new Valuation.Variance(source, variance, Math.sqrt(variance), variance / all, loss);
  }

  /** Moves each level one standard error up and down, and adds the squares of what that does. */
  private static double levelVariance(Cohorts cohorts, Prices prices) {
    record Level(String basis, Sex sex, double error) {}
    Map<Level, Set<BasisRates>> moved = new LinkedHashMap<>();
    for (Cohorts.Source source : cohorts.sources()) {
      Map<Sex, Double> errors = source.basis().levelErrors();
      Sex sex = errors.containsKey(source.sex()) ? source.sex() : Sex.TOTAL;
      Level level = new Level(source.basis().name(), sex, errors.getOrDefault(sex, 0.0));
      if (level.error > 0) {
        moved.computeIfAbsent(level, first -> new HashSet<>()).add(source.rates());
      }
    }
    Account reserve = prices.all(Pool::reserve);
    double variance = 0;
    for (Map.Entry<Level, Set<BasisRates>> level : moved.entrySet()) {
      DoubleUnaryOperator at =
          times ->
              prices
                  .best()
                  .stressed(
                      (cohort, year, q) ->
                          level.getValue().contains(cohort.rates()) ? times * q : q)
                  .value(reserve);
      double up = Math.exp(level.getKey().error);
      variance += Math.pow((at.applyAsDouble(up) - at.applyAsDouble(1 / up)) / 2, 2);
    }
    return variance;
  }
}
