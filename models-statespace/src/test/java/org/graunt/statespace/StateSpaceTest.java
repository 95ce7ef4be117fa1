package org.graunt.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Rows;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.testkit.ModelContract;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class StateSpaceTest extends ModelContract {
  private static final Axes AXES = new Axes(List.of("heart", "lung"), AgeBand.singles(70, 73));
  private static final Stratum WOMEN = new Stratum(Synthetic.POPULATION, Sex.FEMALE);
  private static final double[] LOADINGS = {1.3, 1.1, 0.9, 0.5};
  private static final double LEVEL_SHOCK = 0.02;
  private static final double DRIFT_SHOCK = 0.003;
  private static final double CORRELATION = 0.6;

  @Override
  protected Model model() {
    return StateSpace.laplace();
  }

  /** Draws trends by year and cause from the model itself. */
  private static double[][] trends(int years, Random random) {
    double[][] k = new double[years][2];
    double[] drift = {-0.01, 0.005};
    for (int t = 1; t < years; t++) {
      double first = random.nextGaussian();
      double[] shocks = {
        first,
        CORRELATION * first + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian()
      };
      for (int cause = 0; cause < 2; cause++) {
        k[t][cause] = k[t - 1][cause] + drift[cause] + LEVEL_SHOCK * shocks[cause];
        drift[cause] += DRIFT_SHOCK * random.nextGaussian();
      }
    }
    return k;
  }

  private static double rate(int age, double k) {
    return Math.exp(-5 + 0.1 * age + LOADINGS[age] * k);
  }

  private static Observations observe(double[][] k, int years, double exposure, long seed) {
    Random random = new Random(seed);
    return Observations.of(
        WOMEN,
        AXES,
        new Span(1800, 1799 + years),
        (cause, age, year) -> count(exposure * rate(age, k[year - 1800][cause]), random),
        (age, year) -> exposure);
  }

  /** The root of a Poisson count of this size is close to normal, with a deviation of 1/2. */
  private static double count(double mean, Random random) {
    return Math.rint(Math.pow(Math.sqrt(Math.max(0, mean - 0.25)) + random.nextGaussian() / 2, 2));
  }

  private static Fit fit(Model model, Observations... data) {
    return model.fit(Experience.of(data), FitContext.seeded(1));
  }

  private static double[] parameter(Fit fit, String cause, String name) {
    return fit.findings()
        .rows(Rows.Parameter.class)
        .filter(row -> row.cause().equals(cause) && row.parameter().equals(name))
        .mapToDouble(Rows.Parameter::value)
        .toArray();
  }

  @Test
  void knownParametersAreRecoveredOnAverage() {
    Random random = new Random(4);
    int samples = 10;
    double volatility = 0;
    double driftVolatility = 0;
    double correlation = 0;
    for (int sample = 0; sample < samples; sample++) {
      Fit fit = fit(model(), observe(trends(100, random), 100, 1e7, sample));
      assertThat(fit.estimations()).allMatch(Fit.Estimation::converged);
      for (String cause : AXES.causes()) {
        double[] b = parameter(fit, cause, "b");
        double scale = b[0] / LOADINGS[0];
        assertThat(DoubleStream.of(b).map(loading -> loading / scale).toArray())
            .containsExactly(LOADINGS, within(0.02));
        volatility += scale * parameter(fit, cause, "volatility")[0] / 2;
        driftVolatility += scale * parameter(fit, cause, "drift_volatility")[0] / 2;
      }
      correlation +=
          fit.findings()
              .rows(Rows.Correlation.class)
              .filter(row -> row.quantity().equals("level shocks"))
              .mapToDouble(Rows.Correlation::value)
              .sum();
    }
    // Three standard errors, and for the drift also the prior's pull towards 0.002.
    assertThat(volatility / samples).isCloseTo(LEVEL_SHOCK, withinPercentage(6));
    assertThat(driftVolatility / samples).isCloseTo(DRIFT_SHOCK, withinPercentage(25));
    assertThat(correlation / samples).isCloseTo(CORRELATION, within(0.07));
  }

  @Test
  void intervalsHoldTheirNominalShareOfSimulatedFutures() {
    Random random = new Random(1);
    int covered = 0;
    for (int trial = 0; trial < 100; trial++) {
      double[][] k = trends(45, random);
      Fit fit = fit(model(), observe(k, 40, 1e6, trial));
      double[][] paths = simulate(fit, 5, random);
      for (int cause = 0; cause < 2; cause++) {
        String name = AXES.causes().get(cause);
        double truth =
            (Math.log(rate(1, k[44][cause])) - parameter(fit, name, "a")[1])
                / parameter(fit, name, "b")[1];
        Arrays.sort(paths[cause]);
        covered += paths[cause][50] < truth && truth < paths[cause][949] ? 1 : 0;
      }
    }
    // The standard error of 200 outcomes is 0.02.
    assertThat(covered / 200.0).isCloseTo(0.9, within(0.055));
  }

  private static double[][] simulate(Fit fit, int horizon, Random random) {
    List<Index> indices =
        fit.strata().stream().flatMap(stratum -> stratum.decoder().indices().stream()).toList();
    Forecaster.Walk walk =
        indices
            .get(0)
            .forecaster()
            .orElseThrow()
            .calibrate(indices)
            .start(1000, row -> Arrays.setAll(row, path -> random.nextGaussian()));
    double[][] values = new double[indices.size()][1000];
    IntStream.range(0, horizon).forEach(year -> walk.advance(values));
    return values;
  }

  @Test
  void sexesThatMovedTogetherGoOnDoingSo() {
    Fit fit =
        model()
            .fit(
                Synthetic.banded().exposure(1e7).volatility(0.02).sampled(1), FitContext.seeded(1));
    double[][] paths = simulate(fit, 10, new Random(1));
    assertThat(new PearsonsCorrelation().correlation(paths[0], paths[3])).isGreaterThan(0.9);
  }

  @Test
  void particlesConfirmLaplaceOnSmallCounts() {
    Observations data = observe(trends(15, new Random(2)), 15, 10_000, 1);
    Fit particles =
        fit(StateSpace.laplace().filter(StateSpace.Filter.PARTICLE).particles(200), data);
    assertThat(particles.estimations()).allMatch(Fit.Estimation::converged);
    assertThat(particles.get(WOMEN).fitted(1814).total(1))
        .isCloseTo(fit(model(), data).get(WOMEN).fitted(1814).total(1), withinPercentage(2));
  }

  @Test
  void particlesThatCollapseOnLargeCountsAreReported() {
    Fit fit =
        fit(
            StateSpace.laplace().filter(StateSpace.Filter.PARTICLE).particles(100),
            observe(trends(15, new Random(2)), 15, 1e8, 1));
    assertThat(fit.estimations()).noneMatch(Fit.Estimation::converged);
    assertThat(fit.findings().warnings()).singleElement().asString().contains("collapsed");
  }

  @Test
  void aFitThatRunsOutOfIterationsIsNotCalledConverged() {
    assertThat(
            fit(StateSpace.laplace().iterations(5), observe(trends(30, new Random(2)), 30, 1e6, 1))
                .estimations())
        .noneMatch(Fit.Estimation::converged);
  }

  @Test
  void aDriftThatSwingsWidelyIsNamed() {
    double[][] k = trends(30, new Random(2));
    IntStream.range(0, 30).forEach(t -> k[t][1] += 0.5 * Math.sin(t / 2.0));
    assertThat(fit(model(), observe(k, 30, 1e6, 1)).findings().warnings())
        .singleElement()
        .asString()
        .endsWith("unsteady in lung.");
  }

  @Test
  void aNewCauseIsHeldEvenIfItIsTheOnlyOne() {
    Observations data = observe(trends(20, new Random(3)), 20, 1e5, 1);
    for (List<String> causes : List.of(List.of("new"), List.of("new", "lung"))) {
      Observations changed =
          data.withDeaths(
              causes,
              (cause, age, year) -> cause == 0 && year < 1819 ? 0 : data.deaths(cause, age, year));
      Projection projection =
          Pipeline.of(model()).horizon(10).paths(100).treat(List.of()).run(Experience.of(changed));
      assertThat(projection.of(WOMEN).rate(1829, 71, "new").value())
          .isCloseTo(data.rate(0, 1, 1819), withinPercentage(1e-9));
      assertThat(projection.findings().warnings())
          .anyMatch(warning -> warning.contains("held for new"));
    }
  }
}
