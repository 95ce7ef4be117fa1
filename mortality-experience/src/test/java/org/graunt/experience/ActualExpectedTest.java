package org.graunt.experience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.api.Sex.MALE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.graunt.numerics.fit.Poisson;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.api.Test;

class ActualExpectedTest {
  /** The basis has a force of 0.01 at every age, so that 1,000 years expect 10 deaths. */
  private static ActualExpected compare(OwnExperience experience) {
    return ActualExpected.of(experience.cells(MALE), (age, year) -> -Math.expm1(-0.01));
  }

  private static ActualExpected counts(double exposure, double... deaths) {
    OwnExperience experience = new OwnExperience();
    for (int age = 0; age < deaths.length; age++) {
      experience.add(MALE, 60 + age, 2020, deaths[age], exposure);
    }
    return compare(experience);
  }

  @Test
  void tenDeathsHaveThePoissonIntervalOfTheTables() {
    Ratio ratio = counts(2000, 10).ratio(Weight.LIVES);

    assertThat(ratio.interval(0.95).lower()).isCloseTo(4.7954 / 20, within(1e-5));
    assertThat(ratio.interval(0.95).upper()).isCloseTo(18.3904 / 20, within(1e-5));
    assertThat(ratio.credibleMultiple()).isCloseTo(1 - 0.5 * 0.096126, within(1e-6));
  }

  @Test
  void unevenAmountsEarnLessCredibility() {
    OwnExperience experience =
        new OwnExperience()
            .add(Spell.aged(MALE, 60, 70).amount(100))
            .add(Spell.aged(MALE, 60, 70).amount(300).died());
    Ratio amounts = compare(experience).ratio(Weight.AMOUNTS);

    assertThat(amounts.value()).isCloseTo(300 / (0.1 * 400), within(1e-12));
    assertThat(amounts.credibility()).isCloseTo(Math.sqrt(1 / (1082.217 * 1.25)), within(1e-12));
  }

  @Test
  void aBasisOfTheWrongShapeFailsTheRunsTestAlone() {
    FitTests tests = counts(1000, 12, 12, 12, 12, 12, 8, 8, 8, 8, 8).tests(0);

    assertThat(tests.chiSquare()).isCloseTo(4, within(1e-9));
    assertThat(tests.chiSquareP()).isCloseTo(7 * Math.exp(-2), within(1e-9));
    assertThat(tests.signsP()).isEqualTo(1);
    assertThat(tests.runs()).isEqualTo(2);
    assertThat(tests.runsP()).isCloseTo(2.0 / 252, within(1e-12));
  }

  @Test
  void thinAgesAreJoinedBeforeTheyAreTested() {
    FitTests tests = counts(200, 3, 3, 3, 3, 3, 3, 3).tests(0);

    assertThat(tests.groups()).isEqualTo(2);
    assertThat(tests.signsP()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aGraduationFindsAKnownCurveAndKeepsTheDeaths() {
    IntToDoubleFunction truth = age -> Math.exp(0.3 * Math.sin(age / 7.0));
    RandomGenerator random = new SplittableRandom(1);
    double[] deaths = new double[40];
    Arrays.setAll(deaths, age -> Poisson.draw(1000 * truth.applyAsDouble(age), random));
    Graduation graduation = counts(1e5, deaths).graduate();

    for (int age = 0; age < deaths.length; age++) {
      assertThat(graduation.ratio(60 + age))
          .isCloseTo(truth.applyAsDouble(age), withinPercentage(5));
    }
    assertThat(graduation.parameters()).isBetween(5.0, 15.0);
    assertThat(graduation.ages().stream().mapToDouble(age -> 1000 * graduation.ratio(age)).sum())
        .isCloseTo(Vectors.sum(deaths), within(1e-4));
    assertThat(graduation.ratio(120)).isEqualTo(graduation.ratio(99));
  }

  @Test
  void tooFewDeathsCannotBeGraduated() {
    assertThatThrownBy(() -> counts(1000, 0, 3, 0, 4).graduate())
        .hasMessageContaining("credibility");
  }
}
