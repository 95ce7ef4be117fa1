package org.graunt.core.internal.treatment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.core.JumpOff;
import org.graunt.core.MeanTrend;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class TreatmentTest {
  private static final Synthetic POPULATION = Synthetic.standard().ages(AgeBand.singles(70, 75));
  private static final Observations CLEAN = POPULATION.exact().sexes(Sex.FEMALE).strata().get(0);
  private static final Set<AwkwardCause> ALL = Set.of(AwkwardCause.values());

  private interface Deaths {
    double at(int cause, int age, int year);
  }

  private static Experience with(Deaths deaths, String... more) {
    List<String> causes = Stream.concat(CLEAN.axes().causes().stream(), Stream.of(more)).toList();
    return Experience.of(CLEAN.withDeaths(causes, deaths::at));
  }

  private static Treatment treat(Experience data, Integer... breaks) {
    return Treatment.of(data, MeanTrend.MODEL, ALL, List.of(breaks));
  }

  private static Observations seen(Treatment treatment) {
    return treatment.treated().strata().get(0);
  }

  private static double total(Observations data, int age, int year) {
    return IntStream.range(0, data.axes().causeCount())
        .mapToDouble(cause -> data.deaths(cause, age, year))
        .sum();
  }

  /** A tenth of all deaths goes to a fourth cause in the years that have it. */
  private static Experience recoded(IntPredicate inUse) {
    return with(
        (cause, age, year) -> {
          double share = inUse.test(year) ? 0.1 : 0;
          return cause == 3
              ? share * total(CLEAN, age, year)
              : (1 - share) * CLEAN.deaths(cause, age, year);
        },
        "extra");
  }

  private static Experience pandemic() {
    return with(
        (cause, age, year) ->
            cause < 3
                ? CLEAN.deaths(cause, age, year)
                : year == 2019 ? 0.15 * total(CLEAN, age, year) : 0,
        "plague");
  }

  @Test
  void ordinaryDataAreLeftAlone() {
    for (int seed = 0; seed < 20; seed++) {
      Experience data =
          POPULATION.volatility(0.02).exposure(seed % 2 == 0 ? 300 : 200_000).sampled(seed);
      assertThat(treat(data).treated().strata()).containsExactlyElementsOf(data.strata());
    }
  }

  @Test
  void aNewCauseGetsItsShareOfTheEarlierYears() {
    Observations seen = seen(treat(recoded(year -> year >= 2008)));
    assertThat(total(seen, 2, 2001)).isCloseTo(total(CLEAN, 2, 2001), withinPercentage(1e-9));
    assertThat(seen.deaths(3, 2, 2001)).isCloseTo(0.1 * total(CLEAN, 2, 2001), withinPercentage(5));
  }

  @Test
  void aRetiredCauseGivesItsDeathsToTheOthers() {
    Observations seen = seen(treat(recoded(year -> year < 2008)));
    assertThat(seen.deaths(3, 2, 2001)).isZero();
    assertThat(seen.deaths(0, 2, 2001)).isCloseTo(CLEAN.deaths(0, 2, 2001), withinPercentage(2));
  }

  /** Before 2010, a part of the second cause was coded as the first. */
  private static Experience moved(double part) {
    return with(
        (cause, age, year) ->
            CLEAN.deaths(cause, age, year)
                + (year < 2010 && cause < 2
                    ? (1 - 2 * cause) * part * CLEAN.deaths(1, age, year)
                    : 0));
  }

  @Test
  void aLargeJumpIsFoundAndASmallOneCanBeNamed() {
    assertThat(treat(moved(0.1)).findings().warnings()).isEmpty();
    for (Treatment treatment : List.of(treat(moved(0.5)), treat(moved(0.1), 2010))) {
      for (int cause = 0; cause < 3; cause++) {
        assertThat(seen(treatment).deaths(cause, 2, 2009))
            .isCloseTo(CLEAN.deaths(cause, 2, 2009), withinPercentage(1.5));
      }
    }
  }

  @Test
  void aPandemicIsNotForecast() {
    Treatment treatment = treat(pandemic());
    assertThat(seen(treatment).excludedYears()).containsExactly(2019);
    assertThat(treatment.findings().warnings())
        .singleElement()
        .asString()
        .contains("plague is seen only in a pandemic");
  }

  @Test
  void aModelOrAStudyCanKeepTheDataAsTheyAre() {
    Model able =
        new Model() {
          @Override
          public Fit fit(Experience experience, FitContext context) {
            return MeanTrend.MODEL.fit(experience, context);
          }

          @Override
          public boolean handles(AwkwardCause kind) {
            return true;
          }
        };
    Experience data = pandemic();
    assertThat(Treatment.of(data, able, ALL, List.of()).treated().strata())
        .isEqualTo(data.strata());
    assertThat(Treatment.of(data, MeanTrend.MODEL, Set.of(), List.of()).treated().strata())
        .isEqualTo(data.strata());
  }

  @Test
  void suppressedCountsAreRecoveredWithinTheirBounds() {
    Observations whole = POPULATION.exposure(2500).sampled(1).strata().get(0);
    Observations hidden =
        whole.withDeaths(
            whole.axes().causes(),
            (cause, age, year) ->
                whole.deaths(cause, age, year) < 10 ? 0 : whole.deaths(cause, age, year));
    Observations seen = seen(treat(Experience.of(hidden)));
    double truth = 0;
    double imputed = 0;
    for (int age = 0; age < whole.axes().ageCount(); age++) {
      for (int year = 2000; year < 2010; year++) {
        if (hidden.deaths(0, age, year) == 0) {
          assertThat(seen.deaths(0, age, year)).isBetween(0.0, 9.0);
          truth += whole.deaths(0, age, year);
          imputed += seen.deaths(0, age, year);
        }
      }
    }
    assertThat(truth).isGreaterThan(50);
    assertThat(imputed).isCloseTo(truth, withinPercentage(20));
  }

  @Test
  void aFitRemembersWhatItsModelSaw() {
    Experience data = moved(0.5);
    Pipeline pipeline = Pipeline.of(MeanTrend.MODEL).horizon(2).paths(0).jumpOff(JumpOff.OBSERVED);
    Projection untreated = pipeline.treat(Set.of()).run(data);
    Fit fit = untreated.fit().orElseThrow();
    assertThat(pipeline.run(data, fit).of(Sex.FEMALE).rates(2021).totals())
        .containsExactly(untreated.of(Sex.FEMALE).rates(2021).totals());
    assertThatThrownBy(() -> pipeline.codingBreaks(List.of(2005)).run(data, fit))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("other coding breaks");
  }
}
