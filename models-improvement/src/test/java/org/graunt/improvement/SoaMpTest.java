package org.graunt.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.plugin.ByAge;
import org.graunt.closure.kannisto.Kannisto;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;
import org.graunt.core.backtest.Backtest;
import org.graunt.core.backtest.BacktestRows;
import org.graunt.core.model.Bootstrap;
import org.graunt.io.ActuarialTable;
import org.graunt.io.MortalityFiles;
import org.graunt.testkit.SharedData;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoaMpTest {
  private static final Pipeline FLAT =
      Pipeline.of(SoaMp.towards(ByAge.of(0.01))).analysis(new Improvements());

  private static double threePercentOfQ(int age, int year) {
    return -Math.log1p(-Fixtures.steady(age, 1990) * Math.pow(0.97, year - 1990));
  }

  /** The Society rounds to 0.0001, and its exposures were not those of these data. */
  @ParameterizedTest
  @CsvSource({"FEMALE, t3607.xml", "MALE, t3608.xml"})
  void everyCellOfThePublishedScaleIsRebuilt(Sex sex, String file) {
    ActuarialTable published = ActuarialTable.read(SharedData.file("actuarial/" + file));
    List<Double> gaps =
        Pipeline.of(SoaMp.towards(ByAge.of(Map.of(85, 0.01, 95, 0.0085, 115, 0.0))))
            .closure(new Kannisto())
            .horizon(18)
            .analysis(new Improvements())
            .run(MortalityFiles.read(SharedData.file("actuarial/ssa_1950_2017.csv")).sexes(sex))
            .findings()
            .rows(Improvements.Row.class)
            .filter(row -> row.age().first() >= 20)
            .map(
                row -> Math.abs(row.improvement() - published.value(row.age().first(), row.year())))
            .toList();
    assertThat(gaps).hasSize(101 * 85).allMatch(gap -> gap < 0.001);
    assertThat(gaps.stream().mapToDouble(gap -> gap).average().orElseThrow()).isLessThan(0.0001);
  }

  @Test
  void aSteadyImprovementEasesToTheLongTermRateFromTwoYearsBeforeTheDataEnd() {
    Projection projection = FLAT.run(Fixtures.men(SoaMpTest::threePercentOfQ));

    assertThat(Fixtures.improvement(projection, 70, 2017).improvement())
        .isCloseTo(0.03, within(1e-8));
    // After five years the age-period part has come 0.5 of the way, and the cohort part 0.15625.
    assertThat(Fixtures.improvement(projection, 70, 2022).improvement())
        .isCloseTo(0.03 - 0.02 * (0.5 + 0.15625) / 2, within(1e-8));
    assertThat(Fixtures.improvement(projection, 70, 2037).improvement())
        .isCloseTo(0.01, within(1e-12));
  }

  @Test
  void theAgesThatAClosureAddsFollowTheScaleAndItsTaper() {
    Projection projection =
        FLAT.closure(new Kannisto()).run(Fixtures.men(SoaMpTest::threePercentOfQ));

    assertThat(Fixtures.improvement(projection, 105, 2000).improvement())
        .isCloseTo(0.015, within(1e-8));
    assertThat(Fixtures.improvement(projection, 105, 2040).improvement())
        .isCloseTo(0.005, within(1e-12));
    assertThat(Fixtures.improvement(projection, 116, 2020).improvement())
        .isCloseTo(0, within(1e-12));
  }

  @Test
  void itSaysThatItIsDeterministicAndHasNoBounds() {
    Projection projection = FLAT.paths(100).run(Fixtures.men(Fixtures::steady));

    assertThat(projection.of(Sex.MALE).lifeExpectancy(2030, 65).hasBounds()).isFalse();
    assertThat(projection.findings().warnings()).anyMatch(text -> text.contains("deterministic"));
  }

  @Test
  void aBacktestScoresItsErrorAndNoInterval() {
    List<BacktestRows.Rank> ranks =
        Backtest.rolling()
            .origins(1)
            .model("mp", SoaMp.standard())
            .run(Fixtures.men(Fixtures::steady))
            .rows(BacktestRows.Rank.class)
            .filter(rank -> rank.model().equals("mp"))
            .toList();

    assertThat(ranks)
        .singleElement()
        .satisfies(
            rank -> {
              assertThat(rank.error()).isBetween(0.0, 0.02);
              assertThat(rank.coverage()).isNaN();
              assertThat(rank.crps()).isNaN();
            });
  }

  @Test
  void aBootstrapWillNotLendItIntervals() {
    assertThatThrownBy(
            () -> Pipeline.of(Bootstrap.of(SoaMp.standard())).run(Fixtures.men(Fixtures::steady)))
        .hasMessageContaining("deterministic");
  }

  @Test
  void bandsAreRefusedWithTheReason() {
    assertThatThrownBy(() -> FLAT.run(Synthetic.banded().exact()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("birth cohorts", "40-44");
  }

  @Test
  void aPercentageIsNotTakenForAShare() {
    assertThatThrownBy(() -> SoaMp.towards(ByAge.of(1.5))).hasMessageContaining("0.015 for 1.5%");
  }
}
