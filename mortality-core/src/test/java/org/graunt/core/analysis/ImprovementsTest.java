package org.graunt.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.core.JumpOff;
import org.graunt.core.MeanTrend;
import org.graunt.core.Pipeline;
import org.graunt.core.scenario.Shock;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImprovementsTest {
  private static final Synthetic TRUTH =
      Synthetic.standard().causes(List.of(Axes.ALL)).ages(AgeBand.singles(60, 64));
  private static final Pipeline PIPELINE =
      Pipeline.of(MeanTrend.MODEL).horizon(3).paths(0).analysis(new Improvements());

  private static List<Improvements.Row> rows(Pipeline pipeline, Experience data) {
    return pipeline.run(data.sexes(Sex.MALE)).findings().rows(Improvements.Row.class).toList();
  }

  /** The model gives every age the mean fall of 0.025, which no age has in the data. */
  @ParameterizedTest
  @CsvSource({"FITTED", "OBSERVED"})
  void noObservedRateEntersAnImprovement(JumpOff start) {
    assertThat(rows(PIPELINE.jumpOff(start), TRUTH.exact()))
        .hasSize(22 * 5)
        .allSatisfy(row -> assertThat(row.logImprovement()).isCloseTo(0.025, within(1e-12)));
  }

  @Test
  void excludedYearsLieOnTheTrendEvenAtTheEnd() {
    assertThat(rows(PIPELINE, TRUTH.exact().excludeYears(Set.of(2010, 2018, 2019))))
        .hasSize(22 * 5)
        .allSatisfy(row -> assertThat(row.logImprovement()).isCloseTo(0.025, within(1e-12)));
  }

  @Test
  void aScenarioStartsFromTheFittedPastAndImprovesProbabilities() {
    Pipeline halved = PIPELINE.scenario("half", Shock.scale(0.5));
    List<Improvements.Row> rows =
        rows(halved, TRUTH.exact()).stream()
            .filter(row -> row.scenario().equals("half") && row.age().first() == 62)
            .toList();
    double before = TRUTH.rate(Sex.MALE, 0, 2, 2019);
    double after = TRUTH.rate(Sex.MALE, 0, 2, 2020) / 2;

    assertThat(rows).extracting(Improvements.Row::year).containsExactly(2020, 2021, 2022);
    assertThat(rows.get(0).improvement())
        .isCloseTo(1 - (1 - Math.exp(-after)) / (1 - Math.exp(-before)), within(1e-10));
    assertThat(rows.get(1).logImprovement()).isCloseTo(0.025, within(1e-12));
  }
}
