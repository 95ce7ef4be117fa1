package org.graunt.statespace.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class AutoTest {
  private static final Synthetic POPULATION = Synthetic.standard().ages(AgeBand.singles(65, 79));
  private static final Experience CLEAN = POPULATION.sampled(1);
  private static final Pipeline CENTRAL =
      Pipeline.of(Auto.standard()).withoutClosure().horizon(10).paths(0);

  private interface Factor {
    double of(int cause, int year);
  }

  private static Experience scaled(Factor factor) {
    return CLEAN.map(
        data ->
            data.withDeaths(
                data.axes().causes(),
                (cause, age, year) -> data.deaths(cause, age, year) * factor.of(cause, year)));
  }

  private static double rate(Projection projection, int year, String cause) {
    return projection.of(Sex.FEMALE).rate(year, 72, cause).value();
  }

  private static double truth(int cause, int year) {
    return POPULATION.rate(Sex.FEMALE, cause, 7, year);
  }

  private static List<String> shockYears(Projection projection) {
    return projection
        .findings()
        .rows(Rows.Parameter.class)
        .filter(row -> row.parameter().equals("shock"))
        .map(Rows.Parameter::index)
        .toList();
  }

  @Test
  void aRareCauseWithSuppressedCountsLeavesTheOthersIntervalsAlone() {
    Experience suppressed =
        CLEAN.map(
            data ->
                data.withDeaths(
                    data.axes().causes(),
                    (cause, age, year) ->
                        cause < 2 ? data.deaths(cause, age, year) : (age / 5 + year / 3) % 2 * 10));
    Estimate heart =
        CENTRAL.horizon(40).paths(1000).run(suppressed).of(Sex.FEMALE).rate(2059, 72, "heart");
    assertThat(heart.lower()).isGreaterThan(heart.value() / 4);
  }

  @Test
  void ordinaryDataRaiseNoWarning() {
    assertThat(CENTRAL.run(CLEAN).fit().orElseThrow().findings().warnings()).isEmpty();
  }

  @Test
  void aWarIsAShockAndALastingRiseIsNot() {
    assertThat(
            shockYears(CENTRAL.run(scaled((cause, year) -> year >= 2008 && year < 2012 ? 2 : 1))))
        .containsExactly("2008", "2009", "2010", "2011");
    assertThat(shockYears(CENTRAL.run(scaled((cause, year) -> year >= 2008 ? 1.3 : 1)))).isEmpty();
  }

  @Test
  void causesAddUpToTheForecastWithoutCauses() {
    assertThat(rate(CENTRAL.horizon(100).run(CLEAN), 2119, Axes.ALL))
        .isCloseTo(
            rate(CENTRAL.horizon(100).run(CLEAN.allCauses()), 2119, Axes.ALL),
            withinPercentage(1e-6));
  }

  @Test
  void eachCauseKeepsItsOwnTrend() {
    Projection projection = CENTRAL.run(CLEAN);
    assertThat(rate(projection, 2029, "heart")).isCloseTo(truth(0, 2029), withinPercentage(7));
    assertThat(rate(projection, 2029, "other")).isCloseTo(truth(2, 2029), withinPercentage(7));
  }

  @Test
  void aCauseSeenOnlyInAShockYearIsNotForecast() {
    Projection projection = CENTRAL.run(scaled((cause, year) -> cause < 2 || year == 2019 ? 1 : 0));
    assertThat(rate(projection, 2020, "other")).isLessThan(1e-10);
    assertThat(projection.findings().warnings())
        .anyMatch(text -> text.contains("other has no deaths"));
  }

  @Test
  void aNewCauseHoldsItsShare() {
    Projection projection =
        CENTRAL.run(scaled((cause, year) -> cause < 2 ? 1 : Math.max(0, year - 2016) * 0.03));
    assertThat(rate(projection, 2020, "other"))
        .isCloseTo(0.09 * truth(2, 2020), withinPercentage(30));
    assertThat(rate(projection, 2029, "other") / rate(projection, 2029, Axes.ALL))
        .isCloseTo(
            rate(projection, 2020, "other") / rate(projection, 2020, Axes.ALL),
            withinPercentage(6));
    assertThat(projection.findings().warnings()).anyMatch(text -> text.contains("other appears"));
  }

  @Test
  void aRetiredCauseStaysAway() {
    Projection projection = CENTRAL.run(scaled((cause, year) -> cause == 2 && year > 2012 ? 0 : 1));
    assertThat(rate(projection, 2029, "other")).isLessThan(1e-10);
    assertThat(rate(projection, 2020, "heart")).isCloseTo(truth(0, 2020), withinPercentage(5));
  }

  @Test
  void aCauseMissingInTheLastYearsDoesNotLowerTheTotal() {
    // Reading the gap as zero would take 40% off the total.

    Projection projection =
        CENTRAL.run(scaled((cause, year) -> cause == 0 && year > 2016 ? Double.NaN : 1));
    assertThat(rate(projection, 2020, "heart")).isCloseTo(truth(0, 2020), withinPercentage(10));
    assertThat(rate(projection, 2020, "other")).isCloseTo(truth(2, 2020), withinPercentage(5));
  }

  @Test
  void anotherPopulationChangesNothing() {
    Observations women = CLEAN.strata().get(0);
    List<Observations> strata = new ArrayList<>(CLEAN.strata());
    Stratum elsewhere = new Stratum("Elsewhere", Sex.MALE);
    strata.add(
        1, Observations.of(elsewhere, women.axes(), women.years(), women::deaths, women::exposure));
    assertThat(CENTRAL.run(new Experience(strata, List.of())).of(women.stratum()).rates(2029))
        .isEqualTo(CENTRAL.run(CLEAN).of(women.stratum()).rates(2029));
  }

  @Test
  void aChosenForecasterDrivesTheMeanChange() {
    Forecaster standstill =
        indices ->
            (paths, shocks) ->
                rows ->
                    IntStream.range(0, rows.length)
                        .forEach(i -> Arrays.fill(rows[i], indices.get(i).value(2019)));
    assertThat(rate(CENTRAL.forecaster(standstill).run(CLEAN), 2029, "heart"))
        .isCloseTo(truth(0, 2019), withinPercentage(4));
  }

  @Test
  void theSexesMoveTogetherOnSimulatedPaths() {
    Fit fit = Auto.standard().fit(CLEAN, FitContext.seeded(1));
    List<Index> leads = fit.strata().stream().map(sex -> sex.decoder().indices().get(0)).toList();
    Random random = new Random(1);
    double[][] rows = new double[2][4000];
    Forecaster.Walk walk =
        leads
            .get(0)
            .forecaster()
            .orElseThrow()
            .calibrate(leads)
            .start(4000, row -> Arrays.setAll(row, path -> random.nextGaussian()));
    IntStream.range(0, 10).forEach(year -> walk.advance(rows));
    double reported = fit.findings().rows(Rows.Correlation.class).findFirst().orElseThrow().value();
    assertThat(reported).isBetween(0.5, 0.99);
    assertThat(new PearsonsCorrelation().correlation(rows[0], rows[1]))
        .isCloseTo(reported, within(0.03));
  }

  @Test
  void onlyTheLastFiftyYearsAreUsed() {
    Experience centuries = POPULATION.years(1820, 2019).exposure(5e6).sampled(2).allCauses();
    assertThat(rate(CENTRAL.run(centuries), 2029, Axes.ALL))
        .isEqualTo(rate(CENTRAL.run(centuries.years(1970, 2019)), 2029, Axes.ALL));
  }

  @Test
  void tooFewYearsOrNoDeathsAreRefused() {
    assertThatThrownBy(() -> Auto.standard().fit(CLEAN.years(2018, 2019), FitContext.seeded(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("3 years");
    assertThatThrownBy(() -> Auto.standard().fit(scaled((cause, year) -> 0), FitContext.seeded(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no deaths");
  }

  @Property(tries = 20, seed = "8")
  void anyShapeOfDataGivesAConvergedFitAndOrderedBounds(
      @ForAll @IntRange(max = 100) int firstAge,
      @ForAll @IntRange(min = 1, max = 12) int ages,
      @ForAll @IntRange(min = 1, max = 6) int causes,
      @ForAll @IntRange(min = 3, max = 14) int years,
      @ForAll @IntRange(min = 1, max = 5) int digits) {
    Experience data =
        Synthetic.standard()
            .ages(AgeBand.singles(firstAge, firstAge + ages - 1))
            .causes(IntStream.range(0, causes).mapToObj(cause -> "cause " + cause).toList())
            .years(2020 - years, 2019)
            .exposure(Math.pow(10, digits) / Math.exp(-5.5 + 0.09 * (firstAge - 60)) / 4)
            .sampled(firstAge);
    Projection projection = CENTRAL.horizon(30).paths(128).run(data);
    assertThat(projection.fit().orElseThrow().estimations()).allMatch(Fit.Estimation::converged);
    Outlook men = projection.of(Sex.MALE);
    for (String cause : men.axes().causes()) {
      Estimate rate = men.rate(2049, firstAge, cause);
      assertThat(rate.lower()).isPositive();
      assertThat(rate.value()).isBetween(rate.lower(), rate.upper());
    }
  }
}
