package org.graunt.copula.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.numerics.matrix.Matrices;

/**
 * Carriere's equations, dC(i) = ∂K/∂u(i)·dS(i), for any survival copula K. Here C(i) is crude
 * survival and S(i) net survival, and net rates are constant in a band.
 *
 * <p>From net to crude, the all-cause rate is exact, from K at the band's end. The causes share it
 * as the integrals of their crude intensities do, by Radau's two-point rule, which avoids the
 * singular start of life. From crude to net, that map is inverted by Broyden's method.
 *
 * <p>The state is the net cumulative hazard of each cause, and then the all-cause one.
 */
record Carriere(JointSurvival survival, int causes) implements Crossing {
  private static final double YEARS_PER_PANEL = 2;
  private static final double NUDGE = 1e-3;
  private static final int WIDEST_VECTOR = 8;
  static final double[] NODES = {1.0 / 3, 1};
  static final double[] WEIGHTS = {0.75, 0.25};

  static int panels(double width) {
    return (int) Math.ceil(width / YEARS_PER_PANEL);
  }

  @Override
  public Lanes lanes(int paths) {
    return survival instanceof FactorSurvival factor
        ? new FactorLanes(causes(), factor.tables(), paths)
        : Crossing.super.lanes(paths);
  }

  @Override
  public int stateSize() {
    return causes + 1;
  }

  @Override
  public void toCrude(double[] state, double width, double[] rates) {
    double[] hazards = new double[causes];
    double[] slopes = new double[causes];
    double[] deaths = new double[causes];
    double reached = 0;
    int panels = panels(width);
    for (int point = 0; point < panels * NODES.length; point++) {
      int panel = point / NODES.length;
      double elapsed = width * (panel + NODES[point % NODES.length]) / panels;
      Arrays.setAll(hazards, cause -> state[cause] + elapsed * rates[cause]);
      reached = survival.hazard(hazards, slopes);
      for (int cause = 0; cause < causes; cause++) {
        deaths[cause] +=
            rates[cause] == 0 ? 0 : WEIGHTS[point % NODES.length] * rates[cause] * slopes[cause];
      }
    }
    double added = Math.max(0, reached - state[causes]);
    double all = DoubleStream.of(deaths).sum();
    System.arraycopy(hazards, 0, state, 0, causes);
    state[causes] += added;
    Arrays.setAll(rates, cause -> all == 0 ? 0 : added / width * (deaths[cause] / all));
  }

  @Override
  public void toNet(double[] state, double width, double[] rates) {
    int[] present = IntStream.range(0, causes).filter(cause -> rates[cause] > 0).toArray();
    if (present.length == 0) {
      return;
    }
    double[] crude = rates.clone();
    UnaryOperator<double[]> logErrors =
        logNet -> {
          double[] trial = spread(logNet, present);
          toCrude(state.clone(), width, trial);
          return IntStream.of(present)
              .mapToDouble(cause -> Math.log(trial[cause] / crude[cause] + Double.MIN_NORMAL))
              .toArray();
        };
    double[] start = guess(state, width, crude, present);
    double[] net =
        spread(Broyden.root(logErrors, start, jacobian(state, width, start, present)), present);
    System.arraycopy(net, 0, rates, 0, causes);
    toCrude(state, width, net);
  }

  /** Differentiates log crude rates by log net ones, on a block with a path for each nudge. */
  private double[][] jacobian(double[] state, double width, double[] logNet, int[] present) {
    int paths = (present.length / WIDEST_VECTOR + 1) * WIDEST_VECTOR;
    double[] net = spread(logNet, present);
    double[][] rates =
        Matrices.tabulate(
            causes,
            paths,
            (cause, path) ->
                net[cause]
                    * (path < present.length && present[path] == cause ? Math.exp(NUDGE) : 1));
    Lanes lanes = lanes(paths);
    double[][] rows = new double[lanes.stateRows()][paths];
    lanes.load(state, rows);
    lanes.toCrude(rows, width, rates);
    return Matrices.tabulate(
        present.length,
        present.length,
        (i, j) -> Math.log(rates[present[i]][j] / rates[present[i]][paths - 1]) / NUDGE);
  }

  /**
   * Returns log net rates from the slopes near the band's middle. No net survival is below the
   * all-cause one, which bounds a cause whose slope is still near 0.
   */
  private double[] guess(double[] state, double width, double[] crude, int[] present) {
    double total = DoubleStream.of(crude).sum();
    double[] hazards = new double[causes];
    double[] slopes = new double[causes];
    Arrays.setAll(hazards, cause -> state[cause] + width * Math.sqrt(crude[cause] * total) / 2);
    survival.hazard(hazards, slopes);
    return IntStream.of(present)
        .mapToDouble(
            cause -> {
              double most = total + Math.max(0, state[causes] - state[cause]) / width;
              return Math.log(Math.min(most, crude[cause] / slopes[cause]));
            })
        .toArray();
  }

  private double[] spread(double[] logs, int[] present) {
    double[] rates = new double[causes];
    for (int i = 0; i < present.length; i++) {
      rates[present[i]] = Math.exp(logs[i]);
    }
    return rates;
  }
}
