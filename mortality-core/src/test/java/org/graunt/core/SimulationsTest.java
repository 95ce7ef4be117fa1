package org.graunt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.core.Simulations.IndexRow;
import org.graunt.core.Simulations.RateRow;
import org.graunt.core.scenario.Shock;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class SimulationsTest {
  private static final Experience DATA =
      Synthetic.standard().ages(AgeBand.singles(60, 64)).volatility(0.02).sampled(1);
  private static final String CAUSE = DATA.strata().get(0).axes().causes().get(0);
  private static final Pipeline PIPELINE = Pipeline.of(MeanTrend.MODEL).horizon(4).paths(300);

  private static List<RateRow> rates(Projection projection) {
    return projection.findings().rows(RateRow.class).toList();
  }

  @Test
  void everyRowIsACellOfThePathThatTheOutlookReplays() {
    Simulations some =
        Simulations.ofRates()
            .paths(130)
            .years(new Span(2021, 2022))
            .ages(Span.from(63))
            .causes(List.of(CAUSE, Axes.ALL));
    Projection projection = PIPELINE.scenario("half", Shock.scale(0.5)).analysis(some).run(DATA);
    List<RateRow> rows = rates(projection);

    assertThat(rows).hasSize(2 * 2 * 130 * 2 * 2 * 2).isEqualTo(rates(projection));
    assertThat(rows)
        .filteredOn(row -> row.path() == 0 || row.path() == 129)
        .hasSize(64)
        .allSatisfy(
            row -> {
              Outlook outlook =
                  projection.of(new Stratum(row.population(), row.sex()), row.scenario());
              Rates year = outlook.path(row.path()).get(row.year() - 2020);
              int band = row.age().first() - 60;
              double expected = row.cause().equals(CAUSE) ? year.rate(0, band) : year.total(band);
              assertThat(row.rate()).isCloseTo(expected, within(1e-15));
            });
  }

  @Test
  void theBoundsOfTheProjectionHoldTheirShareOfTheRows() {
    Projection projection = PIPELINE.level(0.8).analysis(Simulations.ofRates()).run(DATA);
    Estimate rate = projection.of(Sex.MALE).rate(2023, 62, Axes.ALL);

    assertThat(rates(projection))
        .filteredOn(row -> row.sex() == Sex.MALE && row.year() == 2023 && row.age().first() == 62)
        .hasSize(300)
        .filteredOn(row -> row.rate() > rate.lower() && row.rate() < rate.upper())
        .hasSizeBetween(239, 241);
  }

  @Test
  void theIndicesAreThoseThatMadeTheRates() {
    Projection projection = PIPELINE.analysis(Simulations.ofIndices()).run(DATA);
    List<IndexRow> k =
        projection
            .findings()
            .rows(IndexRow.class)
            .filter(row -> row.sex().equals("male") && row.cause().equals(CAUSE))
            .filter(row -> row.path() == 199)
            .toList();
    List<Rates> path = projection.of(Sex.MALE).path(199);

    assertThat(k).extracting(IndexRow::year).containsExactly(2020, 2021, 2022, 2023);
    // Simulated paths use the quick exponential, which is good to about nine digits.
    assertThat(k.get(3).value() - k.get(0).value())
        .isCloseTo(Math.log(path.get(3).rate(0, 0) / path.get(0).rate(0, 0)), within(1e-8));
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    Simulations all = Simulations.ofRates();
    refuses(PIPELINE.paths(0), all, "0 paths");
    refuses(PIPELINE, all.paths(301), "the study has 300");
    refuses(PIPELINE, all.years(new Span(2000, 2019)), "2020-2023");
    refuses(PIPELINE, all.ages(Span.from(90)), "no age band");
    refuses(PIPELINE, all.causes(List.of("gout")), "gout");
    refuses(PIPELINE.paths(10_000).horizon(300), all, "30 million rows");
    assertThatThrownBy(() -> Simulations.ofIndices().ages(Span.from(60)))
        .hasMessageContaining("indices were asked for");
  }

  private static void refuses(Pipeline pipeline, Simulations simulations, String words) {
    assertThatThrownBy(() -> pipeline.analysis(simulations).run(DATA))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }
}
