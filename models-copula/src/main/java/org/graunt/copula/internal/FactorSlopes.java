package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.kernel.Kernels;

/**
 * The ratios of crude to net intensities under a {@link FactorSurvival}, on a block of paths.
 *
 * <p>At a node, a cause's law depends on its own net hazard alone, and is interpolated in a table.
 * So one matrix product gives the chance of being alive at every node on every path, and a second
 * averages the intensities over the nodes. Nodes that weigh too little in a block are left out.
 */
final class FactorSlopes {
  /** Net hazards below this have its slope. */
  private static final double LOWEST_LOG = Math.log(1e-9);

  /** The part of an integral below which a node does not count. */
  private static final double SLIGHT = 1e-4;

  /** A cause with deaths, its table, and by point the weights that interpolate each path. */
  private record Cause(int index, FactorTables.Table table, double[] hazards, double[][] weights) {}

  private final FactorTables tables;
  private final double[] logWeights;
  private final int paths;

  FactorSlopes(FactorTables tables, int paths) {
    this.tables = tables;
    this.logWeights =
        tables.survival().coarseNodes().stream()
            .mapToDouble(FactorSurvival.Node::logWeight)
            .toArray();
    this.paths = paths;
  }

  /** Takes net cumulative hazards by cause and path, and fills in the slopes. */
  void compute(double[][] hazards, double[][] slopes) {
    List<Cause> causes = new ArrayList<>();
    double largest = 0;
    for (int cause = 0; cause < hazards.length; cause++) {
      Arrays.fill(slopes[cause], 0);
      double own = Kernels.largest(hazards[cause]);
      if (own > 0) {
        causes.add(locate(cause, hazards[cause]));
      }
      largest = Math.max(largest, own);
    }
    if (!causes.isEmpty()) {
      interpolate(causes, slopes);
    }
    for (int path = 0; largest > tables.highest() && path < paths; path++) {
      redoIfHigh(path, hazards, slopes);
    }
  }

  /** A path beyond the tables, where few lives get, is integrated alone and exactly. */
  private void redoIfHigh(int path, double[][] hazards, double[][] slopes) {
    double[] own = Arrays.stream(hazards).mapToDouble(row -> row[path]).toArray();
    if (Kernels.largest(own) > tables.highest()) {
      double[] exact = new double[own.length];
      double hazard = tables.survival().hazard(own, exact);
      for (int cause = 0; cause < own.length; cause++) {
        slopes[cause][path] = Double.isNaN(hazard) ? hazard : exact[cause];
      }
    }
  }

  private void interpolate(List<Cause> causes, double[][] slopes) {
    int[] nodes = weightyNodes(causes);
    double[][] alive = alive(causes, nodes);
    double[] total = new double[paths];
    for (double[] row : alive) {
      Kernels.addScaled(1, row, total);
    }
    double[][] intensities =
        causes.stream()
            .flatMap(cause -> Arrays.stream(cause.table.intensities()))
            .map(row -> at(nodes, row))
            .toArray(double[][]::new);
    double[][] dying = new double[intensities.length][paths];
    Kernels.addProduct(1, intensities, alive, dying);
    int row = 0;
    for (Cause cause : causes) {
      double[] slope = slopes[cause.index];
      // Logs are smoother, and keep a slope near 0 positive.
      for (double[] weight : cause.weights) {
        Kernels.affine(Double.MIN_NORMAL, 1, dying[row], dying[row]);
        Kernels.log(dying[row], dying[row]);
        Kernels.multiplyAdd(weight, dying[row++], slope, slope);
      }
      Kernels.exp(slope, slope);
      Kernels.divide(slope, total, slope);
    }
  }

  private Cause locate(int cause, double[] hazards) {
    double[] logs = new double[paths];
    Kernels.log(hazards, logs);
    double highestLog = Math.log(tables.highest());
    double lowest = highestLog;
    double highest = LOWEST_LOG;
    for (int path = 0; path < paths; path++) {
      double log = logs[path] > LOWEST_LOG ? logs[path] : LOWEST_LOG;
      logs[path] = log < highestLog ? log : highestLog;
      lowest = logs[path] < lowest ? logs[path] : lowest;
      highest = logs[path] > highest ? logs[path] : highest;
    }
    FactorTables.Table table = tables.covering(cause, lowest, highest);
    double[][] chebyshev = new double[table.points()][paths];
    Arrays.fill(chebyshev[0], 1);
    Kernels.affine(-table.middle() / table.halfWidth(), 1 / table.halfWidth(), logs, chebyshev[1]);
    double[] bounded = new double[paths];
    Kernels.exp(logs, bounded);
    Kernels.affine(0, 2, chebyshev[1], logs);
    for (int degree = 2; degree < chebyshev.length; degree++) {
      Kernels.multiply(logs, chebyshev[degree - 1], chebyshev[degree]);
      Kernels.addScaled(-1, chebyshev[degree - 2], chebyshev[degree]);
    }
    double[][] weights = new double[table.points()][paths];
    Kernels.addProduct(1, table.lagrange(), chebyshev, weights);
    return new Cause(cause, table, bounded, weights);
  }

  /**
   * Returns the nodes that count among the living, or among the deaths at either end of a range.
   */
  private int[] weightyNodes(List<Cause> causes) {
    double[] alive = logWeights.clone();
    for (Cause cause : causes) {
      int middle = cause.table.points() / 2;
      double hazard = Math.exp(cause.table.logHazard(middle));
      float[] logSurvivals = cause.table.logSurvivals()[middle];
      for (int node = 0; node < alive.length; node++) {
        alive[node] += hazard * logSurvivals[node];
      }
    }
    Kernels.exp(alive, alive);
    boolean[] counts = new boolean[alive.length];
    float[] ones = new float[alive.length];
    Arrays.fill(ones, 1);
    mark(alive, ones, counts);
    for (Cause cause : causes) {
      mark(alive, cause.table.intensities()[0], counts);
      mark(alive, cause.table.intensities()[cause.table.points() - 1], counts);
    }
    return IntStream.range(0, counts.length).filter(node -> counts[node]).toArray();
  }

  private static void mark(double[] alive, float[] values, boolean[] counts) {
    double sum = 0;
    for (int node = 0; node < alive.length; node++) {
      sum += alive[node] * values[node];
    }
    for (int node = 0; node < alive.length; node++) {
      counts[node] |= alive[node] * values[node] > SLIGHT * sum;
    }
  }

  /** Returns by node and path the weight of those who are alive. */
  private double[][] alive(List<Cause> causes, int[] nodes) {
    int count = causes.stream().mapToInt(cause -> cause.weights.length).sum();
    double[][] logSurvivals = new double[nodes.length][count];
    double[][] weights = new double[count][paths];
    int term = 0;
    for (Cause cause : causes) {

      for (int point = 0; point < cause.weights.length; point++, term++) {
        Kernels.multiply(cause.weights[point], cause.hazards, weights[term]);
        float[] row = cause.table.logSurvivals()[point];
        for (int node = 0; node < nodes.length; node++) {
          logSurvivals[node][term] = row[nodes[node]];
        }
      }
    }
    double[][] alive = new double[nodes.length][paths];
    Kernels.addProduct(1, logSurvivals, weights, alive);
    for (int node = 0; node < nodes.length; node++) {
      Kernels.exp(logWeights[nodes[node]], 1, alive[node], alive[node]);
    }
    return alive;
  }

  private static double[] at(int[] nodes, float[] values) {
    double[] chosen = new double[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      chosen[node] = values[nodes[node]];
    }
    return chosen;
  }
}
