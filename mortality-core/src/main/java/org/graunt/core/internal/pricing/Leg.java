package org.graunt.core.internal.pricing;

import java.util.Arrays;

/**
 * Payments that hang on one event, as weights on its chance at each node of a grid. The event is
 * that the holder is alive, or that the spouse is widowed.
 */
final class Leg {
  /** Present values, by node. */
  final double[] worth;

  /** Present values times the years until payment, by node. */
  final double[] timed;

  /** Amounts by year, and within it by that year's nodes, both ends included. */
  final double[] paid;

  /** The years in which anything is paid. All later weights are 0. */
  int years;

  private final int steps;

  Leg(Grid grid) {
    this.steps = grid.steps();
    this.worth = new double[grid.nodes()];
    this.timed = new double[grid.nodes()];
    this.paid = new double[grid.years() * (steps + 1)];
  }

  int nodes() {
    return years == 0 ? 0 : years * steps + 1;
  }

  void clear() {
    Arrays.fill(worth, 0, nodes(), 0);
    Arrays.fill(timed, 0, nodes(), 0);
    Arrays.fill(paid, 0, years * (steps + 1), 0);
    years = 0;
  }

  /** Adds the part of a year's instalments that falls in a calendar year. */
  void add(Rhythm.Part part, int year, double amount) {
    int row = year * (steps + 2);
    for (int node = 0; node <= steps; node++) {
      worth[year * steps + node] += amount * part.worth()[row + node];
      timed[year * steps + node] += amount * part.timed()[row + node];
      paid[year * (steps + 1) + node] += amount * part.paid()[node];
    }
    years = Math.max(years, year + 1);
  }

  /** Adds a payment at a year's end to those who were alive at its start and no longer are. */
  void addOnDeath(int year, double amount, double discount) {
    for (int node = 0; node <= steps; node += steps) {
      double signed = node == 0 ? amount : -amount;
      worth[year * steps + node] += signed * discount;
      timed[year * steps + node] += signed * discount * (year + 1);
      paid[year * (steps + 1) + node] += signed;
    }
    years = Math.max(years, year + 1);
  }
}
