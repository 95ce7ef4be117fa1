package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.junit.jupiter.api.Test;

/**
 * What every analysis promises. The testkit does not depend on the pipeline, so a test that extends
 * this class makes the projection itself:
 *
 * <pre>{@code
 * protected Findings analyse(Experience data, Model model) {
 *   return new MyAnalysis().analyse(Pipeline.of(model).horizon(10).paths(256).run(data));
 * }
 * }</pre>
 */
public abstract class AnalysisContract {
  private static final Synthetic POPULATION = Synthetic.banded().volatility(0.01);
  private static final Model TRUTH =
      Model.perStratum((data, context) -> KnownFit.of(POPULATION, data));

  protected AnalysisContract() {}

  /** Projects the data with the model, and returns what the analysis alone finds. */
  protected abstract Findings analyse(Experience data, Model model);

  /** Returns what the analysis's own method of this name returns. If true, that is tested too. */
  protected boolean treatsPopulationsApart() {
    return false;
  }

  @Test
  void itAddsTablesOfItsOwnThatAreTheSameOnEveryRun() {
    Findings findings = analyse(POPULATION.sampled(1), TRUTH);
    assertThat(findings.tables())
        .extracting(Table::name)
        .doesNotContain("rates", "life-expectancy", "fitted");
    assertThat(rows(findings)).isNotEmpty().isEqualTo(rows(analyse(POPULATION.sampled(1), TRUTH)));
  }

  @Test
  void oneSexWithAnExcludedYearIsEnough() {
    assertThat(
            rows(analyse(POPULATION.sampled(2).sexes(Sex.MALE).excludeYears(List.of(2010)), TRUTH)))
        .isNotEmpty();
  }

  @Test
  void aSecondPopulationChangesNoRowOfAnAnalysisThatTreatsThemApart() {
    Observations one = POPULATION.sampled(3).strata().get(0);
    Observations other =
        Observations.of(
            new Stratum("Elsewhere", Sex.FEMALE),
            one.axes(),
            one.years(),
            (cause, age, year) -> 2 * one.deaths(cause, age, year),
            one::exposure);
    List<List<Object>> together = rows(analyse(Experience.of(one, other), TRUTH));
    assertThat(together).isNotEmpty();
    if (treatsPopulationsApart()) {
      assertThat(together).containsAll(rows(analyse(Experience.of(one), TRUTH)));
    }
  }

  private static List<List<Object>> rows(Findings findings) {
    return findings.tables().stream().flatMap(Table::cells).toList();
  }
}
