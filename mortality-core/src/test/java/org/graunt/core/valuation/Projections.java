package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.core.Pipeline;
import org.graunt.core.model.LogLinear;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.testkit.Synthetic;

/** Projections for the tests of this package, from models that know the truth. */
final class Projections {
  static final Stratum WOMEN = new Stratum(Synthetic.POPULATION, Sex.FEMALE);

  /** Each of the three causes has this rate, at every age and in every year. */
  static final double LEVEL_RATE = 0.01;

  private static final Synthetic POPULATION = Synthetic.standard().volatility(0.02);

  private Projections() {}

  /** Returns a pipeline whose rates never change. */
  static Pipeline level() {
    return pipeline(
            (data, cause, decoder) ->
                decoder.level(cause, byAge(data, age -> Math.log(LEVEL_RATE))))
        .paths(0);
  }

  /** Returns a pipeline whose rates rise with age and follow a random walk for each cause. */
  static Pipeline walking() {
    return pipeline(
            (data, cause, decoder) -> {
              double[] k = data.years().stream().mapToDouble(t -> POPULATION.k(cause, t)).toArray();
              Sex sex = data.stratum().sex();
              Scope scope = Scope.of(data.stratum(), data.axes().causes().get(cause));
              decoder
                  .level(
                      cause, byAge(data, age -> Math.log(POPULATION.rate(sex, cause, age, 2000))))
                  .term(cause, Index.of(scope, "k", data.years(), k), byAge(data, POPULATION::b));
            })
        .horizon(20)
        .paths(201);
  }

  /** Returns ages 60 to 94. */
  static Experience closedAges() {
    return POPULATION.exact();
  }

  /** Returns ages 60 to 94+, so that policies can run for life. */
  static Experience openAges() {
    List<AgeBand> ages = new ArrayList<>(AgeBand.singles(60, 93));
    ages.add(AgeBand.open(94));
    return POPULATION.ages(ages).exact();
  }

  /** Returns a step that halves the first cause. */
  static Scenario halving() {
    return (frame, paths) ->
        (year, rates) -> {
          for (int age = 0; age < rates.axes().ageCount(); age++) {
            Kernels.affine(0, 0.5, rates.row(0, age), rates.row(0, age));
          }
        };
  }

  private interface CauseModel {
    void describe(Observations data, int cause, LogLinear decoder);
  }

  private static Pipeline pipeline(CauseModel model) {
    return Pipeline.of(
        Model.perStratum(
            (data, context) -> {
              LogLinear decoder = LogLinear.on(data.axes());
              IntStream.range(0, data.axes().causeCount())
                  .forEach(cause -> model.describe(data, cause, decoder));
              return new Fit(List.of(decoder.fit(data)), List.of(), Findings.NONE);
            }));
  }

  private static double[] byAge(Observations data, IntToDoubleFunction value) {
    return IntStream.range(0, data.axes().ageCount()).mapToDouble(value).toArray();
  }
}
