package org.graunt.improvement.internal.dutch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.CorrelatedShocks;

/**
 * The estimated law of the indices of several populations, as one set of first-order
 * autoregressions.
 */
final class Autoregressions implements Forecaster.Dynamics {
  private final double[] intercepts;
  private final double[] slopes;
  private final double[] lastValues;

  /**
   * For each index, the years without a value at the end of its history, which a path must cross
   * first.
   */
  private final int[] gaps;

  private final CorrelatedShocks errors;
  private final Findings findings;

  /** The trends must come first among the equations of each estimate. */
  Autoregressions(List<Index> indices, List<JointEstimate> estimates) {
    int size = indices.size();
    this.intercepts = new double[size];
    this.slopes = new double[size];
    this.lastValues = new double[size];
    this.gaps = new int[size];
    int shared = estimates.stream().mapToInt(Autoregressions::trends).max().orElse(0);
    int departures = size - estimates.stream().mapToInt(Autoregressions::trends).sum();
    double[][] factor = new double[size][shared + departures];
    int column = shared;
    for (JointEstimate estimate : estimates) {
      double[][] own = estimate.factor();
      int trends = trends(estimate);
      for (int i = 0; i < own.length; i++) {
        Equation equation = estimate.equations().get(i);
        int row = indices.indexOf(equation.index());
        intercepts[row] = estimate.intercept(i);
        slopes[row] = estimate.slope(i);
        lastValues[row] = equation.index().value(equation.lastKnownYear());
        gaps[row] = equation.index().years().last() - equation.lastKnownYear();
        System.arraycopy(own[i], 0, factor[row], 0, trends);
        System.arraycopy(own[i], trends, factor[row], column, own.length - trends);
      }
      column += own.length - trends;
    }
    this.errors = new CorrelatedShocks(factor);
    this.findings = Findings.join(estimates.stream().map(JointEstimate::findings).toList());
  }

  private static int trends(JointEstimate estimate) {
    return (int) estimate.equations().stream().filter(Equation::isTrend).count();
  }

  @Override
  public Forecaster.Walk start(int paths, Forecaster.Shocks shocks) {
    double[][] state = new double[gaps.length][paths];
    for (int back = IntStream.of(gaps).max().orElse(0); back >= 0; back--) {
      for (int i = 0; i < gaps.length; i++) {
        if (gaps[i] == back) {
          Arrays.fill(state[i], lastValues[i]);
        }
      }
      if (back > 0) {
        step(state, shocks);
      }
    }
    return values -> {
      step(state, shocks);
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(state[i], 0, values[i], 0, paths);
      }
    };
  }

  private void step(double[][] state, Forecaster.Shocks shocks) {
    for (int i = 0; i < state.length; i++) {
      Kernels.affine(intercepts[i], slopes[i], state[i], state[i]);
    }
    errors.addTo(state, shocks::fill);
  }

  @Override
  public Findings findings() {
    return findings;
  }
}
