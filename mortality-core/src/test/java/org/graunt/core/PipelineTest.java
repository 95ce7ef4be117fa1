package org.graunt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.scenario.Shock;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final Synthetic POPULATION =
      Synthetic.standard().ages(AgeBand.singles(80, 87)).volatility(0.02);
  private static final Experience DATA = POPULATION.sampled(1);
  private static final Stratum WOMEN = new Stratum(Synthetic.POPULATION, Sex.FEMALE);
  private static final Pipeline PIPELINE = Pipeline.of(MeanTrend.MODEL).horizon(6).paths(300);

  private static List<Rows.Rate> rates(Pipeline pipeline, Experience data) {
    return pipeline
        .run(data)
        .findings()
        .rows(Rows.Rate.class)
        .filter(row -> row.population().equals(Synthetic.POPULATION))
        .toList();
  }

  @Test
  void centralRatesAreThoseOfAWholeRun() {
    Pipeline pipeline = PIPELINE.jumpOff(JumpOff.OBSERVED);
    Outlook whole = pipeline.run(DATA).outlooks().get(0);

    List<Rates> central = pipeline.centralRates(DATA).get(whole.stratum());

    assertThat(central)
        .hasSize(6)
        .allSatisfy(
            year -> assertThat(year.totals()).containsExactly(whole.rates(year.year()).totals()));
  }

  @Test
  void threadsOrderAndUnrelatedPopulationsChangeNoResult() {
    Observations women = DATA.get(WOMEN);
    Observations stranger =
        Observations.of(
            new Stratum("Other", Sex.MALE),
            women.axes(),
            women.years(),
            women::deaths,
            women::exposure);
    List<Rows.Rate> alone = rates(PIPELINE.threads(1), DATA);
    assertThat(rates(PIPELINE.threads(3), DATA)).isEqualTo(alone);
    assertThat(Set.copyOf(rates(PIPELINE, Experience.of(stranger, DATA.strata().get(1), women))))
        .isEqualTo(Set.copyOf(alone));
    assertThat(rates(PIPELINE.seed(2), DATA)).isNotEqualTo(alone);
  }

  @Test
  void boundsMatchTheClosedFormOfARandomWalk() {
    Projection projection =
        PIPELINE.paths(20_000).horizon(4).run(DATA.ages(80, 81).sexes(Sex.FEMALE));
    double[] k = projection.fit().orElseThrow().get(WOMEN).decoder().indices().get(0).values();
    double variance =
        StatUtils.variance(
            IntStream.range(1, k.length).mapToDouble(t -> k[t] - k[t - 1]).toArray());
    double spread = 1.96 * Math.sqrt(variance * (4 + 16.0 / 19));
    Estimate heart = projection.of(WOMEN).rate(2023, 80, "heart");
    assertThat(Math.log(heart.upper() / heart.value())).isCloseTo(spread, withinPercentage(3));
    assertThat(Math.log(heart.value() / heart.lower())).isCloseTo(spread, withinPercentage(3));
  }

  @Test
  void boundsFromTheIndicesEqualBoundsFromEveryPath() {
    Scenario idle = (frame, paths) -> Stepper.NONE;
    Projection projection = PIPELINE.jumpOff(JumpOff.OBSERVED).scenario("same", idle).run(DATA);
    Estimate probed = projection.of(WOMEN).rate(2025, 83, "cancer");
    Estimate selected = projection.of(WOMEN, "same").rate(2025, 83, "cancer");
    assertThat(probed.lower()).isCloseTo(selected.lower(), withinPercentage(0.01));
    assertThat(probed.upper()).isCloseTo(selected.upper(), withinPercentage(0.01));
  }

  @Test
  void replayedPathsAreThoseBehindTheBounds() {
    Projection projection = PIPELINE.paths(201).level(0.9).run(DATA);
    Outlook women = projection.of(WOMEN);
    double[] seen = new double[201];
    projection.replay(
        (stratum, scenario, year) ->
            (first, count, rates) -> {
              if (stratum.equals(WOMEN) && year == 2025) {
                System.arraycopy(rates[2], 0, seen, first, count);
              }
            });
    assertThat(women.path(150).get(5).total(2)).isEqualTo(seen[150]);
    Arrays.sort(seen);
    assertThat(women.rate(2025, 82, "all").lower()).isCloseTo(seen[10], withinPercentage(1e-4));
  }

  @Test
  void cohortBoundsComeFromTheDiagonalsOfThePaths() {
    Experience banded = Synthetic.banded().volatility(0.02).sampled(1).ages(75, Span.OPEN);
    Outlook women = PIPELINE.paths(21).level(0.9).run(banded).of(WOMEN);
    double[] byPath =
        IntStream.range(0, 21)
            .mapToDouble(path -> diagonalExpectancy(women.path(path)))
            .sorted()
            .toArray();
    Estimate cohort = women.lifeExpectancy(Rows.Basis.COHORT, 2020, 75);
    assertThat(cohort.lower()).isCloseTo(byPath[1], within(1e-5));
    assertThat(cohort.value())
        .isCloseTo(
            diagonalExpectancy(IntStream.range(2020, 2026).mapToObj(women::rates).toList()),
            within(1e-10));
    assertThat(women.lifeExpectancy(Rows.Basis.COHORT, 2021, 75).hasBounds()).isFalse();
  }

  private static double diagonalExpectancy(List<Rates> years) {
    double alive = 1;
    double lived = 0;
    for (int elapsed = 0; elapsed < 15; elapsed++) {
      double m = years.get(Math.min(elapsed, years.size() - 1)).total(elapsed / 5);
      lived += alive * -Math.expm1(-m) / m;
      alive *= Math.exp(-m);
    }
    return lived + alive / years.get(years.size() - 1).total(3);
  }

  @Test
  void sharedDrawsMakeAGainFarMoreCertainThanTheExpectancy() {
    Outlook cure =
        PIPELINE.scenario("cure", Shock.scale(0.9).causes("cancer")).run(DATA).of(WOMEN, "cure");
    Estimate gain = cure.gain(Rows.Basis.PERIOD, 2025, 80);
    Estimate level = cure.lifeExpectancy(2025, 80);
    assertThat(gain.value()).isBetween(gain.lower(), gain.upper());
    assertThat(gain.lower()).isPositive();
    assertThat(gain.upper() - gain.lower()).isLessThan((level.upper() - level.lower()) / 5);
  }

  @Test
  void anObservedJumpOffCarriesTheLastResidualForward() {
    Projection fitted = PIPELINE.paths(0).run(DATA);
    double residual =
        DATA.get(WOMEN).rate(1, 4, 2019)
            / fitted.fit().orElseThrow().get(WOMEN).fitted(2019).rate(1, 4);
    assertThat(
            PIPELINE.paths(0).jumpOff(JumpOff.OBSERVED).run(DATA).of(WOMEN).rates(2024).rate(1, 4))
        .isCloseTo(residual * fitted.of(WOMEN).rates(2024).rate(1, 4), withinPercentage(1e-9));
  }

  @Test
  void theMeanIsTheAverageOfThePaths() {
    Outlook women = PIPELINE.paths(5).central(Central.MEAN).run(DATA).of(WOMEN);
    double mean =
        IntStream.range(0, 5)
            .mapToDouble(path -> women.path(path).get(5).rate(2, 3))
            .average()
            .orElseThrow();
    assertThat(women.rates(2025).rate(2, 3)).isCloseTo(mean, withinPercentage(1e-4));
  }

  @Test
  void aClosureActsOnObservedYearsCentralRatesAndPaths() {
    Outlook women = PIPELINE.closure(Doubling::new).run(DATA).of(WOMEN);
    assertThat(women.rate(2010, 88, "all").value())
        .isEqualTo(2 * DATA.get(WOMEN).rates(2010).total(7));
    assertThat(women.rate(2025, 88, "heart").upper())
        .isCloseTo(2 * women.rate(2025, 87, "heart").upper(), withinPercentage(0.01));
  }

  /** Adds one age, with twice the last rates. */
  private record Doubling(Rates open, Observations data) implements Closure.Closed {
    @Override
    public Rates rates() {
      return Rates.of(
          open.year(),
          open.axes().withAges(AgeBand.singles(80, 88)),
          (cause, age) -> age < 8 ? open.rate(cause, age) : 2 * open.rate(cause, 7));
    }

    @Override
    public int from() {
      return 88;
    }

    @Override
    public void apply(RateBlock paths, RateBlock closed) {
      IntStream.range(0, 3)
          .forEach(
              cause -> Arrays.setAll(closed.row(cause, 8), path -> 2 * paths.row(cause, 7)[path]));
    }
  }

  @Test
  void aFallingExpectancyIsWarnedOfWithItsCause() {
    Experience worsening =
        DATA.map(
            data ->
                data.withDeaths(
                    data.axes().causes(),
                    (cause, age, year) ->
                        data.deaths(cause, age, year)
                            * Math.exp(cause == 1 ? 0.08 * (year - 2000) : 0)));
    assertThat(PIPELINE.paths(0).run(worsening).findings().warnings())
        .anyMatch(warning -> warning.matches(".*female.*falls by.*through cancer.*"));
    assertThat(PIPELINE.paths(0).run(DATA).findings().warnings())
        .noneMatch(warning -> warning.contains("falls by"));
  }

  @Test
  void anUnconvergedFitIsReportedByName() {
    Model stuck =
        (data, context) ->
            new Fit(
                MeanTrend.MODEL.fit(data, context).strata(),
                List.of(new Fit.Estimation(Scope.of(WOMEN, "heart"), 3, false)),
                Findings.NONE);
    assertThat(PIPELINE.model(stuck).paths(0).run(DATA).findings().warnings())
        .anyMatch(warning -> warning.contains("female, heart: the fit did not converge"));
  }

  @Test
  void theDevianceIsTheSumOfSquaredResiduals() {
    Findings findings = PIPELINE.paths(0).run(DATA.sexes(Sex.FEMALE)).findings();
    double squares =
        findings
            .rows(Rows.Fitted.class)
            .filter(row -> !row.cause().equals("all"))
            .mapToDouble(row -> row.residual() * row.residual())
            .sum();
    assertThat(
            findings
                .rows(Rows.Statistic.class)
                .filter(row -> row.statistic().equals("deviance"))
                .findFirst()
                .orElseThrow()
                .value())
        .isCloseTo(squares, withinPercentage(1e-6));
  }

  @Test
  void whatCannotWorkIsRefusedBeforeTheFit() {
    Model model = mock(Model.class);
    Pipeline pipeline = PIPELINE.model(model);
    assertThatThrownBy(() -> pipeline.run(DATA.years(2018, 2019)))
        .hasMessageContaining("too few years");
    assertThatThrownBy(() -> pipeline.scenario("s", Shock.netScale(0)).run(DATA))
        .hasMessageContainingAll("scenarios.s", "copula");
    assertThatThrownBy(() -> pipeline.scenario("s", Shock.scale(0).causes("canser")).run(DATA))
        .hasMessageContaining("'cancer'?");
    assertThatThrownBy(() -> pipeline.paths(2_000_000_000).run(DATA))
        .hasMessageContainingAll("memory", "Reduce paths");
    pipeline.horizon(0).run(DATA);
    verify(model, never()).fit(any(), any());
  }

  @Test
  void removingEveryCauseIsRefused() {
    assertThatThrownBy(() -> PIPELINE.scenario("eternity", Shock.scale(0)).run(DATA))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("eternity", "never end");
  }
}
