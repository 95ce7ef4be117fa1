package org.graunt.core.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.core.internal.series.FilteredSeries;
import org.graunt.core.internal.series.SeriesLaw;
import org.graunt.numerics.kalman.KalmanFilter;
import org.graunt.testkit.ForecasterContract;
import org.junit.jupiter.api.Test;

class LocalTrendTest extends ForecasterContract {
  @Override
  protected Forecaster forecaster() {
    return LocalTrend.estimated();
  }

  @Test
  void knownVariancesAreRecoveredAndSetTheSpreadOfPaths() {
    Random random = new Random(5);
    double[] slope = Series.walk(1500, t -> 0.2 * random.nextGaussian());
    double[] level = Series.walk(1500, t -> slope[t - 1] + random.nextGaussian());
    Index index =
        Series.index(
            "heart",
            DoubleStream.of(level).map(value -> value + 0.7 * random.nextGaussian()).toArray());
    Map<String, Double> found = Series.parameters(forecaster(), index);
    assertThat(found.get("volatility")).isCloseTo(1, within(0.15));
    assertThat(found.get("drift_volatility")).isCloseTo(0.2, within(0.05));
    assertThat(found.get("noise")).isCloseTo(0.7, within(0.12));

    double[][] noise = {
      {Math.pow(found.get("volatility"), 2), 0}, {0, Math.pow(found.get("drift_volatility"), 2)}
    };
    SeriesLaw law =
        SeriesLaw.of(
            new double[][] {{1, 1}, {0, 1}},
            noise,
            new double[] {1, 0},
            Math.pow(found.get("noise"), 2));
    KalmanFilter exact =
        FilteredSeries.of(law, new double[2][2], new int[] {0, 1}, index.values()).resume();
    IntStream.range(0, 3).forEach(exact::predict);
    assertThat(StatUtils.variance(Series.simulate(forecaster(), List.of(index), 3)[0]))
        .isCloseTo(exact.state().covariance()[0][0] + law.error(), withinPercentage(3));
  }

  @Test
  void recentYearsSetTheDrift() {
    Random random = new Random(2);
    Index index =
        Series.index("heart", Series.walk(40, t -> -2 + 0.045 * t + 0.05 * random.nextGaussian()));
    assertThat(Series.parameters(forecaster(), index).get("drift")).isCloseTo(-0.25, within(0.15));
  }

  @Test
  void anIndexWithTooFewValuesWalksAndSaysSo() {
    Index index = Series.index("new", Double.NaN, Double.NaN, 1, 2, 3);
    assertThat(Series.central(forecaster(), index, 2)).isCloseTo(5, within(1e-12));
    assertThat(forecaster().calibrate(List.of(index)).findings().warnings())
        .singleElement()
        .asString()
        .contains("random walk");
  }
}
