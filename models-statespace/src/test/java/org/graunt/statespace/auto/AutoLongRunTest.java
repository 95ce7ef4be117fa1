package org.graunt.statespace.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.plugin.ByAge;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.junit.jupiter.api.Test;

class AutoLongRunTest {
  private static final Stratum FAST = new Stratum("Fast", Sex.FEMALE);
  private static final Stratum SLOW = new Stratum("Slow", Sex.FEMALE);
  private static final Experience BOTH =
      Experience.of(falling(FAST, 0.03, 1e6), falling(SLOW, 0.005, 1e4));

  private static Observations falling(Stratum stratum, double pace, double exposure) {
    return Observations.of(
        stratum,
        new Axes(List.of(Axes.ALL), AgeBand.singles(60, 79)),
        new Span(1990, 2019),
        (cause, age, year) -> exposure * Math.exp(-5 + 0.1 * age - pace * (year - 2019)),
        (age, year) -> exposure);
  }

  private static Projection project(Auto model, Experience data) {
    return Pipeline.of(model).withoutClosure().horizon(120).paths(0).run(data);
  }

  private static double fall(Projection projection, Stratum stratum, int age, int year) {
    Outlook outlook = projection.of(stratum);
    return 1
        - outlook.rate(year, age, Axes.ALL).value() / outlook.rate(year - 1, age, Axes.ALL).value();
  }

  @Test
  void theForecastEasesFromTheRecentPaceIntoTheChosenOne() {
    Projection projection = project(Auto.standard().longTermRate(ByAge.of(0.01)), BOTH);
    assertThat(fall(projection, FAST, 72, 2021)).isBetween(0.024, 0.031);
    assertThat(fall(projection, FAST, 72, 2100)).isCloseTo(0.01, within(1e-4));
    assertThat(fall(projection, SLOW, 72, 2100)).isCloseTo(0.01, within(1e-4));
  }

  @Test
  void theChosenPaceMayVaryWithAge() {
    Projection projection =
        project(Auto.standard().longTermRate(ByAge.of(Map.of(60, 0.02, 80, 0.0))), BOTH);
    assertThat(fall(projection, FAST, 65, 2130)).isCloseTo(0.015, within(2e-4));
    assertThat(fall(projection, FAST, 75, 2130)).isCloseTo(0.005, within(2e-4));
  }

  @Test
  void aPercentageIsNotTakenForARate() {
    assertThatThrownBy(() -> Auto.standard().longTermRate(ByAge.of(1.5)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("0.015");
  }

  @Test
  void populationsThatShareStopDriftingApart() {
    Projection apart = project(Auto.standard(), BOTH);
    Projection shared = project(Auto.standard().share(true), BOTH);
    double gap = fall(apart, FAST, 72, 2139) - fall(apart, SLOW, 72, 2139);
    assertThat(gap).isGreaterThan(0.002);
    assertThat(fall(shared, FAST, 72, 2139) - fall(shared, SLOW, 72, 2139))
        .isCloseTo(0, within(gap / 10));
  }

  @Test
  void theSmallerPopulationBorrowsMore() {
    Projection apart = project(Auto.standard(), BOTH);
    Projection shared = project(Auto.standard().share(true), BOTH);
    assertThat(fall(shared, SLOW, 72, 2050) - fall(apart, SLOW, 72, 2050))
        .isGreaterThan(5 * Math.abs(fall(shared, FAST, 72, 2050) - fall(apart, FAST, 72, 2050)));
  }

  @Test
  void sharingNeedsAnotherPopulationThatEndsInTheSameYear() {
    Auto model = Auto.standard().share(true);
    assertThatThrownBy(() -> project(model, Experience.of(BOTH.get(FAST))))
        .hasMessageContaining("no other population");
    Observations shorter = BOTH.years(1990, 2015).get(SLOW);
    assertThatThrownBy(() -> model.check(Experience.of(BOTH.get(FAST), shorter), 0))
        .hasMessageContaining("last year");
  }
}
