package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * The ratios of crude to net intensities under a {@link FactorSurvival}, on a block of paths.
 *
 * <p>At a node, a cause's law depends on its own net hazard alone, and is interpolated in a table.
 * So one matrix product gives the chance of being alive at every node on every path, and a second
 * averages the intensities over the nodes. Nodes that weigh too little in a block are left out.
 */
final class FactorSlopes {
  /** Net hazards below this have its slope. */
  private static final double LOWEST = 1e-9;

  /** A node counts if its parts of all the integrals add up to more than this. */
  private static final double SLIGHT = 1e-4;

  /** A cause with deaths, its table, and by point the weights that interpolate each path. */
  private record Cause(int index, FactorTables.Table table, double[] hazards, double[][] weights) {}

  private final FactorTables tables;
  private final double[] logWeights;
  private final int paths;

  FactorSlopes(FactorTables tables, int paths) {
    this.tables = tables;
    this.logWeights = tables.logWeights();
    this.paths = paths;
  }

  /** Takes net cumulative hazards by cause and path, and fills in the slopes. */
  void compute(double[][] hazards, double[][] slopes) {
    RowPool pool = RowPool.reclaim(paths);
    List<Cause> causes = new ArrayList<>();
    double largest = 0;
    for (int cause = 0; cause < hazards.length; cause++) {
      Arrays.fill(slopes[cause], 0);
      double own = Kernels.largest(hazards[cause]);
      if (own > 0) {
        causes.add(locate(cause, hazards[cause], pool));
      }
      largest = Math.max(largest, own);
    }
    if (!causes.isEmpty()) {
      interpolate(causes, slopes, pool);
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

  private void interpolate(List<Cause> causes, double[][] slopes, RowPool pool) {
    int[] nodes = weightyNodes(causes);
    double[][] alive = alive(causes, nodes, pool);
    double[] total = pool.zeros(1)[0];
    for (double[] row : alive) {
      Kernels.addScaled(1, row, total);
    }
    double[][] intensities = at(nodes, causes, FactorTables.Table::intensities);
    double[][] dying = pool.zeros(intensities.length);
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

  private Cause locate(int cause, double[] hazards, RowPool pool) {
    double[] bounded = pool.row();
    double top = tables.highest();
    double lowest = top;
    double highest = LOWEST;
    for (int path = 0; path < paths; path++) {
      double raised = hazards[path] > LOWEST ? hazards[path] : LOWEST;
      double hazard = raised < top ? raised : top;
      bounded[path] = hazard;
      lowest = hazard < lowest ? hazard : lowest;
      highest = hazard > highest ? hazard : highest;
    }
    FactorTables.Table table = tables.covering(cause, Math.log(lowest), Math.log(highest));
    double[] place = pool.row();
    Kernels.log(bounded, place);
    Kernels.affine(-table.middle() / table.halfWidth(), 1 / table.halfWidth(), place, place);
    return new Cause(cause, table, bounded, weights(table.lagrange(), place, pool));
  }

  /** Sums Chebyshev's polynomials, at places from −1 to 1, into the weight of each point. */
  private static double[][] weights(double[][] lagrange, double[] place, RowPool pool) {
    double[][] weights = new double[lagrange.length][];
    for (int point = 0; point < weights.length; point++) {
      weights[point] = pool.row();
      Kernels.affine(lagrange[point][0], lagrange[point][1], place, weights[point]);
    }
    double[] before = pool.row();
    Arrays.fill(before, 1);
    double[] latest = place;
    for (int degree = 2; degree < weights.length; degree++) {
      double[] next = pool.row();
      Kernels.multiply(place, latest, next);
      Kernels.blend(next, 2, -1, before);
      for (int point = 0; point < weights.length; point++) {
        Kernels.addScaled(lagrange[point][degree], next, weights[point]);
      }
      before = latest;
      latest = next;
    }
    return weights;
  }

  /**
   * Returns the nodes that count among the living, or among the deaths at either end of a range.
   */
  private int[] weightyNodes(List<Cause> causes) {
    double[] alive = logWeights.clone();
    for (Cause cause : causes) {
      int middle = cause.table.points() / 2;
      Kernels.addScaled(
          Math.exp(cause.table.logHazard(middle)), cause.table.logSurvivals()[middle], alive);
    }
    Kernels.exp(alive, alive);
    // This adds up each node's parts of all these integrals.
    double[] parts = new double[alive.length];
    Arrays.fill(parts, 1 / Vectors.sum(alive));
    for (Cause cause : causes) {
      addPart(alive, cause.table.intensities()[0], parts);
      addPart(alive, cause.table.intensities()[cause.table.points() - 1], parts);
    }
    int[] nodes = new int[alive.length];
    int count = 0;
    for (int node = 0; node < alive.length; node++) {
      nodes[count] = node;
      count += alive[node] * parts[node] > SLIGHT ? 1 : 0;
    }
    return Arrays.copyOf(nodes, count);
  }

  private static void addPart(double[] alive, double[] values, double[] parts) {
    double sum = Vectors.dot(alive, values);
    if (sum > Double.MIN_NORMAL) {
      Kernels.addScaled(1 / sum, values, parts);
    }
  }

  /** Returns by node and path the weight of those who are alive. */
  private double[][] alive(List<Cause> causes, int[] nodes, RowPool pool) {
    double[][] logSurvivals =
        Matrices.transpose(at(nodes, causes, FactorTables.Table::logSurvivals));
    int count = causes.stream().mapToInt(cause -> cause.weights.length).sum();
    double[][] weights = new double[count][];
    int term = 0;
    for (Cause cause : causes) {
      for (double[] weight : cause.weights) {
        weights[term] = pool.row();
        Kernels.multiply(weight, cause.hazards, weights[term++]);
      }
    }
    double[][] alive = pool.zeros(nodes.length);
    Kernels.addProduct(1, logSurvivals, weights, alive);
    for (int node = 0; node < nodes.length; node++) {
      Kernels.exp(logWeights[nodes[node]], 1, alive[node], alive[node]);
    }
    return alive;
  }

  /** Returns a row for each point of each cause, with a table's values at some nodes. */
  private static double[][] at(
      int[] nodes, List<Cause> causes, Function<FactorTables.Table, double[][]> values) {
    List<double[]> rows = new ArrayList<>();
    for (Cause cause : causes) {
      for (double[] all : values.apply(cause.table)) {
        rows.add(at(nodes, all));
      }
    }
    return rows.toArray(new double[0][]);
  }

  private static double[] at(int[] nodes, double[] values) {
    double[] chosen = new double[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      chosen[node] = values[nodes[node]];
    }
    return chosen;
  }
}
