package org.graunt.leecarter.internal.grouped;

import java.util.Arrays;

/** Gives each row of a cost matrix a column of its own at the least total cost (Kuhn 1955). */
public final class Assignment {
  private static final int NOBODY = -1;

  private final double[][] costs;
  private final int columns;
  private final double[] rowPrices;
  private final double[] columnPrices;

  /** The row that holds each column. The extra last column is where a new row waits. */
  private final int[] holders;

  private Assignment(double[][] costs) {
    this.costs = costs;
    this.columns = costs[0].length;
    this.rowPrices = new double[costs.length];
    this.columnPrices = new double[columns + 1];
    this.holders = new int[columns + 1];
    Arrays.fill(holders, NOBODY);
  }

  /** Returns each row's column. The costs are finite, with no more rows than columns. */
  public static int[] cheapest(double[][] costs) {
    Assignment assignment = new Assignment(costs);
    for (int row = 0; row < costs.length; row++) {
      assignment.admit(row);
    }
    int[] chosen = new int[costs.length];
    for (int column = 0; column < assignment.columns; column++) {
      if (assignment.holders[column] != NOBODY) {
        chosen[assignment.holders[column]] = column;
      }
    }
    return chosen;
  }

  /** Finds the cheapest chain of moves that frees a column for one more row, and makes them. */
  private void admit(int row) {
    double[] slack = new double[columns];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    int[] reachedFrom = new int[columns];
    boolean[] visited = new boolean[columns + 1];
    int current = columns;
    holders[current] = row;
    while (holders[current] != NOBODY) {
      visited[current] = true;
      int holder = holders[current];
      int next = NOBODY;
      for (int column = 0; column < columns; column++) {
        double reduced = costs[holder][column] - rowPrices[holder] - columnPrices[column];
        if (!visited[column] && reduced < slack[column]) {
          slack[column] = reduced;
          reachedFrom[column] = current;
        }
        if (!visited[column] && (next == NOBODY || slack[column] < slack[next])) {
          next = column;
        }
      }
      reprice(slack[next], visited, slack);
      current = next;
    }
    for (; current != columns; current = reachedFrom[current]) {
      holders[current] = holders[reachedFrom[current]];
    }
  }

  private void reprice(double change, boolean[] visited, double[] slack) {
    for (int column = 0; column <= columns; column++) {
      if (visited[column]) {
        rowPrices[holders[column]] += change;
        columnPrices[column] -= change;
      } else {
        slack[column] -= change;
      }
    }
  }
}
