package org.graunt.copula.internal;

import java.util.Arrays;
import org.graunt.numerics.kernel.Kernels;

/**
 * Any Archimedean closed form on a block, at one φ for each cause and one inverse for each band. A
 * path whose φ leaves the range of numbers is crossed alone, in logs.
 *
 * <p>The state is that of {@link Archimedean}, followed by the φ of each cause.
 */
final class GeneratorLanes implements Crossing.Lanes {
  private static final double SMALLEST_RISE = 1e-250;
  private static final double LARGEST_PHI = 1e250;

  private final Generator generator;
  private final LaneByLane exact;
  private final int causes;
  private final double[][] hazards;
  private final double[][] phis;
  private final double[] totalPhi;
  private final double[] totalRise;
  private final double[] scratch;

  GeneratorLanes(Archimedean crossing, int paths) {
    this.generator = crossing.generator();
    this.exact = new LaneByLane(crossing);
    this.causes = crossing.causes();
    this.hazards = new double[causes][paths];
    this.phis = new double[causes][paths];
    this.totalPhi = new double[paths];
    this.totalRise = new double[paths];
    this.scratch = new double[paths];
  }

  @Override
  public int stateRows() {
    return 2 * causes + 1;
  }

  private int phiRow(int cause) {
    return causes + 1 + cause;
  }

  @Override
  public void load(double[] state, double[][] rows) {
    exact.load(state, rows);
    for (int cause = 0; cause < causes; cause++) {
      generator.phi(rows[cause], rows[phiRow(cause)], scratch);
    }
  }

  @Override
  public void toCrude(double[][] state, double width, double[][] rates) {
    reachEndOfBand(state, width, rates);
    for (int path = 0; path < totalPhi.length; path++) {
      if (totalRise[path] > SMALLEST_RISE && totalPhi[path] < LARGEST_PHI) {
        split(state, width, rates, path);
      } else {
        exact.toCrude(state, width, rates, path);
      }
    }
    for (int cause = 0; cause < causes; cause++) {
      System.arraycopy(hazards[cause], 0, state[cause], 0, scratch.length);
      System.arraycopy(phis[cause], 0, state[phiRow(cause)], 0, scratch.length);
    }
  }

  /** Finds each cause's hazard and φ at the band's end, and leaves the rise of φ in the state. */
  private void reachEndOfBand(double[][] state, double width, double[][] rates) {
    Arrays.fill(totalPhi, 0);
    Arrays.fill(totalRise, 0);
    for (int cause = 0; cause < causes; cause++) {
      System.arraycopy(state[cause], 0, hazards[cause], 0, scratch.length);
      Kernels.addScaled(width, rates[cause], hazards[cause]);
      generator.phi(hazards[cause], phis[cause], scratch);
      double[] phi = phis[cause];
      double[] rise = state[phiRow(cause)];
      for (int path = 0; path < rise.length; path++) {
        rise[path] = Math.max(0, phi[path] - rise[path]);
        totalRise[path] += rise[path];
        totalPhi[path] += phi[path];
      }
    }
  }

  private void split(double[][] state, double width, double[][] rates, int path) {
    double added = Math.max(0, generator.hazard(Math.log(totalPhi[path])) - state[causes][path]);
    state[causes][path] += added;
    double ratePerRise = added / (width * totalRise[path]);
    for (int cause = 0; cause < causes; cause++) {
      rates[cause][path] = ratePerRise * state[phiRow(cause)][path];
    }
  }
}
