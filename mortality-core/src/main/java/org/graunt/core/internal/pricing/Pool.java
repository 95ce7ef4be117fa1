package org.graunt.core.internal.pricing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cash flows of many contracts, added up by the cohorts on whose lives they hang. */
public final class Pool {
  private record Lives(Cohort holder, @Nullable Cohort spouse) {}

  /** What hangs on one cohort, or one pair of cohorts. */
  private final class Sums {
    final double[] worth = new double[grid.nodes()];
    final double[] paid = new double[byYear ? grid.years() * (grid.steps() + 1) : 0];
    final Map<Integer, double[]> promised = new TreeMap<>();
    double[] premiums = {};
    int nodes;
  }

  private final Grid grid;
  private final boolean byYear;
  private final Map<Lives, Sums> sums = new LinkedHashMap<>();

  /**
   * Starts an empty pool.
   *
   * @param byYear whether to keep each year's payments, and not only their present value
   */
  public Pool(Grid grid, boolean byYear) {
    this.grid = grid;
    this.byYear = byYear;
  }

  /** Adds some units of the contract that a pricer holds. */
  public Pool add(Pricer pricer, double units) {
    Life holder = pricer.contract().holder();
    double older = holder.olderShare(pricer.best());
    add(pricer, holder.younger(), units * (1 - older));
    if (older > 0) {
      add(pricer, holder.older(), units * older);
    }
    return this;
  }

  private void add(Pricer pricer, Cohort holder, double units) {
    Sums own = add(pricer.living, new Lives(holder, null), units);
    int premiumYears = pricer.contract().premiumYears();
    if (premiumYears > 0) {
      own.premiums = own.premiums.length > 0 ? own.premiums : new double[grid.years()];
      addScaled(units, pricer.premiums, own.premiums, premiumYears);
    }
    if (byYear) {
      for (Pricer.Promise promise : pricer.promises) {
        double[] promised =
            own.promised.computeIfAbsent(promise.node(), node -> new double[grid.years()]);
        addScaled(units * promise.share(), promise.byYear(), promised, promise.byYear().length);
      }
    }
    Life spouse = pricer.contract().spouse();
    if (spouse != null) {
      double older = spouse.olderShare(pricer.best());
      add(pricer.widowed, new Lives(holder, spouse.younger()), units * (1 - older));
      if (older > 0) {
        add(pricer.widowed, new Lives(holder, spouse.older()), units * older);
      }
    }
  }

  private Sums add(Leg leg, Lives lives, double units) {
    Sums sum = sums.computeIfAbsent(lives, first -> new Sums());
    addScaled(units, leg.worth, sum.worth, leg.nodes());
    if (byYear) {
      addScaled(units, leg.paid, sum.paid, leg.years * (grid.steps() + 1));
    }
    sum.nodes = Math.max(sum.nodes, leg.nodes());
    return sum;
  }

  private static void addScaled(double times, double[] from, double[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] += times * from[i];
    }
  }

  public boolean hasPremiums() {
    return sums.values().stream().anyMatch(sum -> sum.premiums.length > 0);
  }

  /** Returns the present value of the benefits. */
  public Account benefits() {
    return entries ->
        sums.forEach(
            (lives, sum) -> entries.add(lives.holder, lives.spouse, 0, sum.worth, 0, sum.nodes));
  }

  /** Returns the present value of the benefits less that of the premiums. */
  public Account reserve() {
    return entries -> {
      benefits().list(entries);
      sums.forEach(
          (lives, sum) -> {
            if (sum.premiums.length > 0) {
              double[] worth = new double[grid.nodes()];
              for (int year = 0; year < sum.premiums.length; year++) {
                worth[year * grid.steps()] = -sum.premiums[year] * grid.discount(year);
              }
              entries.add(lives.holder, null, 0, worth, 0, worth.length);
            }
          });
    };
  }

  /** Returns the benefits that are paid in a calendar year, not discounted. */
  public Account paidIn(int calendarYear) {
    int width = grid.steps() + 1;
    return entries ->
        sums.forEach(
            (lives, sum) -> {
              int year = calendarYear - lives.holder.firstYear();
              if (year >= 0 && year < grid.years()) {
                entries.add(
                    lives.holder, lives.spouse, year * grid.steps(), sum.paid, year * width, width);
                sum.promised.forEach(
                    (node, amounts) -> entries.add(lives.holder, null, node, amounts, year, 1));
              }
            });
  }

  /** Returns the premiums that are received in a calendar year, not discounted. */
  public Account receivedIn(int calendarYear) {
    return entries ->
        sums.forEach(
            (lives, sum) -> {
              int year = calendarYear - lives.holder.firstYear();
              if (year >= 0 && year < sum.premiums.length) {
                entries.add(lives.holder, null, year * grid.steps(), sum.premiums, year, 1);
              }
            });
  }
}
