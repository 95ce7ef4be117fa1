package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import java.util.stream.DoubleStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.StratumFit;
import org.junit.jupiter.api.Test;

/** What every {@link Model} promises. Extend this class in a test, and return the model. */
public abstract class ModelContract {
  private static final Stratum WOMEN = new Stratum(Synthetic.POPULATION, Sex.FEMALE);
  private static final int HORIZON = 5;

  protected ModelContract() {}

  protected abstract Model model();

  /** Returns the population to fit. Override it for a model that needs other ages or years. */
  protected Synthetic population() {
    return Synthetic.standard().ages(AgeBand.singles(60, 74));
  }

  /** Returns how far, in percent, fitted and projected all-cause rates may lie from the truth. */
  protected double tolerancePercent() {
    return 15;
  }

  @Test
  void everyStratumIsFittedOnItsOwnAxesAndYears() {
    Experience experience = population().sampled(1);
    Fit fit = fit(experience);
    for (Observations data : experience.strata()) {
      StratumFit fitted = fit.get(data.stratum());
      assertThat(fitted.axes()).isEqualTo(data.axes());
      assertThat(fitted.fitted())
          .extracting(Rates::year)
          .isEqualTo(data.years().stream().boxed().toList());
      assertThat(fitted.decoder().indices())
          .allMatch(index -> index.years().last() == data.years().last());
    }
    assertThat(fit.estimations()).isNotEmpty().allMatch(Fit.Estimation::converged);
    int last = experience.get(WOMEN).years().last();
    assertNearTheTruth(fit.get(WOMEN).fitted(last));
  }

  @Test
  void aSteadyTrendGoesOn() {
    assertProjectsTheTruth(population().sampled(2));
  }

  @Test
  void excludedYearsHaveNoWeight() {
    Experience clean = population().sampled(3);
    Span years = clean.get(WOMEN).years();
    Set<Integer> shocks = Set.of(years.last() - 6, years.last());
    assertProjectsTheTruth(
        change(
                clean,
                (data, cause, age, year) ->
                    data.deaths(cause, age, year) * (shocks.contains(year) ? 5 : 1))
            .excludeYears(shocks));
  }

  @Test
  void aMissingCellIsNotReadAsZero() {
    assertProjectsTheTruth(
        change(
            population().sampled(4),
            (data, cause, age, year) ->
                cause == 0 && age == 2 && year % 7 == 3
                    ? Double.NaN
                    : data.deaths(cause, age, year)));
  }

  @Test
  void aSmallPopulationGivesFiniteRatesOnEveryPath() {
    Experience experience = population().exposure(1500).sampled(5);
    for (RateBlock block :
        Futures.decode(fit(experience), experience.get(WOMEN), HORIZON, 9, Futures.normal(1))) {
      for (int path = 0; path < block.paths(); path++) {
        assertThat(DoubleStream.of(block.path(path, 0).totals()))
            .allMatch(rate -> rate > 0 && rate < 10);
      }
    }
  }

  @Test
  void oneSeedGivesOneResultInBlocksOfAnySize() {
    Experience experience = population().sampled(6);
    Observations data = experience.get(WOMEN);
    Rates alone =
        Futures.decode(fit(experience), data, 2, 1, Forecaster.Shocks.ZERO).get(1).path(0, 0);
    Rates among =
        Futures.decode(fit(experience), data, 2, 19, Forecaster.Shocks.ZERO).get(1).path(11, 0);
    assertThat(among.totals()).containsExactly(alone.totals(), within(pathTolerance()));
  }

  /** Returns how far a simulated rate may lie from the central one when no shock parts them. */
  protected double pathTolerance() {
    return 1e-9;
  }

  private interface Change {
    double deaths(Observations data, int cause, int age, int year);
  }

  private static Experience change(Experience experience, Change change) {
    return experience.map(
        data ->
            data.withDeaths(
                data.axes().causes(), (cause, age, year) -> change.deaths(data, cause, age, year)));
  }

  private Fit fit(Experience experience) {
    return model().fit(experience, FitContext.seeded(1));
  }

  private void assertProjectsTheTruth(Experience experience) {
    Observations data = experience.get(WOMEN);
    RateBlock last =
        Futures.decode(fit(experience), data, HORIZON, 1, Forecaster.Shocks.ZERO).get(HORIZON - 1);
    assertNearTheTruth(last.path(0, data.years().last() + HORIZON));
  }

  private void assertNearTheTruth(Rates rates) {
    Synthetic population = population();
    Rates truth =
        Rates.of(
            rates.year(),
            rates.axes(),
            (cause, age) -> population.rate(Sex.FEMALE, cause, age, rates.year()));
    for (int age = 0; age < rates.axes().ageCount(); age++) {
      assertThat(rates.total(age))
          .as("the all-cause rate at age %s in %s", rates.axes().ages().get(age), rates.year())
          .isCloseTo(truth.total(age), withinPercentage(tolerancePercent()));
    }
  }
}
