package org.graunt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Rows;
import org.graunt.core.scenario.Shock;
import org.graunt.testkit.ScenarioContract;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class AssumptionsTest {
  private static final Stratum MEN = new Stratum(Synthetic.POPULATION, Sex.MALE);
  private static final Synthetic TRUTH = Synthetic.standard().ages(AgeBand.singles(60, 69));
  private static final Experience STEADY = TRUTH.exact();
  private static final Pipeline PLAIN = Pipeline.of(MeanTrend.MODEL).horizon(20).paths(0);
  private static final Shock HEART = Shock.converge(0.005).causes("heart").over(10);

  private static double fall(Outlook outlook, int year, int age, String cause) {
    return Math.log(
        outlook.rate(year - 1, age, cause).value() / outlook.rate(year, age, cause).value());
  }

  @Nested
  class Converging extends ScenarioContract {
    @Override
    protected Scenario scenario() {
      return HEART;
    }
  }

  @Test
  void theFallEasesFromTheModelsOwnToTheLongTermRate() {
    Outlook men = PLAIN.assume("heart", HEART).run(STEADY).of(MEN);
    double longTerm = -Math.log(0.995);

    assertThat(fall(men, 2021, 65, "heart"))
        .isCloseTo(0.896 * 0.025 + 0.104 * longTerm, within(1e-12));
    assertThat(fall(men, 2024, 65, "heart")).isCloseTo((0.025 + longTerm) / 2, within(1e-12));
    assertThat(fall(men, 2035, 65, "heart")).isCloseTo(longTerm, within(1e-12));
    assertThat(fall(men, 2035, 65, "cancer")).isCloseTo(0.015, within(1e-12));
  }

  @Test
  void aRateByAgeIsLinearBetweenItsAgesAndStartsInItsYear() {
    Outlook men =
        PLAIN
            .assume("all", Shock.converge(ByAge.of(Map.of(62, 0.02, 66, 0.0))).from(2030))
            .run(STEADY)
            .of(MEN);

    assertThat(fall(men, 2029, 64, "heart")).isCloseTo(0.025, within(1e-12));
    assertThat(fall(men, 2030, 60, "heart")).isCloseTo(-Math.log(0.98), within(1e-12));
    assertThat(fall(men, 2030, 64, "heart")).isCloseTo(-Math.log(0.99), within(1e-12));
    assertThat(fall(men, 2030, 69, "heart")).isCloseTo(0, within(1e-12));
  }

  @Test
  void everyPathMovesAsTheCentralOneDoes() {
    Projection projection =
        PLAIN.paths(256).assume("heart", HEART).run(TRUTH.volatility(0.02).exact());
    Outlook bent = projection.of(MEN);
    Outlook free = projection.of(MEN, Scenario.UNADJUSTED);
    double factor = bent.rate(2039, 65, "heart").value() / free.rate(2039, 65, "heart").value();

    assertThat(Math.abs(Math.log(factor))).isGreaterThan(0.05);
    assertThat(bent.path(7).get(19).rate(0, 5))
        .isCloseTo(factor * free.path(7).get(19).rate(0, 5), withinPercentage(1e-9));
    assertThat(bent.rate(2039, 65, "heart").upper())
        .isCloseTo(factor * free.rate(2039, 65, "heart").upper(), withinPercentage(1e-3));
  }

  @Test
  void aScenarioActsOnTopOfTheAssumptions() {
    Projection projection =
        PLAIN
            .scenario("half", Shock.scale(0.5).causes("heart").over(5))
            .assume("heart", HEART)
            .run(STEADY);

    assertThat(projection.of(MEN, "half").rate(2039, 65, "heart").value())
        .isCloseTo(projection.of(MEN).rate(2039, 65, "heart").value() / 2, withinPercentage(1e-10));
    assertThat(projection.of(MEN, Scenario.UNADJUSTED).rates(2039))
        .isEqualTo(PLAIN.run(STEADY).of(MEN).rates(2039));
  }

  @Test
  void whatTheStepsAreWorthSumsToTheirWholeEffect() {
    Projection projection =
        PLAIN
            .assume("heart", HEART)
            .assume("cancer", Shock.converge(0.03).causes("cancer"))
            .run(STEADY);
    List<Assumptions.Worth> rows =
        projection
            .findings()
            .rows(Assumptions.Worth.class)
            .filter(
                row -> row.sex() == Sex.MALE && row.age() == 65 && row.basis() == Rows.Basis.PERIOD)
            .toList();

    assertThat(rows).extracting(Assumptions.Worth::assumption).containsExactly("heart", "cancer");
    assertThat(rows.get(0).gain()).isNegative();
    assertThat(rows.get(1).gain()).isPositive();
    assertThat(rows.get(0).gain() + rows.get(1).gain())
        .isCloseTo(
            -projection.of(MEN, Scenario.UNADJUSTED).gain(Rows.Basis.PERIOD, 2039, 65).value(),
            within(1e-12));
  }

  @Test
  void theNameUnadjustedIsTakenOnlyWhereThereAreAssumptions() {
    Pipeline named = PLAIN.scenario(Scenario.UNADJUSTED, Shock.scale(2));

    assertThat(
            named
                .run(STEADY)
                .of(MEN, Scenario.UNADJUSTED)
                .gain(Rows.Basis.PERIOD, 2039, 65)
                .value())
        .isNegative();
    assertThatThrownBy(() -> named.assume("heart", HEART)).hasMessageContaining("unadjusted");
  }

  @Test
  void aFaultIsLaidAtTheAssumptions() {
    assertThatThrownBy(() -> PLAIN.assume("typo", HEART.causes("hart")).run(STEADY))
        .hasMessageContainingAll("assumptions", "hart");
  }
}
