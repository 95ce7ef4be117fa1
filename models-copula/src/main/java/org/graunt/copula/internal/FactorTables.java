package org.graunt.copula.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.graunt.numerics.matrix.Matrices;

/**
 * A cause's law at the nodes of a {@link FactorSurvival}, at the Chebyshev points of a range of log
 * net hazards. The ranges come from a fixed grid, so all blocks, ages and years share the tables.
 */
final class FactorTables {
  private static final double NARROWEST = 0.5;

  /** How many ranges of one width hold any given point. */
  private static final int OVERLAP = 4;

  private static final int LANES = 8;
  private static final int FEWEST_POINTS = 3;
  private static final int MOST_POINTS = 48;
  private static final double POINTS_PER_UNIT = 0.9;

  /** Tables are made anew rather than kept beyond this many numbers. */
  private static final long MOST_KEPT = 8_000_000;

  /** Below this quantile, log survival falls too fast for a polynomial. */
  private static final double LOWEST_QUANTILE = -4.5;

  private record Key(double pull, int level, long position) {}

  /**
   * The table of one range.
   *
   * @param lagrange turns Chebyshev's polynomials into the weights of the points
   * @param logSurvivals by point and node, over the net hazard
   * @param intensities by point and node
   */
  record Table(
      double middle,
      double halfWidth,
      double[][] lagrange,
      double[][] logSurvivals,
      double[][] intensities) {
    int points() {
      return lagrange.length;
    }

    double logHazard(int point) {
      return middle + halfWidth * Math.cos(angle(point, points()));
    }
  }

  private final FactorSurvival survival;
  private final double highest;
  private final double[] logWeights;
  private final Map<Key, Table> tables = new ConcurrentHashMap<>();
  private final Map<DoubleBuffer, double[]> starts = new ConcurrentHashMap<>();
  private final AtomicLong kept = new AtomicLong();

  FactorTables(FactorSurvival survival) {
    this.survival = survival;
    this.highest = survival.hazardAt(LOWEST_QUANTILE);
    List<FactorSurvival.Node> nodes = survival.coarseNodes();
    this.logWeights = new double[nodes.size() + Math.floorMod(-nodes.size(), LANES)];
    Arrays.setAll(
        logWeights, i -> i < nodes.size() ? nodes.get(i).logWeight() : Double.NEGATIVE_INFINITY);
  }

  /** Returns the log weight of each node. Some without weight follow, to fill the last vector. */
  double[] logWeights() {
    return logWeights;
  }

  /** Returns the exact slopes at some net hazards. Every block starts from the same few. */
  double[] exactSlopes(double[] hazards) {
    return starts.computeIfAbsent(
        DoubleBuffer.wrap(hazards),
        key -> {
          double[] slopes = new double[hazards.length];
          survival.hazard(hazards, slopes);
          return slopes;
        });
  }

  /** Returns the net hazard at which the tables end. */
  double highest() {
    return highest;
  }

  FactorSurvival survival() {
    return survival;
  }

  /** Returns the table of the narrowest range that holds two log hazards. */
  Table covering(int cause, double from, double to) {
    double top = Math.log(highest);
    if (kept.get() > MOST_KEPT) {
      kept.set(0);
      tables.clear();
    }
    for (int level = 0; ; level++) {
      double width = NARROWEST * (1L << (level / 2)) * (level % 2 == 0 ? 1 : 1.5);
      double position = Math.floor((top - to) * OVERLAP / width);
      double start = top - position * width / OVERLAP - width;
      if (start <= from) {
        return tables.computeIfAbsent(
            new Key(survival.pull(cause), level, (long) position),
            key -> tabulate(cause, start, width));
      }
    }
  }

  private Table tabulate(int cause, double start, double width) {
    // Strong dependence and high hazards both bend the law more sharply.
    double sharpness = Math.max(Math.abs(survival.pull(cause)), Math.exp(start + width) / 2);
    double needed = POINTS_PER_UNIT * width * Math.max(1, sharpness);
    int points = (int) Math.min(MOST_POINTS, FEWEST_POINTS + Math.round(needed));
    int nodes = logWeights.length;
    Table table =
        new Table(
            start + width / 2,
            width / 2,
            Matrices.tabulate(
                points,
                points,
                (point, degree) ->
                    (degree == 0 ? 1 : 2) * Math.cos(degree * angle(point, points)) / points),
            Matrices.zeros(points, nodes),
            Matrices.zeros(points, nodes));
    for (int point = 0; point < points; point++) {
      survival.condition(
          cause,
          Math.exp(table.logHazard(point)),
          table.logSurvivals[point],
          table.intensities[point]);
    }
    kept.addAndGet(2L * points * nodes);
    return table;
  }

  private static double angle(int point, int points) {
    return Math.PI * (point + 0.5) / points;
  }
}
