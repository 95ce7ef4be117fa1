package org.graunt.coda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.coda.Fixtures.SMALL;
import static org.graunt.coda.Fixtures.TOTAL;
import static org.graunt.coda.Fixtures.WOMEN;
import static org.graunt.coda.Fixtures.fit;
import static org.graunt.coda.Fixtures.pipeline;
import static org.graunt.coda.Fixtures.variants;
import static org.graunt.coda.Fixtures.women;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.closure.kannisto.Kannisto;
import org.graunt.core.JumpOff;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.forecast.LocalTrend;
import org.graunt.core.scenario.Shock;
import org.graunt.io.MortalityFiles;
import org.graunt.testkit.SharedData;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class CodaTest {
  private static final Experience NOISY = women(SMALL.volatility(0.02), 1);

  @Test
  void logLinearSharesAreForecastExactlyAtRankOne() {
    for (Coda.Trend trend : Coda.Trend.values()) {
      Projection projection = pipeline(Coda.shares(TOTAL).trend(trend).rank(1)).run(SMALL.exact());
      Rates truth =
          Rates.of(2029, SMALL.axes(), (cause, age) -> SMALL.rate(Sex.FEMALE, cause, age, 2029));
      Rates forecast = projection.of(WOMEN).rates(2029);
      for (int cause = 0; cause < 3; cause++) {
        assertThat(forecast.rate(cause, 4) / forecast.total(4))
            .isCloseTo(truth.rate(cause, 4) / truth.total(4), within(1e-10));
      }
    }
  }

  @Property(tries = 10, seed = "1")
  void causesAddUpToTheTotalModelsForecast(
      @ForAll long seed, @ForAll Coda.Trend trend, @ForAll Coda.Uncertainty uncertainty) {
    Experience data = women(SMALL.exposure(3000), seed);
    Model model = Coda.shares(TOTAL).trend(trend).uncertainty(uncertainty);
    assertThat(pipeline(model).run(data).of(WOMEN).rates(2029).totals())
        .containsExactly(
            pipeline(TOTAL).run(data.allCauses()).of(WOMEN).rates(2029).totals(), within(1e-13));
  }

  @Test
  void lifeTableDeathsAtFullRankGiveTheObservedRatesBack() {
    Experience data = women(Synthetic.banded().years(2000, 2005), 2);
    for (Coda.Trend trend : Coda.Trend.values()) {
      Rates fitted = fit(Coda.deaths().trend(trend).rank(5), data).get(WOMEN).fitted(2003);
      for (int age = 0; age < fitted.axes().ageCount(); age++) {
        assertThat(fitted.rate(1, age))
            .isCloseTo(data.get(WOMEN).rate(1, age, 2003), withinPercentage(1e-7));
      }
    }
  }

  @Test
  void everyRankReportsItsShareOfTheVariance() {
    Findings findings = fit(Coda.shares(TOTAL), NOISY).findings();
    List<Coda.Explained> ranks = findings.rows(Coda.Explained.class).toList();
    assertThat(ranks)
        .hasSize(6 * 2)
        .isSortedAccordingTo(Comparator.comparing(Coda.Explained::explained).reversed());
    assertThat(ranks.get(11).cumulative()).isCloseTo(1, within(1e-12));
    assertThat(findings.rows(Rows.Statistic.class))
        .containsExactly(
            Scope.of(WOMEN).statistic("explained", ranks.get(2).cumulative()),
            Scope.of(WOMEN).statistic("total_explained", 0.5));
  }

  @Test
  void transfersIntoACauseAddUpToTheSlopeOfItsShare() {
    for (Coda model : variants()) {
      Projection projection = pipeline(model).run(NOISY);
      Rates before = projection.fit().orElseThrow().get(WOMEN).fitted(2019);
      Rates after = projection.of(WOMEN).rates(2020);
      List<Coda.Transfer> flows =
          projection
              .findings()
              .rows(Coda.Transfer.class)
              .filter(flow -> flow.age().first() == 60)
              .toList();
      assertThat(flows.stream().mapToDouble(Coda.Transfer::transfer).sum())
          .isCloseTo(0, within(1e-15));
      assertThat(
              flows.stream()
                  .filter(flow -> flow.to().equals("heart"))
                  .mapToDouble(Coda.Transfer::transfer)
                  .sum())
          .isCloseTo(
              after.rate(0, 0) / after.total(0) - before.rate(0, 0) / before.total(0),
              withinPercentage(2));
    }
  }

  @Test
  void theIndicatorMovesEachCauseAlongItsFirstLoadingAlone() {
    Projection projection =
        pipeline(Coda.shares(TOTAL).uncertainty(Coda.Uncertainty.INDICATOR)).paths(8).run(NOISY);
    double[] loadings =
        projection
            .findings()
            .rows(Rows.Parameter.class)
            .filter(row -> row.parameter().equals("beta1"))
            .mapToDouble(Rows.Parameter::value)
            .toArray();
    Rates central = projection.of(WOMEN).rates(2029);
    Rates path = projection.of(WOMEN).path(3).get(9);
    double shock = Math.log(path.rate(0, 0) / central.rate(0, 0)) / loadings[0];
    assertThat(Math.abs(shock)).isGreaterThan(1e-3);
    for (int cell = 0; cell < loadings.length; cell++) {
      assertThat(path.rate(cell / 6, cell % 6))
          .isCloseTo(
              central.rate(cell / 6, cell % 6) * Math.exp(loadings[cell] * shock),
              withinPercentage(1e-8));
    }
  }

  @Test
  void jointPathsVaryInTheTotalAndInTheShares() {
    Outlook outlook = pipeline(Coda.shares(TOTAL)).paths(8).run(NOISY).of(WOMEN);
    Rates one = outlook.path(0).get(9);
    Rates other = outlook.path(1).get(9);
    assertThat(one.total(0)).isNotCloseTo(other.total(0), withinPercentage(0.01));
    assertThat(one.rate(0, 0) / one.total(0))
        .isNotCloseTo(other.rate(0, 0) / other.total(0), withinPercentage(0.01));
  }

  @Test
  void aNewCauseKeepsItsLastShareAndAnAbsentOneStaysAtZero() {
    Experience data =
        NOISY.map(
            old ->
                old.withDeaths(
                    List.of("new", "heart", "cancer", "none"),
                    (cause, age, year) ->
                        cause == 3 || (cause == 0 && year < 2019)
                            ? 0
                            : old.deaths(cause, age, year)));
    Rates last = data.get(WOMEN).rates(2019);
    for (Coda model : variants()) {
      Projection projection = pipeline(model).treat(List.of()).run(data);
      Rates rates = projection.of(WOMEN).rates(2029);
      assertThat(rates.rate(0, 2) / rates.total(2))
          .isCloseTo(last.rate(0, 2) / last.total(2), within(1e-12));
      assertThat(rates.rate(3, 2)).isZero();
      assertThat(projection.findings().warnings())
          .anyMatch(warning -> warning.contains("new has deaths in fewer than half"));
    }
  }

  @Test
  void aCauseMissingInTheLastYearIsFilledInAndReported() {
    Experience data =
        NOISY.map(
            old ->
                old.withDeaths(
                    old.axes().causes(),
                    (cause, age, year) ->
                        cause == 1 && year == 2019 ? Double.NaN : old.deaths(cause, age, year)));
    Projection projection = pipeline(Coda.shares(TOTAL)).jumpOff(JumpOff.OBSERVED).run(data);
    assertThat(projection.of(WOMEN).rates(2020).rate(1, 3))
        .isCloseTo(NOISY.get(WOMEN).rate(1, 3, 2019), withinPercentage(20));
    assertThat(projection.findings().warnings())
        .anyMatch(warning -> warning.contains("6 missing rates"));
  }

  @Test
  void oneCauseLeavesTheTotalModelAlone() {
    Experience sums = NOISY.allCauses();
    for (Coda model : variants().subList(0, 4)) {
      Projection projection = pipeline(model).paths(8).run(sums);
      assertThat(projection.of(WOMEN).rates(2029).totals())
          .containsExactly(pipeline(TOTAL).run(sums).of(WOMEN).rates(2029).totals(), within(1e-14));
      assertThat(projection.findings().warnings())
          .anyMatch(warning -> warning.contains("only one cause"));
    }
  }

  @Test
  void aRankAboveWhatTheDataAllowIsRefusedUnlessItIsTheDefault() {
    Experience threeYears = NOISY.years(2017, 2019);
    assertThatThrownBy(() -> fit(Coda.deaths().rank(3), threeYears))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Synthetica, female", "rank is 3", "at most 2");
    assertThat(fit(Coda.deaths(), threeYears).get(WOMEN).decoder().indices()).hasSize(2);
  }

  @Test
  void theIndicatorNeedsATotal() {
    assertThatThrownBy(() -> Coda.deaths().uncertainty(Coda.Uncertainty.INDICATOR))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("basis: deaths");
  }

  @Test
  void everyVariantWorksWithAClosureAScenarioAndAnotherForecaster() {
    Experience data = women(Synthetic.banded().volatility(0.01), 3).excludeYears(List.of(2010));
    for (Coda model : variants()) {
      Projection projection =
          pipeline(model)
              .horizon(3)
              .paths(64)
              .forecaster(LocalTrend.estimated())
              .jumpOff(JumpOff.OBSERVED)
              .closure(new Kannisto())
              .scenario("cure", Shock.scale(0).causes("cancer"))
              .run(data);
      Estimate baseline = projection.of(WOMEN).lifeExpectancy(2022, 65);
      assertThat(baseline.value()).isStrictlyBetween(baseline.lower(), baseline.upper());
      assertThat(projection.of(WOMEN, "cure").lifeExpectancy(2022, 65).value())
          .isGreaterThan(baseline.value() + 1);
    }
  }

  @Test
  void sparseDanishCausesGiveABelievableLifeExpectancy() {
    Experience denmark =
        MortalityFiles.read(SharedData.file("tidy/dnk_who15_1994_2014.csv")).sexes(Sex.FEMALE);
    for (Coda model : List.of(Coda.shares(Coda.deaths()), Coda.deaths().trend(Coda.Trend.MULTI))) {
      Projection projection = pipeline(model).run(denmark);
      assertThat(projection.of(Sex.FEMALE).lifeExpectancy(2024, 0).value()).isBetween(82.0, 86.0);
      assertThat(projection.findings().warnings())
          .anyMatch(warning -> warning.contains("half a death"));
    }
  }
}
