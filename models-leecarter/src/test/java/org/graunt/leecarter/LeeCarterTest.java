package org.graunt.leecarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.leecarter.Surfaces.WOMEN;
import static org.graunt.leecarter.Surfaces.fit;
import static org.graunt.leecarter.Surfaces.largestError;
import static org.graunt.leecarter.Surfaces.project;
import static org.graunt.leecarter.Surfaces.rows;
import static org.graunt.leecarter.Surfaces.values;
import static org.graunt.leecarter.Surfaces.women;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.lifetable.ConstantForce;
import org.graunt.core.lifetable.PeriodTable;
import org.graunt.core.model.Bootstrap;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LeeCarterTest {
  private static final Synthetic ONE_CAUSE =
      Synthetic.standard().causes(List.of("heart")).ages(AgeBand.singles(60, 69)).volatility(0.02);
  private static final Experience NOISY = ONE_CAUSE.sampled(1).sexes(Sex.FEMALE);

  /** Adds a second cause to a well-populated one. */
  private static Experience withRareCause(Observations.Deaths rare) {
    return NOISY.map(
        data ->
            data.withDeaths(
                List.of("heart", "rare"),
                (cause, age, year) ->
                    cause == 0 ? data.deaths(0, age, year) : rare.deaths(cause, age, year)));
  }

  @ParameterizedTest
  @EnumSource
  void knownParametersAreRecoveredDespiteMissingCells(LeeCarter.Estimator estimator) {
    Experience holed =
        ONE_CAUSE
            .exact()
            .sexes(Sex.FEMALE)
            .map(
                data ->
                    data.withDeaths(
                        data.axes().causes(),
                        (cause, age, year) ->
                            (age + year) % 6 == 0 ? Double.NaN : data.deaths(cause, age, year)));
    Fit fit = fit(LeeCarter.by(estimator), holed);
    double[] k = Surfaces.YEARS.stream().mapToDouble(year -> ONE_CAUSE.k(0, year)).toArray();
    double mean = DoubleStream.of(k).average().orElseThrow();
    assertThat(values(fit, "b"))
        .containsExactly(IntStream.range(0, 10).mapToDouble(ONE_CAUSE::b).toArray(), within(1e-7));
    assertThat(values(fit, "k"))
        .containsExactly(DoubleStream.of(k).map(value -> value - mean).toArray(), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void twoTermsFitWhatOneCannot(LeeCarter.Estimator estimator) {
    Experience data =
        women((age, year) -> -4 - 0.02 * (year - 2000) + 0.01 * (age - 65) * Math.sin(year));
    Fit two = fit(LeeCarter.by(estimator).rank(2), data);
    assertThat(largestError(fit(LeeCarter.by(estimator), data), data)).isGreaterThan(0.05);
    assertThat(largestError(two, data)).isLessThan(1e-7);
    assertThat(Vectors.dot(values(two, "k1"), values(two, "k2"))).isCloseTo(0, within(1e-8));
    assertThat(two.estimations().get(0).parameters()).isEqualTo(20 + 2 * (20 + 20 - 3));
  }

  @Test
  void aRankBeyondTheDataIsCutAndSaidSo() {
    assertThat(fit(LeeCarter.svd().rank(5), NOISY.ages(60, 62)).findings().warnings())
        .anyMatch(warning -> warning.contains("rank of 3, not 5"));
  }

  @Test
  void agesThatRiseAndFallAlikeKeepFiniteLoadings() {
    Experience data = women((age, year) -> -4 + 0.001 * (age - 69.5) * (year - 2010));
    assertThat(DoubleStream.of(values(fit(LeeCarter.poisson(), data), "b")).map(Math::abs).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(project(LeeCarter.poisson(), data, 11, 0).rates(2030).total(19))
        .isCloseTo(Math.exp(-4 + 0.001 * 9.5 * 20), withinPercentage(1e-4));
  }

  @Test
  void theCommonSlopeChangesTheScaleAndNoRate() {
    Fit sloped =
        fit(LeeCarter.poisson().normalisation(LeeCarter.Normalisation.COMMON_SLOPE), NOISY);
    double[] k = values(sloped, "k");
    assertThat((k[19] - k[0]) / 19).isCloseTo(-0.2, within(1e-12));
    assertThat(sloped.get(WOMEN).fitted(2019).totals())
        .containsExactly(
            fit(LeeCarter.poisson(), NOISY).get(WOMEN).fitted(2019).totals(), within(1e-12));
  }

  @Test
  void adjustingToDeathsMatchesEachYearsTotal() {
    Fit fit = fit(LeeCarter.svd().adjust(LeeCarter.Adjustment.DEATHS), NOISY);
    for (Rates fitted : fit.get(WOMEN).fitted()) {
      // Every age has the same exposure.
      assertThat(DoubleStream.of(fitted.totals()).sum())
          .isCloseTo(
              DoubleStream.of(NOISY.get(WOMEN).rates(fitted.year()).totals()).sum(), within(1e-11));
    }
    assertThat(DoubleStream.of(values(fit, "k")).sum()).isCloseTo(0, within(1e-9));
  }

  @Test
  void adjustingToLifeExpectancyMatchesEachYearsTable() {
    Fit fit = fit(LeeCarter.poisson().adjust(LeeCarter.Adjustment.E0), NOISY);
    for (Rates fitted : fit.get(WOMEN).fitted()) {
      PeriodTable observed =
          PeriodTable.of(NOISY.get(WOMEN).rates(fitted.year()), new ConstantForce(), Sex.FEMALE);
      assertThat(observed.withRates(fitted).expectancy(0))
          .isCloseTo(observed.expectancy(0), within(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource
  void standardErrorsAgreeWithTheBootstrap(LeeCarter.Normalisation normalisation) {
    Model model = LeeCarter.poisson().normalisation(normalisation);
    Fit analytic = fit(model, NOISY);
    Fit resampled = fit(Bootstrap.of(model).samples(400), NOISY);
    for (String name : List.of("a", "b", "k")) {
      double[] expected =
          rows(resampled, name).mapToDouble(Rows.Parameter::standardError).toArray();
      double[] actual = rows(analytic, name).mapToDouble(Rows.Parameter::standardError).toArray();
      for (int i = 0; i < actual.length; i++) {
        // A deviation from 400 samples has an error of 3.5%.
        assertThat(actual[i]).as("%s %s", name, i).isCloseTo(expected[i], withinPercentage(14));
      }
    }
  }

  /** Returns the last year's rates when the model meets the awkward causes itself. */
  private static Rates untreated(Experience data, int horizon) {
    return Pipeline.of(LeeCarter.poisson())
        .treat(List.of())
        .withoutClosure()
        .horizon(horizon)
        .paths(0)
        .run(data)
        .of(Sex.FEMALE)
        .rates(2019 + horizon);
  }

  @Test
  void aNewCauseIsHeldAtItsLastRates() {
    Experience data = withRareCause((cause, age, year) -> year >= 2018 ? 100 * (year - 2017) : 0);
    assertThat(untreated(data, 10).rate(1, 4)).isCloseTo(200 / 200_000.0, within(1e-15));
    assertThat(fit(LeeCarter.poisson(), data).findings().warnings())
        .anyMatch(warning -> warning.endsWith("held for rare."));
  }

  @Test
  void yearsBeforeACauseWasRecordedMakeNoTrend() {
    Experience data = withRareCause((cause, age, year) -> year >= 2005 ? 100 : 0);
    assertThat(untreated(data, 30).rate(1, 4)).isCloseTo(100 / 200_000.0, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void suppressedCountsDoNotExplode(LeeCarter.Estimator estimator) {
    Experience data =
        withRareCause((cause, age, year) -> age > 5 ? 0 : year > 2008 && year % 3 > 0 ? 12 : age);
    Outlook outlook = project(LeeCarter.by(estimator), data, 30, 128);
    assertThat(outlook.rate(2049, 60, "rare").upper()).isBetween(1e-6, 2e-3);
    assertThat(outlook.rate(2049, 69, "rare").upper()).isLessThan(1e-8);
  }

  @Test
  void aCauseThatIsMissingInTheLastYearStillHasRatesToJumpOffFrom() {
    Experience data =
        withRareCause((cause, age, year) -> year == 2019 ? Double.NaN : 500 - 10 * (year - 2000));
    assertThat(fit(LeeCarter.poisson(), data).get(WOMEN).fitted(2019).rate(1, 0))
        .isCloseTo(320 / 200_000.0, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void aYearThatLacksItsOnlyMovingAgeDoesNotRunAway(LeeCarter.Estimator estimator) {
    Experience data =
        women(
            (age, year) -> {
              if (age == 60) {
                return year == 2010 ? Double.NaN : -4 - 0.05 * (year - 2000);
              }
              return -4 - 0.0001 * (year - 2000) + (year == 2010 ? 0.01 : 0);
            });
    Fit fit = fit(LeeCarter.by(estimator), data);
    assertThat(fit.get(WOMEN).fitted(2010).total(0)).isCloseTo(Math.exp(-4.5), withinPercentage(1));
    assertThat(fit.findings().warnings()).anyMatch(warning -> warning.contains("interpolated"));
  }

  @Test
  void anAgeWithoutExposureFollowsItsNeighbour() {
    Observations full = NOISY.get(WOMEN);
    Observations cut =
        Observations.of(
            WOMEN,
            full.axes(),
            full.years(),
            (cause, age, year) -> age == 9 ? 0 : full.deaths(cause, age, year),
            (age, year) -> age == 9 ? 0 : full.exposure(age, year));
    Rates fitted = fit(LeeCarter.poisson(), Experience.of(cut)).get(WOMEN).fitted(2019);
    assertThat(fitted.total(9)).isPositive().isEqualTo(fitted.total(8));
  }
}
