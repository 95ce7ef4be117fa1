package org.graunt.core.valuation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Central;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.core.closure.ConstantShares;
import org.graunt.core.closure.LawClosure;
import org.graunt.core.internal.pricing.Account;
import org.graunt.core.internal.pricing.Cohort;
import org.graunt.core.model.Bootstrap;
import org.graunt.numerics.fit.Poisson;

/**
 * The one-year view of Richards, Currie and Ritchie: how far one more year of the population's data
 * may move the reserve.
 *
 * <p>Each refit simulates next year's rates, and deaths on the last exposures. The model is fitted
 * again with that year added. The book is valued at the same date as before, on the simulated year
 * and then the new central projection.
 */
final class OneYear {
  private final Projection projection;
  private final Holdings holdings;
  private final Account reserve;
  private final Projection nextYear;
  private final Pipeline refitter;

  private OneYear(Projection projection, Holdings holdings, Account reserve, int refits) {
    this.projection = projection;
    this.holdings = holdings;
    this.reserve = reserve;
    Pipeline plain =
        projection
            .pipeline()
            .withoutScenarios()
            .withoutAnalyses()
            .central(Central.PATH)
            .progress(Progress.SILENT);
    this.nextYear =
        plain
            .withoutAssumptions()
            .withoutClosure()
            .horizon(1)
            .paths(refits)
            .run(projection.experience(), projection.fit().orElseThrow());
    // Bootstrap samples widen the paths, and leave the central one as it is.
    Model model = plain.model() instanceof Bootstrap wrapper ? wrapper.model() : plain.model();
    this.refitter = withPlainShares(plain).model(model).horizon(Math.max(1, plain.horizon() - 1));
  }

  /** A value needs only a closure's totals, and fitting the causes' shares is most of its cost. */
  private static Pipeline withPlainShares(Pipeline pipeline) {
    return pipeline.closure().orElse(null) instanceof LawClosure law
        ? pipeline.closure(law.shares(new ConstantShares()))
        : pipeline;
  }

  static void check(Cohorts cohorts) {
    if (cohorts.strata().isEmpty()) {
      throw new BadInputException(
              "it refits the study's model, and no policy follows that model's projection.",
              "Remove oneYear, or give the study data and leave out the basis's improvement.")
          .at("portfolio.oneYear");
    }
  }

  /** Returns the row {@code one_year} of {@code capital}. */
  static Findings of(
      Projection projection, Holdings holdings, Account reserve, int refits, double quantile) {
    if (projection.pipeline().model().isDeterministic()) {
      throw new BadInputException(
              "it simulates next year's rates, and the model is deterministic.",
              "Remove oneYear, or choose a model with simulated paths.")
          .at("portfolio.oneYear");
    }
    OneYear view = new OneYear(projection, holdings, reserve, refits);
    FitContext context = FitContext.seeded(projection.pipeline().seed()).derive("one year");
    double[] values =
        context
            .map(IntStream.range(0, refits).boxed().toList(), path -> view.revalue(path, context))
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    PathValues reserves = new PathValues(values);
    double loss = reserves.quantile(quantile) - DoubleStream.of(values).average().orElseThrow();
    return Findings.of(
            Table.of(
                "capital",
                Valuation.Capital.class,
                List.of(new Valuation.Capital("one_year", loss))))
        .warn(reserves.thinness(quantile, "refits"));
  }

  private double revalue(int path, FitContext context) {
    Map<Stratum, Rates> simulated = new HashMap<>();
    Experience longer =
        projection
            .experience()
            .map(
                data -> {
                  Rates rates = nextYear.of(data.stratum()).path(path).get(0);
                  simulated.put(data.stratum(), rates);
                  return extended(data, rates, context.random(data.stratum() + ", " + path));
                });
    try {
      Map<Stratum, List<Rates>> refit = refitter.centralRates(longer);
      return holdings
          .future(stratum -> totals(refit, Objects.requireNonNull(simulated.get(stratum)), stratum))
          .value(reserve);
    } catch (BadInputException e) {
      throw e.at("portfolio.oneYear, refit " + (path + 1));
    }
  }

  private static Observations extended(Observations data, Rates rates, RandomGenerator random) {
    int next = rates.year();
    double[] exposures = data.weights(next);
    return Observations.of(
            data.stratum(),
            data.axes(),
            new Span(data.years().first(), next),
            (cause, age, year) -> {
              if (year < next) {
                return data.deaths(cause, age, year);
              }
              double mean = rates.rate(cause, age) * exposures[age];
              return Double.isNaN(mean) ? mean : Poisson.draw(mean, random);
            },
            (age, year) -> year < next ? data.exposure(age, year) : exposures[age])
        .excludeYears(data.excludedYears());
  }

  /** The simulated year has the data's ages, so a closure's ages take the nearest one's shock. */
  private Cohort.Totals totals(Map<Stratum, List<Rates>> refit, Rates simulated, Stratum stratum) {
    Rates expected = nextYear.of(stratum).rates(simulated.year());
    Rates closed = projection.of(stratum).rates(simulated.year());
    Span ages = simulated.axes().ageSpan();
    Rates first =
        Rates.of(
            simulated.year(),
            closed.axes(),
            (cause, band) -> {
              int age = closed.axes().ages().get(band).first();
              int near =
                  simulated.axes().bandOf(Math.max(ages.first(), Math.min(age, ages.last())));
              double shock = simulated.total(near) / expected.total(near);
              return closed.rate(cause, band) * (Double.isFinite(shock) ? shock : 1);
            });
    return Cohort.Totals.of(
        Stream.concat(Stream.of(first), Objects.requireNonNull(refit.get(stratum)).stream())
            .toList());
  }
}
