package org.graunt.leecarter.internal.grouped;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numerics.matrix.LowRank;
import org.graunt.numerics.matrix.Vectors;

/**
 * One run of K-Lee-Carter's alternation. A series y costs |y|² − (y·k)² in the group of trend k,
 * plus λ·|h − H|², where h marks its prior group and H is the mean h of the group's members.
 *
 * <p>While series still move, a trend takes a few power steps towards its group's first singular
 * vector. Once they rest it takes the exact vector, and the search ends if they still rest.
 */
final class GroupSearch {
  private static final int MOST_ROUNDS = 1000;
  private static final int POWER_STEPS = 2;

  /** After these rounds a group that stays empty is left so. */
  private static final int RESEEDING_ROUNDS = 20;

  /** A move must gain more than rounding error, or equal trends would trade series for ever. */
  private static final double LEAST_GAIN = 1e-12;

  private final double[][] series;
  private final double[] squares;
  private final Links links;
  private final double penalty;
  private final double[][] trends;
  private final double[][] priorShares;
  private final int[] groupOf;

  /** By block and group. */
  private final double[][] costs;

  GroupSearch(double[][] series, Links links, int groups, double penalty) {
    this.series = series;
    this.squares = Stream.of(series).mapToDouble(y -> Vectors.dot(y, y)).toArray();
    this.links = links;
    this.penalty = penalty;
    this.trends = new double[groups][];
    this.priorShares = new double[groups][links.priorCount()];
    this.groupOf = new int[series.length];
    this.costs = new double[links.blocks().size()][groups];
  }

  Grouping from(RandomGenerator random) {
    int[] seeds = random.ints(0, series.length).distinct().limit(trends.length).toArray();
    for (int group = 0; group < trends.length; group++) {
      seed(group, seeds[group]);
    }
    assign(true);
    boolean resting = false;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean exact = resting;
      updateGroups(exact, round < RESEEDING_ROUNDS);
      resting = !assign(false);
      if (resting && exact) {
        return result(true);
      }
    }
    return result(false);
  }

  private void seed(int group, int from) {
    trends[group] = Vectors.unit(series[from]);
    Arrays.fill(priorShares[group], 0);
    priorShares[group][links.priors()[from]] = 1;
  }

  private void updateGroups(boolean exact, boolean reseeding) {
    int[] sizes = new int[trends.length];
    for (int group : groupOf) {
      sizes[group]++;
    }
    for (int group = 0; group < trends.length; group++) {
      if (sizes[group] > 0) {
        double[][] members = gather(group, sizes[group]);
        trends[group] = exact ? singularVector(members) : powerSteps(members, trends[group]);
      } else if (reseeding) {
        seed(group, worstFitted());
        // Another empty group would take the same seed, so it waits a round.
        reseeding = false;
      }
    }
  }

  /** Returns a group's series, and brings its shares of the prior groups up to date. */
  private double[][] gather(int group, int size) {
    double[][] members = new double[size][];
    Arrays.fill(priorShares[group], 0);
    int count = 0;
    for (int i = 0; i < series.length; i++) {
      if (groupOf[i] == group) {
        members[count++] = series[i];
        priorShares[group][links.priors()[i]] += 1.0 / size;
      }
    }
    return members;
  }

  private static double[] singularVector(double[][] members) {
    LowRank first = LowRank.of(members, 1);
    return Vectors.scaled(first.values()[0] > 0 ? 1 : 0, first.right()[0]);
  }

  private static double[] powerSteps(double[][] members, double[] from) {
    double[] trend = from;
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] next = new double[trend.length];
      for (double[] y : members) {
        Vectors.addScaled(Vectors.dot(y, trend), y, next);
      }
      trend = Vectors.unit(next);
    }
    return trend;
  }

  private int worstFitted() {
    return IntStream.range(0, series.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> residual(i, groupOf[i])))
        .orElseThrow();
  }

  private double residual(int i, int group) {
    double b = Vectors.dot(series[i], trends[group]);
    return squares[i] - b * b;
  }

  /** Moves each block to its cheapest group, with rivals kept apart. Returns whether any moved. */
  private boolean assign(boolean first) {
    for (int group = 0; group < trends.length; group++) {
      price(group);
    }
    boolean moved = false;
    for (int[] rivals : links.rivals()) {
      int[] chosen = cheapest(rivals);
      double gain = 0;
      for (int r = 0; r < rivals.length; r++) {
        gain += cost(rivals[r]) - costs[rivals[r]][chosen[r]];
      }
      if (first || gain > LEAST_GAIN) {
        moved = true;
        for (int r = 0; r < rivals.length; r++) {
          for (int i : links.blocks().get(rivals[r])) {
            groupOf[i] = chosen[r];
          }
        }
      }
    }
    return moved;
  }

  private void price(int group) {
    double[] shares = priorShares[group];
    double spread = 1 + Vectors.dot(shares, shares);
    for (int block = 0; block < costs.length; block++) {
      double cost = 0;
      for (int i : links.blocks().get(block)) {
        cost += residual(i, group) + penalty * (spread - 2 * shares[links.priors()[i]]);
      }
      costs[block][group] = cost;
    }
  }

  private int[] cheapest(int[] rivals) {
    if (rivals.length > 1) {
      return Assignment.cheapest(
          IntStream.of(rivals).mapToObj(block -> costs[block]).toArray(double[][]::new));
    }
    double[] row = costs[rivals[0]];
    int best = 0;
    for (int group = 1; group < row.length; group++) {
      best = row[group] < row[best] ? group : best;
    }
    return new int[] {best};
  }

  private double cost(int block) {
    return costs[block][groupOf[links.blocks().get(block)[0]]];
  }

  private Grouping result(boolean converged) {
    return new Grouping(
        groupOf, trends, IntStream.range(0, costs.length).mapToDouble(this::cost).sum(), converged);
  }
}
