package org.graunt.core.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An account's value near a central future, as a constant plus a weight on each cohort's survival
 * to each year's end. A simulated path then needs neither pairs of lives nor parts of years.
 *
 * <p>It is exact for single lives, unless they are paid mid-year under a constant force. For a
 * spouse's pension it leaves out the product of the two lives' departures from the centre.
 */
public final class Tangent {
  /**
   * The weights on one cohort.
   *
   * @param first the year on whose survival {@code weights[0]} lies
   */
  record Slope(Cohort cohort, int first, double[] weights) {}

  private final double central;
  private final List<Slope> slopes = new ArrayList<>();
  private double constant;

  public Tangent(Account account, Future centre) {
    this.central = centre.value(account);
    this.constant = central;
    Map<Cohort, double[]> byNode = new LinkedHashMap<>();
    Function<Cohort, double[]> rowOf =
        cohort -> byNode.computeIfAbsent(cohort, first -> new double[centre.grid().nodes()]);
    account.list(
        (holder, spouse, node, weights, from, count) -> {
          double[] own = rowOf.apply(holder);
          if (spouse == null) {
            for (int i = 0; i < count; i++) {
              own[node + i] += weights[from + i];
            }
          } else {
            double[] other = rowOf.apply(spouse);
            double[] holderAlive = centre.alive(holder);
            double[] spouseAlive = centre.alive(spouse);
            for (int i = 0; i < count; i++) {
              own[node + i] -= weights[from + i] * spouseAlive[node + i];
              other[node + i] += weights[from + i] * (1 - holderAlive[node + i]);
            }
          }
        });
    byNode.forEach(
        (cohort, weights) -> {
          if (cohort.rates().stratum().isPresent()) {
            keep(cohort, atYearEnds(weights, centre.alive(cohort), centre.grid()), centre);
          }
        });
  }

  /** Moves weights to the nodes that are whole years from the valuation date. */
  private static double[] atYearEnds(double[] byNode, double[] alive, Grid grid) {
    double[] yearly = new double[grid.years() + 1];
    for (int node = 0; node < byNode.length; node++) {
      int year = node / grid.steps();
      if (node % grid.steps() == 0) {
        yearly[year] += byNode[node];
      } else if (byNode[node] != 0) {
        yearly[year] += byNode[node] * grid.slope(alive, node, year * grid.steps());
        yearly[year + 1] += byNode[node] * grid.slope(alive, node, (year + 1) * grid.steps());
      }
    }
    return yearly;
  }

  private void keep(Cohort cohort, double[] yearly, Future centre) {
    int first = 1;
    int last = Math.min(cohort.years(), yearly.length - 1);
    while (first <= last && yearly[first] == 0) {
      first++;
    }
    while (last >= first && yearly[last] == 0) {
      last--;
    }
    for (int year = first; year <= last; year++) {
      constant -= yearly[year] * centre.alive(cohort)[year * centre.grid().steps()];
    }
    if (first <= last) {
      slopes.add(new Slope(cohort, first - 1, Arrays.copyOfRange(yearly, first, last + 1)));
    }
  }

  /** Returns the account's value in the central future. */
  public double central() {
    return central;
  }

  double constant() {
    return constant;
  }

  List<Slope> slopes() {
    return slopes;
  }
}
