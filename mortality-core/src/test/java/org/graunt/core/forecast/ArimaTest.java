package org.graunt.core.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.BadInputException;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.core.internal.series.ArimaEstimate;
import org.graunt.testkit.ForecasterContract;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class ArimaTest extends ForecasterContract {
  @Override
  protected Forecaster forecaster() {
    return Arima.chosen();
  }

  /** Drift −1, with steps that follow an ARMA(1, 1). */
  private static double[] simulated(int years, double ar, double ma) {
    Random random = new Random(7);
    double[] last = new double[2];
    return Series.walk(
        years,
        t -> {
          double shock = 0.5 * random.nextGaussian();
          last[0] = ar * last[0] + shock + ma * last[1];
          last[1] = shock;
          return last[0] - 1;
        });
  }

  @Test
  void knownCoefficientsAreRecoveredDespiteGaps() {
    double[] values = simulated(1500, 0.6, 0.3);
    IntStream.range(0, 100).forEach(i -> values[15 * i] = Double.NaN);
    Map<String, Double> found = Series.parameters(Arima.of(1, 1, 1), Series.index("heart", values));
    // About three standard errors.
    assertThat(found.get("ar_1")).isCloseTo(0.6, within(0.08));
    assertThat(found.get("ma_1")).isCloseTo(0.3, within(0.1));
    assertThat(found.get("drift")).isCloseTo(-1, within(0.13));
    assertThat(found.get("volatility")).isCloseTo(0.5, within(0.03));
  }

  @Test
  void theLikelihoodIsTheClosedFormOfAnAutoregression() {
    double[] values = simulated(30, 0.6, 0);
    ArimaEstimate fit = ArimaEstimate.of(values, new ArimaEstimate.Order(1, 1, 0));
    double ar = fit.ar()[0];
    IntToDoubleFunction u = t -> values[t] - values[t - 1] - fit.constant();
    double squares =
        (1 - ar * ar) * Math.pow(u.applyAsDouble(1), 2)
            + IntStream.range(2, 30)
                .mapToDouble(t -> Math.pow(u.applyAsDouble(t) - ar * u.applyAsDouble(t - 1), 2))
                .sum();
    assertThat(fit.logLikelihood())
        .isCloseTo(
            -14.5 * (Math.log(2 * Math.PI * squares / 29) + 1) + 0.5 * Math.log(1 - ar * ar),
            within(1e-9));
    assertThat(fit.forecast(1)[0])
        .isCloseTo(values[29] + fit.constant() + ar * u.applyAsDouble(29), within(1e-9));
  }

  @Test
  void theChosenOrderHasTheMemoryThatTheSeriesHas() {
    assertThat(ArimaEstimate.chosen(simulated(150, 0.7, 0), 1).order().p()).isPositive();
    assertThat(ArimaEstimate.chosen(Series.walk(40, t -> -0.1), 1).order())
        .hasToString("ARIMA(0,1,0)");
  }

  @Test
  void withoutTermsItIsTheRandomWalk() {
    double[] values = simulated(20, 0, 0);
    values[7] = Double.NaN;
    values[19] = Double.NaN;
    List<Index> indices = List.of(Series.index("heart", values));
    for (boolean drawn : new boolean[] {true, false}) {
      double[] arima = Series.simulate(Arima.of(0, 1, 0).driftUncertainty(drawn), indices, 6)[0];
      double[] walk =
          Series.simulate(RandomWalk.withDrift().driftUncertainty(drawn), indices, 6)[0];
      assertThat(StatUtils.mean(arima)).isCloseTo(StatUtils.mean(walk), within(0.05));
      assertThat(StatUtils.variance(arima))
          .isCloseTo(StatUtils.variance(walk), withinPercentage(1e-6));
    }
  }

  @Test
  void noDifferenceRevertsToTheMeanAndTwoKeepTheLastStep() {
    Index index = Series.index("heart", 3, 5, 4, 6, 7, 5, 4, 3, 5, 8);
    assertThat(Series.central(Arima.of(1, 0, 0), index, 100))
        .isCloseTo(Series.parameters(Arima.of(1, 0, 0), index).get("mean"), within(1e-9));
    assertThat(Series.central(Arima.of(0, 2, 0), index, 2)).isCloseTo(14, within(1e-9));
  }

  @Test
  void impossibleOrdersAreRefused() {
    assertThatThrownBy(() -> Arima.of(1, 3, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("[1, 3, 0]");
    assertThatThrownBy(() -> Arima.of(2, 1, 2).check(Synthetic.banded().years(2015, 2019).exact()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ARIMA(2,1,2) needs 7 years");
  }
}
