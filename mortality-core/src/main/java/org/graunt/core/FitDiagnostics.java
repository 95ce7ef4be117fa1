package org.graunt.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.api.table.Table;
import org.graunt.core.lifetable.PeriodTable;
import org.graunt.numerics.fit.Poisson;

/**
 * Compares any model's fitted rates with the data, so that every model is measured in the same way.
 */
final class FitDiagnostics {
  /** A row of {@code fitted-life-expectancy}, at the first age and on the data's own bands. */
  record FittedExpectancy(
      String population, Sex sex, int year, int age, double observed, double fitted) {}

  /** Sums over the usable cells of one cause in one stratum. */
  private static final class Sums {
    private final Stratum stratum;
    private final String cause;
    private int cells;
    private double deviance;
    private double logLikelihood;
    private int positiveCells;
    private double squaredError;
    private double absoluteError;
    private double relativeError;

    Sums(Observations data, StratumFit fit, int cause) {
      this.stratum = data.stratum();
      this.cause = data.axes().causes().get(cause);
      for (Rates fitted : fit.fitted()) {
        for (int age = 0; age < data.axes().ageCount(); age++) {
          if (data.isUsable(cause, age, fitted.year()) && !Double.isNaN(fitted.rate(cause, age))) {
            add(
                data.deaths(cause, age, fitted.year()),
                data.exposure(age, fitted.year()),
                fitted.rate(cause, age));
          }
        }
      }
    }

    private void add(double deaths, double exposure, double rate) {
      cells++;
      deviance += Poisson.deviance(deaths, rate * exposure);
      logLikelihood += Poisson.logLikelihood(deaths, rate * exposure);
      if (deaths > 0 && rate > 0) {
        double observed = Math.log(deaths / exposure);
        double error = Math.abs(observed - Math.log(rate));
        positiveCells++;
        squaredError += error * error;
        absoluteError += error;
        relativeError += observed == 0 ? 0 : error / Math.abs(observed);
      }
    }

    Stream<Rows.Statistic> errors() {
      Scope scope = Scope.of(stratum, cause);
      return positiveCells == 0
          ? Stream.empty()
          : Stream.of(
              scope.statistic("log_rate_mse", squaredError / positiveCells),
              scope.statistic("log_rate_mae", absoluteError / positiveCells),
              scope.statistic("log_rate_mape", 100 * relativeError / positiveCells));
    }
  }

  private record Compared(List<Sums> sums, List<FittedExpectancy> expectancies) {}

  private FitDiagnostics() {}

  private static Compared compare(Observations data, StratumFit fit, LifeTable lifeTable) {
    return new Compared(
        IntStream.range(0, data.axes().causeCount())
            .mapToObj(cause -> new Sums(data, fit, cause))
            .toList(),
        fit.fitted().stream().map(rates -> expectancy(data, rates, lifeTable)).toList());
  }

  static Findings of(Experience experience, Fit fit, LifeTable lifeTable) {
    List<Sums> sums = new ArrayList<>();
    List<FittedExpectancy> expectancies = new ArrayList<>();
    for (Compared stratum :
        FitContext.seeded(0)
            .map(experience.strata(), data -> compare(data, fit.get(data.stratum()), lifeTable))) {
      sums.addAll(stratum.sums);
      expectancies.addAll(stratum.expectancies);
    }
    List<Rows.Statistic> statistics =
        Stream.concat(
                fit.estimations().stream().flatMap(estimation -> likelihood(estimation, sums)),
                sums.stream().flatMap(Sums::errors))
            .toList();
    return Findings.of(
            Rows.Statistic.table(statistics),
            Table.lazy(
                "fitted",
                Rows.Fitted.class,
                () ->
                    experience.strata().stream()
                        .flatMap(
                            data ->
                                fit.get(data.stratum()).fitted().stream()
                                    .flatMap(rates -> cells(data, rates).stream()))),
            Table.of("fitted-life-expectancy", FittedExpectancy.class, expectancies),
            Rows.Parameter.table(List.of()),
            Rows.Correlation.table(List.of()))
        .warn(
            fit.estimations().stream()
                .filter(estimation -> !estimation.converged())
                .map(
                    estimation ->
                        estimation.scope()
                            + ": the fit did not converge. Do not rely on its forecast.")
                .toList());
  }

  private static Stream<Rows.Statistic> likelihood(Fit.Estimation estimation, List<Sums> all) {
    Scope scope = estimation.scope();
    List<Sums> covered =
        all.stream().filter(sums -> scope.covers(sums.stratum, sums.cause)).toList();
    double logLikelihood = covered.stream().mapToDouble(sums -> sums.logLikelihood).sum();
    int cells = Math.max(1, covered.stream().mapToInt(sums -> sums.cells).sum());
    return Stream.of(
        scope.statistic("deviance", covered.stream().mapToDouble(sums -> sums.deviance).sum()),
        scope.statistic("log_likelihood", logLikelihood),
        scope.statistic("parameters", estimation.parameters()),
        scope.statistic("aic", 2 * estimation.parameters() - 2 * logLikelihood),
        scope.statistic("bic", Math.log(cells) * estimation.parameters() - 2 * logLikelihood),
        scope.statistic("converged", estimation.converged() ? 1 : 0));
  }

  private static FittedExpectancy expectancy(Observations data, Rates fitted, LifeTable lifeTable) {
    Stratum stratum = data.stratum();
    PeriodTable observed = PeriodTable.of(data.rates(fitted.year()), lifeTable, stratum.sex());
    return new FittedExpectancy(
        stratum.population(),
        stratum.sex(),
        fitted.year(),
        data.axes().ageSpan().first(),
        observed.expectancy(0),
        observed.withRates(fitted).expectancy(0));
  }

  private static List<Rows.Fitted> cells(Observations data, Rates fitted) {
    Rates observed = data.rates(fitted.year());
    return ResultTables.cells(
        data.axes(),
        (cause, age, name) ->
            cell(
                data,
                fitted.year(),
                age,
                name,
                ResultTables.rate(observed, cause, age),
                ResultTables.rate(fitted, cause, age)));
  }

  private static Rows.Fitted cell(
      Observations data, int year, int age, String cause, double observed, double fitted) {
    double exposure = data.exposure(age, year);
    return new Rows.Fitted(
        data.stratum().population(),
        data.stratum().sex(),
        year,
        data.axes().ages().get(age),
        cause,
        observed,
        fitted,
        Poisson.residual(observed * exposure, fitted * exposure));
  }
}
