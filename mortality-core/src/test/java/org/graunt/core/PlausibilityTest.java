package org.graunt.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.table.Rows;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class PlausibilityTest {
  private static final Synthetic POPULATION = Synthetic.banded();
  private static final Experience DATA = POPULATION.exact();
  private static final Pipeline PIPELINE =
      Pipeline.of(MeanTrend.MODEL)
          .horizon(20)
          .paths(0)
          .threads(1)
          .jumpOff(JumpOff.OBSERVED)
          .treat(Set.of());

  private interface Factor {
    double at(Sex sex, int cause, int band, int year);
  }

  /** Returns the data with twice their deaths, which is a human level, times a factor. */
  private static Experience times(Factor factor) {
    return DATA.map(
        data ->
            data.withDeaths(
                data.axes().causes(),
                (cause, band, year) ->
                    2
                        * data.deaths(cause, band, year)
                        * factor.at(data.stratum().sex(), cause, band, year)));
  }

  private static List<String> failed(Projection projection) {
    return projection
        .findings()
        .rows(Rows.Check.class)
        .filter(check -> !check.passed())
        .map(Rows.Check::check)
        .toList();
  }

  @Test
  void aSteadyPopulationPassesEveryCheck() {
    Projection projection = PIPELINE.paths(100).run(times((sex, cause, band, year) -> 1));
    assertThat(projection.failedChecks()).isEmpty();
    assertThat(projection.findings().rows(Rows.Check.class).map(Rows.Check::check))
        .contains(
            "pace-e65",
            "smoothness-e65",
            "jump-off-e65",
            "interval-e65",
            "sex-gap-e65",
            "pace-e40",
            "runaway-cause",
            "fall-with-age");
  }

  @Test
  void aRunawayCauseIsNamedBeforeAnyOtherWarning() {
    Projection projection =
        PIPELINE.run(
            times((sex, cause, band, year) -> cause == 1 ? Math.exp(0.2 * (year - 2019)) : 1));
    assertThat(failed(projection)).contains("pace-e65", "smoothness-e65", "runaway-cause");
    assertThat(projection.findings().warnings().get(0))
        .startsWith(Rows.Check.FAILED)
        .contains("cancer", "Try ");
  }

  @Test
  void aHugeIntervalFails() {
    Experience noisy = times((sex, cause, band, year) -> year % 2 == 0 ? 1.6 : 1);
    assertThat(failed(PIPELINE.paths(200).run(noisy))).contains("interval-e65");
  }

  @Test
  void ratesThatFallWithAgeFail() {
    Projection projection = PIPELINE.run(times((sex, cause, band, year) -> band == 6 ? 0.4 : 1));
    assertThat(failed(projection)).containsOnly("fall-with-age");
    assertThat(projection.failedChecks().get(0)).contains("70-74");
  }

  @Test
  void aStartFarFromTheLastYearFails() {
    Experience tilted =
        times((sex, cause, band, year) -> year == 2000 ? Math.exp(0.3 * (band - 5)) : 1);
    assertThat(failed(PIPELINE.jumpOff(JumpOff.FITTED).run(tilted))).contains("jump-off-e65");
  }

  @Test
  void menWhoOvertakeWomenFail() {
    Experience crossing =
        times((sex, cause, band, year) -> sex == Sex.MALE ? Math.exp(-0.013 * (year - 2000)) : 1);
    assertThat(failed(PIPELINE.run(crossing))).contains("sex-gap-e65");
  }

  @Test
  void dataThatStopYoungOrHoldOneCauseHaveNoLifeExpectancy() {
    Experience whole = times((sex, cause, band, year) -> 1);
    Map.of(
            "stop at age 64", whole.map(data -> data.ages(new Span(40, 64))),
            "one cause, heart", whole.map(data -> data.withDeaths(List.of("heart"), data::deaths)),
            "too low", times((sex, cause, band, year) -> 0.02))
        .forEach(
            (reason, data) -> {
              Projection projection = PIPELINE.run(data);
              assertThat(projection.findings().rows(Rows.Partial.class))
                  .hasSize(2)
                  .allMatch(row -> row.reason().contains(reason));
              assertThat(projection.failedChecks()).isEmpty();
            });
  }
}
