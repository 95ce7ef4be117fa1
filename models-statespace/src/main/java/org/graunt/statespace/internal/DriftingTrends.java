package org.graunt.statespace.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.CorrelatedShocks;
import org.jspecify.annotations.Nullable;

/** The estimated future of a population's trends: each moves by its drift, and both take shocks. */
@Stored("state-space-trends")
public record DriftingTrends(List<Trend> trends) implements Forecaster {
  /** The trend of one sex and cause. */
  @Stored("state-space-trend")
  public record Trend(String sex, String cause, Component level, Component drift) {}

  /**
   * A trend's level or its drift.
   *
   * @param last its mean in the last observed year
   * @param doubt its row in a factor of the covariance of all levels and drifts in that year
   * @param shock its row in a factor of the covariance of the yearly shocks of its kind
   */
  @Stored("state-space-component")
  public record Component(double last, double[] doubt, double[] shock) {
    // Indices are simulated together only if their forecasters are equal, also after loading.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Component that
          && Double.compare(last, that.last) == 0
          && Arrays.equals(doubt, that.doubt)
          && Arrays.equals(shock, that.shock);
    }

    @Override
    public int hashCode() {
      return Double.hashCode(last);
    }
  }

  public DriftingTrends {
    trends = List.copyOf(trends);
  }

  @Override
  public Dynamics calibrate(List<Index> indices) {
    List<Trend> wanted = indices.stream().map(index -> trendOf(index.scope())).toList();
    List<Component> levels = wanted.stream().map(Trend::level).toList();
    List<Component> drifts = wanted.stream().map(Trend::drift).toList();
    List<Component> state = Stream.concat(levels.stream(), drifts.stream()).toList();
    CorrelatedShocks doubt = noise(state, Component::doubt);
    CorrelatedShocks levelNoise = noise(levels, Component::shock);
    CorrelatedShocks driftNoise = noise(drifts, Component::shock);
    return (paths, shocks) -> {
      double[][] rows = new double[state.size()][paths];
      IntStream.range(0, rows.length).forEach(i -> Arrays.fill(rows[i], state.get(i).last));
      doubt.addTo(rows, shocks::fill);
      double[][] level = Arrays.copyOf(rows, wanted.size());
      double[][] drift = Arrays.copyOfRange(rows, wanted.size(), rows.length);
      return values -> {
        levelNoise.addTo(level, shocks::fill);
        for (int i = 0; i < level.length; i++) {
          Kernels.addScaled(1, drift[i], level[i]);
          System.arraycopy(level[i], 0, values[i], 0, paths);
        }
        driftNoise.addTo(drift, shocks::fill);
      };
    };
  }

  private Trend trendOf(Scope scope) {
    return trends.stream()
        .filter(trend -> trend.sex.equals(scope.sex()) && trend.cause.equals(scope.cause()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no trend was estimated for " + scope));
  }

  private static CorrelatedShocks noise(
      List<Component> components, Function<Component, double[]> row) {
    return CorrelatedShocks.of(components.stream().map(row).toArray(double[][]::new));
  }
}
