package org.graunt.statespace.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.core.JumpOff;
import org.graunt.core.Pipeline;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class AutoShockTest {
  private static final Experience CLEAN =
      Synthetic.standard().ages(AgeBand.singles(65, 79)).exposure(1e6).sampled(1).allCauses();

  /** Multiplies the deaths of the last years by some factors. */
  private static Experience endingIn(double... factors) {
    int first = 2020 - factors.length;
    return CLEAN.map(
        data ->
            data.withDeaths(
                data.axes().causes(),
                (cause, age, year) ->
                    data.deaths(cause, age, year) * (year < first ? 1 : factors[year - first])));
  }

  private static Pipeline pipeline(Auto model) {
    return Pipeline.of(model).withoutClosure().horizon(10).paths(0);
  }

  private static Estimate rate(Pipeline pipeline, Experience data, int year) {
    return pipeline.run(data).of(Sex.FEMALE).rate(year, 72, Axes.ALL);
  }

  private static double overClean(Auto model, Experience data, int year) {
    return rate(pipeline(model), data, year).value()
        / rate(pipeline(Auto.standard()), CLEAN, year).value();
  }

  @Test
  void aPandemicInTheLastYearsMostlyPasses() {
    Experience pandemic = endingIn(1.2, 1.2);
    double next = overClean(Auto.standard(), pandemic, 2020);
    assertThat(next).isBetween(1.01, 1.12);
    assertThat(overClean(Auto.standard(), pandemic, 2025)).isBetween(0.99, Math.min(next, 1.06));
    assertThat(pipeline(Auto.standard()).run(pandemic).findings().warnings())
        .anyMatch(text -> text.contains("2018, 2019"));
  }

  @Test
  void anObservedJumpOffDoesNotBringTheShockBack() {
    Pipeline fitted = pipeline(Auto.standard());
    assertThat(rate(fitted.jumpOff(JumpOff.OBSERVED), endingIn(1.2, 1.2), 2029).value())
        .isCloseTo(rate(fitted, endingIn(1.2, 1.2), 2029).value(), withinPercentage(1e-6));
  }

  @Test
  void theYearsOfAShockTellHowFastItEnds() {
    assertThat(overClean(Auto.standard(), endingIn(1.2, 1.2, 1.2), 2020))
        .isGreaterThan(overClean(Auto.standard(), endingIn(1.2, 1.1, 1.05), 2020) + 0.01);
  }

  @Test
  void aShockUnderWayWidensTheNextYearsInterval() {
    Pipeline simulated = pipeline(Auto.standard()).paths(1000);
    Estimate calm = rate(simulated, CLEAN, 2020);
    Estimate shocked = rate(simulated, endingIn(1.2), 2020);
    assertThat(Math.log(shocked.upper() / shocked.lower()))
        .isGreaterThan(1.5 * Math.log(calm.upper() / calm.lower()));
  }

  @Test
  void theUserOverrulesWhichYearsWereShocks() {
    Experience pandemic = endingIn(1.2, 1.2);
    assertThat(overClean(Auto.standard().shockYears(List.of()), pandemic, 2025))
        .isGreaterThan(1.15);
    Experience mild = endingIn(1.03, 1.03);
    assertThat(overClean(Auto.standard().shockYears(List.of(2018, 2019)), mild, 2029))
        .isLessThan(overClean(Auto.standard(), mild, 2029));
    assertThat(pipeline(Auto.standard().shockYears(List.of(1918))).run(CLEAN).findings().warnings())
        .anyMatch(text -> text.contains("[1918] have no effect"));
  }

  @Test
  void shockYearsMustLeaveOrdinaryOnes() {
    Auto model = Auto.standard().shockYears(IntStream.range(1900, 2018).boxed().toList());
    assertThatThrownBy(() -> pipeline(model).run(CLEAN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ordinary years");
  }

  @Test
  void futureShocksRaiseTheUpperTailAndLeaveTheCentre() {
    Estimate calm =
        rate(pipeline(Auto.standard().futureShocks(false)).paths(4000).level(0.99), CLEAN, 2020);
    Estimate shocked =
        rate(pipeline(Auto.standard().futureShocks(true)).paths(4000).level(0.99), CLEAN, 2020);
    assertThat(shocked.value()).isEqualTo(calm.value());
    assertThat(shocked.upper()).isGreaterThan(1.04 * calm.upper());
    assertThat(shocked.lower()).isCloseTo(calm.lower(), withinPercentage(1));
  }
}
