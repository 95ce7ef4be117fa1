package org.graunt.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.multinomial.Fixtures.SAMPLE;
import static org.graunt.multinomial.Fixtures.SMALL;
import static org.graunt.multinomial.Fixtures.WOMEN;
import static org.graunt.multinomial.Fixtures.changed;
import static org.graunt.multinomial.Fixtures.fit;
import static org.graunt.multinomial.Fixtures.pipeline;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.spi.Fit;
import org.graunt.closure.kannisto.Kannisto;
import org.graunt.core.JumpOff;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.forecast.LocalTrend;
import org.graunt.core.forecast.RandomWalk;
import org.graunt.core.scenario.Shock;
import org.graunt.io.MortalityFiles;
import org.graunt.testkit.SharedData;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class MultinomialTest {
  private static final Multinomial ML = Multinomial.maximumLikelihood();

  @Test
  void exactLogitsAndTheOpenBandsLogRatesAreCarriedOn() {
    Axes axes =
        new Axes(
            List.of("a", "b"), List.of(new AgeBand(75, 79), new AgeBand(80, 84), AgeBand.open(85)));
    Experience exact =
        Experience.of(
            Observations.of(
                WOMEN,
                axes,
                new Span(2000, 2009),
                (cause, age, year) -> 1e5 * rate(cause, age, year),
                (age, year) -> 1e5));
    for (Multinomial model : List.of(ML, Multinomial.leastSquares())) {
      Rates forecast =
          pipeline(model.formula("cause + age + log(year)")).run(exact).of(WOMEN).rates(2019);
      for (int age = 0; age < 3; age++) {
        assertThat(forecast.rate(1, age)).isCloseTo(rate(1, age, 2019), withinPercentage(1e-7));
      }
    }
  }

  private static double rate(int cause, int age, int year) {
    IntToDoubleFunction odds =
        i -> Math.exp(-2 + 0.4 * i + 0.3 * age - 0.2 * Math.log(year - 1999));
    double sum = odds.applyAsDouble(0) + odds.applyAsDouble(1);
    double q = odds.applyAsDouble(cause) / (1 + sum);
    return age == 2 ? odds.applyAsDouble(cause) : q / (5 * (1 - sum / (1 + sum) / 2));
  }

  @Test
  void separationIsShrunkAndReported() {
    Experience data =
        changed(
            (cause, age, year, old) ->
                cause != 0 || age > 1 ? old : age == 1 && year == 2019 ? 10 : 0);
    Projection projection = pipeline(ML).horizon(60).run(data);
    double exposure = data.get(WOMEN).exposure(0, 2019);
    assertThat(projection.of(WOMEN).rates(2079).rate(0, 0) * exposure)
        .isCloseTo(0.05, withinPercentage(2));
    assertThat(projection.of(WOMEN).rates(2079).rate(0, 1) * exposure)
        .isCloseTo(1, withinPercentage(2));
    assertThat(projection.findings().warnings())
        .anyMatch(text -> text.contains("separation"))
        .anyMatch(text -> text.contains("very few deaths"));
  }

  @Test
  void aBandWithoutSurvivorsIsModelledByItsLogRates() {
    Experience data = changed((cause, age, year, old) -> age == 3 ? 200_000 : old);
    Projection projection = pipeline(ML).run(data);
    assertThat(projection.of(WOMEN).rates(2029).total(3)).isCloseTo(3, within(1e-8));
    assertThat(projection.findings().warnings())
        .anyMatch(text -> text.contains("[63] have no survivors"));
  }

  @Test
  void aNewCauseKeepsItsLastRatesAndAnAbsentOneStaysAtZero() {
    Experience data =
        changed((cause, age, year, old) -> cause == 0 || (cause == 1 && year < 2019) ? 0 : old);
    Projection projection = pipeline(ML).treat(List.of()).paths(16).run(data);
    assertThat(projection.of(WOMEN).rates(2029).rate(0, 2)).isZero();
    assertThat(projection.of(WOMEN).rates(2029).rate(1, 2))
        .isEqualTo(data.get(WOMEN).rate(1, 2, 2019));
    assertThat(projection.findings().warnings())
        .anyMatch(text -> text.contains("cancer has deaths in fewer than half"));
  }

  @Test
  void oneCauseAtOneAgeIsABinomialRegression() {
    Fit fit = fit(ML, SAMPLE.allCauses().ages(60, 60));
    assertThat(fit.findings().rows(Multinomial.Coefficient.class))
        .extracting(Multinomial.Coefficient::term)
        .containsExactly("intercept", "year");
  }

  @Test
  void aFormulaThatTheDataCannotDetermineIsRefused() {
    assertThatThrownBy(() -> fit(ML.formula("year * log(year)"), SAMPLE.years(2017, 2019)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("rank-deficient", "3 years");
    assertThatThrownBy(
            () -> fit(ML.formula("cause * age * (year + log(year))"), SAMPLE.years(2017, 2019)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("36 coefficients for 36 observations");
    assertThatThrownBy(
            () ->
                fit(
                    ML,
                    changed((cause, age, year, old) -> age == 2 && cause == 1 ? Double.NaN : old)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Synthetica, female", "rank-deficient", "at age 62");
  }

  @Property(tries = 25, seed = "1")
  void tinyPopulationsConvergeToBoundedRates(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int formula) {
    Experience data = SMALL.exposure(300).sampled(seed).sexes(Sex.FEMALE);
    Projection projection =
        pipeline(
                ML.formula(
                    List.of("cause * age * year", "(cause + age) * log(year)", "cause * age + year")
                        .get(formula)))
            .run(data);
    assertThat(projection.fit().orElseThrow().estimations()).allMatch(Fit.Estimation::converged);
    assertThat(projection.of(WOMEN).rates(2029).total(0)).isStrictlyBetween(0.0, 0.2);
  }

  private static double width(Experience data) {
    Estimate rate = pipeline(ML).paths(1000).run(data).of(WOMEN).rate(2022, 61, "heart");
    return Math.log(rate.upper() / rate.lower());
  }

  @Test
  void intervalsWidenWithFewDeathsAndWithOverdispersion() {
    double national = width(SMALL.exposure(1e8).sampled(1));
    assertThat(width(SMALL.exposure(1e4).sampled(1))).isGreaterThan(3 * national);
    assertThat(width(SMALL.exposure(1e8).volatility(0.05).sampled(1))).isGreaterThan(2 * national);
  }

  @Test
  void aNamedForecasterMovesTheCentralPathByTheDriftOfTheResiduals() {
    Multinomial flat = ML.formula("cause * age");
    Experience data = SMALL.exposure(1e9).exact();
    Outlook own = pipeline(flat).run(data).of(WOMEN);
    Outlook walked = pipeline(flat).forecaster(RandomWalk.withDrift()).run(data).of(WOMEN);
    assertThat(own.rates(2029).rate(0, 0))
        .isCloseTo(own.rates(2020).rate(0, 0), withinPercentage(1e-9));
    assertThat(Math.log(walked.rates(2029).rate(0, 0) / own.rates(2029).rate(0, 0)))
        .isCloseTo(-0.25, within(0.02));
  }

  @Test
  void itWorksWithAClosureAScenarioAndAnObservedJumpOff() {
    Experience data =
        Synthetic.banded().volatility(0.01).sampled(3).excludeYears(List.of(2010, 2019));
    Projection projection =
        pipeline(ML)
            .horizon(3)
            .paths(64)
            .forecaster(LocalTrend.estimated())
            .jumpOff(JumpOff.OBSERVED)
            .closure(new Kannisto())
            .scenario("cure", Shock.odds(0).causes("cancer"))
            .run(data);
    Estimate baseline = projection.of(WOMEN).lifeExpectancy(2022, 65);
    assertThat(baseline.value()).isStrictlyBetween(baseline.lower(), baseline.upper());
    assertThat(projection.of(WOMEN, "cure").lifeExpectancy(2022, 65).value())
        .isGreaterThan(baseline.value() + 1);
  }

  @Test
  void intervalsCoverHeldOutDanishRates() {
    Experience denmark =
        MortalityFiles.read(SharedData.file("tidy/dnk_who15_1994_2014.csv")).sexes(Sex.FEMALE);
    Observations data = denmark.strata().get(0);
    Outlook outlook =
        pipeline(ML).horizon(5).paths(512).run(denmark.years(1994, 2009)).of(Sex.FEMALE);
    DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
    for (int cause = 0; cause < data.axes().causeCount(); cause++) {
      for (int age = 0; age < data.axes().ageCount(); age++) {
        Estimate rate =
            outlook.rate(
                2014, data.axes().ages().get(age).first(), data.axes().causes().get(cause));
        double observed = data.rate(cause, age, 2014);
        if (rate.value() * data.exposure(age, 2014) >= 100) {
          covered.accept(rate.lower() <= observed && observed <= rate.upper() ? 1 : 0);
        }
      }
    }
    assertThat(covered.getCount()).isGreaterThan(40);
    assertThat(covered.getAverage()).isGreaterThan(0.85);
  }
}
