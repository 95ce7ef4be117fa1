package org.graunt.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.Pipeline;
import org.graunt.numerics.fit.Poisson;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  private static final Stratum WOMEN = new Stratum("A", Sex.FEMALE);
  private static final double EXPOSURE = 100_000;
  private static final int YEARS = 20;

  /** The mean rate over the usable years, held for ever. Its error has a closed form. */
  private static final Model MEAN = Model.perStratum((data, context) -> meanRate(data, true));

  private static Fit meanRate(Observations data, boolean converged) {
    double rate = DeathCounts.of(data, 0).meanRate(0);
    Scope scope = Scope.of(data.stratum());
    Index flat = Index.of(scope, "k", data.years(), new double[YEARS]);
    return new Fit(
        List.of(
            LogLinear.on(data.axes())
                .level(0, new double[] {Math.log(rate)})
                .term(0, flat, new double[] {1})
                .fit(data)),
        List.of(new Fit.Estimation(scope, 1, converged)),
        Findings.of(Rows.Parameter.table(List.of(scope.parameter("m", "60", rate, Double.NaN)))));
  }

  /** Deaths of 900 and 1,100 in turn: ten times the variance of a Poisson count. */
  private static Observations overdispersed(String population) {
    return Observations.of(
        new Stratum(population, Sex.FEMALE),
        new Axes(List.of(Axes.ALL), AgeBand.singles(60, 60)),
        new Span(2000, 1999 + YEARS),
        (cause, age, year) -> year % 2 == 0 ? 900 : 1100,
        (age, year) -> EXPOSURE);
  }

  private static Fit fit(Model model, Observations... strata) {
    return model.fit(Experience.of(strata), FitContext.seeded(1));
  }

  private static double error(Fit fit) {
    return fit.findings().rows(Rows.Parameter.class).findFirst().orElseThrow().standardError();
  }

  @Test
  void theSemiparametricErrorIsPoissonAndTheResidualOneIsTheDatas() {
    assertThat(error(fit(Bootstrap.of(MEAN), overdispersed("A"))))
        .isCloseTo(Math.sqrt(1000.0 / YEARS) / EXPOSURE, withinPercentage(10));
    assertThat(error(fit(Bootstrap.of(MEAN).method(Bootstrap.Method.RESIDUAL), overdispersed("A"))))
        .isCloseTo(100 / Math.sqrt(YEARS) / EXPOSURE, withinPercentage(10));
  }

  @Test
  void samplesWidenTheIntervalAndLeaveTheCentre() {
    Estimate rate =
        Pipeline.of(Bootstrap.of(MEAN))
            .horizon(1)
            .paths(4000)
            .run(Experience.of(overdispersed("A")))
            .of(WOMEN)
            .rate(2020, 60, Axes.ALL);
    assertThat(rate.value()).isCloseTo(0.01, within(1e-12));
    assertThat(rate.upper() - rate.lower())
        .isCloseTo(2 * 1.96 * Math.sqrt(1000.0 / YEARS) / EXPOSURE, withinPercentage(15));
  }

  @Test
  void aSampleKeepsOnlyItsLastUsableYear() {
    Fit fit = fit(Bootstrap.of(MEAN).samples(3), overdispersed("A").excludeYears(List.of(2019)));
    assertThat(fit.get(WOMEN).samples())
        .flatExtracting(StratumFit::fitted)
        .extracting(Rates::year)
        .containsExactly(2018, 2018, 2018);
  }

  @Test
  void anotherPopulationsFailuresChangeNothing() {
    Model fragile =
        Model.perStratum(
            (data, context) ->
                meanRate(data, data.stratum().equals(WOMEN) || data.deaths(0, 0, 2000) <= 900));
    Fit both = fit(Bootstrap.of(fragile).samples(40), overdispersed("A"), overdispersed("B"));
    assertThat(error(both))
        .isEqualTo(error(fit(Bootstrap.of(fragile).samples(40), overdispersed("A"))));
    assertThat(both.get(new Stratum("B", Sex.FEMALE)).samples()).hasSizeBetween(10, 30);
    assertThat(both.findings().warnings())
        .singleElement()
        .asString()
        .startsWith("B: ")
        .contains("of 40 bootstrap samples failed", "B, female, all did not converge");
  }

  @Test
  void aRunSurvivesEvenIfEverySampleThrows() {
    Observations real = overdispersed("A");
    Model brittle =
        Model.perStratum(
            (data, context) -> {
              if (!data.equals(real)) {
                throw new ArithmeticException("singular");
              }
              return meanRate(data, true);
            });
    Fit fit = fit(Bootstrap.of(brittle).samples(5), real);
    assertThat(fit.get(WOMEN).samples()).isEmpty();
    assertThat(fit.findings().warnings())
        .singleElement()
        .asString()
        .contains("leave out the uncertainty", "singular");
  }

  @Property(tries = 300, seed = "1")
  void aResidualIsTurnedBackIntoItsCount(@ForAll long seed) {
    Random random = new Random(seed);
    double mean = Math.exp(random.nextDouble(-8, 12));
    double deaths =
        Math.max(0, Math.rint(mean + (1 + 3 * Math.sqrt(mean)) * random.nextGaussian()));
    assertThat(Resampler.deathsAt(Poisson.residual(deaths, mean), mean))
        .isCloseTo(deaths, within(1e-6 * (1 + deaths)));
  }
}
