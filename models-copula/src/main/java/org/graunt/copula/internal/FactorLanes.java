package org.graunt.copula.internal;

import java.util.Arrays;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;

/**
 * {@link Carriere}'s equations on a block, for the Gaussian and t copulas. A crude rate is the net
 * one times the mean over the band of its slope.
 *
 * <p>The state is the net cumulative hazard of each cause, and then the slopes there. So a band in
 * which the slopes change little needs only those at its end, for the trapezoid rule.
 */
final class FactorLanes implements Crossing.Lanes {
  /** The trapezoid rule serves while no slope changes by more than this part. */
  private static final double GENTLE = 0.15;

  private final FactorTables tables;
  private final FactorSlopes slopes;
  private final int causes;

  FactorLanes(int causes, FactorTables tables, int paths) {
    this.tables = tables;
    this.slopes = new FactorSlopes(tables, paths);
    this.causes = causes;
  }

  @Override
  public int stateRows() {
    return 2 * causes;
  }

  @Override
  public void load(double[] state, double[][] rows) {
    double[] first =
        state[causes] > 0 ? tables.exactSlopes(Arrays.copyOf(state, causes)) : new double[causes];
    for (int cause = 0; cause < causes; cause++) {
      Arrays.fill(rows[cause], state[cause]);
      Arrays.fill(rows[causes + cause], first[cause]);
    }
  }

  @Override
  public void toCrude(double[][] state, double width, double[][] rates) {
    double[][] hazards = Arrays.copyOf(state, causes);
    double[][] current = Arrays.copyOfRange(state, causes, 2 * causes);
    double[][] means = Matrices.zeros(causes, rates[0].length);
    int panels = Carriere.panels(width);
    for (int panel = 0; panel < panels; panel++) {
      double[][] other = Matrices.copy(current);
      add(width / panels, rates, hazards);
      slopes.compute(hazards, current);
      double weight = 0.5;
      if (!isGentle(other, current)) {
        double[][] earlier = Matrices.copy(hazards);
        add((Carriere.NODES[0] - 1) * width / panels, rates, earlier);
        slopes.compute(earlier, other);
        weight = Carriere.WEIGHTS[0];
      }
      add(weight / panels, other, means);
      add((1 - weight) / panels, current, means);
    }
    for (int cause = 0; cause < causes; cause++) {
      Kernels.multiply(rates[cause], means[cause], rates[cause]);
    }
  }

  private static boolean isGentle(double[][] before, double[][] after) {
    for (int cause = 0; cause < before.length; cause++) {
      for (int path = 0; path < before[cause].length; path++) {
        if (Math.abs(after[cause][path] - before[cause][path]) > GENTLE * after[cause][path]) {
          return false;
        }
      }
    }
    return true;
  }

  private static void add(double factor, double[][] rows, double[][] sums) {
    for (int row = 0; row < rows.length; row++) {
      Kernels.addScaled(factor, rows[row], sums[row]);
    }
  }
}
