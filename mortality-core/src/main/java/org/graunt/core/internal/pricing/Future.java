package org.graunt.core.internal.pricing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.Stratum;

/** One certain future, such as a scenario's central path or a stress of it, and values in it. */
public final class Future {
  /** Changes a cohort's chance of death in a year, which counts from 0. */
  @FunctionalInterface
  public interface Stress {
    double apply(Cohort cohort, int year, double chance);
  }

  private final Grid grid;
  private final List<Cohort> cohorts;
  private final double[][] chances;
  private final double[][] alive;

  private Future(Grid grid, List<Cohort> cohorts, Function<Cohort, double[]> chancesOf) {
    this.grid = grid;
    this.cohorts = cohorts;
    this.chances = cohorts.stream().map(chancesOf).toArray(double[][]::new);
    this.alive = Stream.of(chances).map(this::survival).toArray(double[][]::new);
  }

  /**
   * Follows cohorts through some projected rates.
   *
   * @param cohorts in the order of their numbers
   */
  public static Future of(
      Grid grid, List<Cohort> cohorts, Function<Stratum, Cohort.Totals> projected) {
    Map<Stratum, Cohort.Totals> known = new HashMap<>();
    return new Future(
        grid,
        cohorts,
        cohort -> cohort.deathChances(stratum -> known.computeIfAbsent(stratum, projected)));
  }

  public Future stressed(Stress stress) {
    return new Future(
        grid,
        cohorts,
        cohort -> {
          double[] stressed = chances(cohort).clone();
          Arrays.setAll(
              stressed,
              year ->
                  cohort.diesOut(year)
                      ? 1
                      : Math.min(1, stress.apply(cohort, year, stressed[year])));
          return stressed;
        });
  }

  private double[] survival(double[] byYear) {
    double[] curve = new double[grid.nodes()];
    curve[0] = 1;
    for (int year = 0; year < Math.min(byYear.length, grid.years()); year++) {
      int start = year * grid.steps();
      for (int node = 1; node <= grid.steps(); node++) {
        curve[start + node] = curve[start] * grid.survival(byYear[year], node);
      }
    }
    return curve;
  }

  public Grid grid() {
    return grid;
  }

  List<Cohort> cohorts() {
    return cohorts;
  }

  /** Returns a cohort's q in each of its years. */
  double[] chances(Cohort cohort) {
    return chances[cohort.number()];
  }

  /** Returns a cohort's chance of being alive at each node. */
  double[] alive(Cohort cohort) {
    return alive[cohort.number()];
  }

  public double value(Account account) {
    double[] total = {0};
    account.list(
        (holder, spouse, node, weights, from, count) -> {
          double[] own = alive(holder);
          double[] other = spouse == null ? own : alive(spouse);
          double sum = 0;
          for (int i = 0; i < count; i++) {
            double chance = spouse == null ? own[node + i] : (1 - own[node + i]) * other[node + i];
            sum += weights[from + i] * chance;
          }
          total[0] += sum;
        });
    return total[0];
  }
}
