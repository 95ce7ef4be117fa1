package org.graunt.core.valuation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graunt.api.spi.FitContext;
import org.graunt.core.internal.pricing.Account;
import org.graunt.core.internal.pricing.Future;
import org.graunt.core.internal.pricing.Lottery;
import org.graunt.core.internal.pricing.Pool;
import org.graunt.core.internal.pricing.Pricer;
import org.graunt.numerics.kernel.Kernels;

/**
 * The one pass over a portfolio's contracts. It prices each under every scenario and stress, and
 * pools their cash flows, so that nothing later costs more for having more policies.
 */
final class Prices {
  private static final int FIGURES = 3;

  /** The pooled cash flows of one place, and how much each stress raises its reserves. */
  private record Pooled(Pool pool, double[] rises) {}

  private final Holdings holdings;
  private final List<Future> scenarios;
  private final List<Future> stresses;

  /** By scenario: each contract's benefits, premiums and timed benefits. */
  private final double[][] figures;

  private final double[] variances;
  private final Map<Holdings.Place, Pool> pools = new LinkedHashMap<>();
  private final double[] rises = new double[StandardFormula.STRESSES.size()];

  /** Prices in the central future of each scenario, of which the baseline's is the first. */
  Prices(Holdings holdings, List<Future> scenarios, FitContext context) {
    this.holdings = holdings;
    this.scenarios = scenarios;
    this.stresses = StandardFormula.STRESSES.stream().map(best()::stressed).toList();
    this.figures = new double[scenarios.size()][FIGURES * holdings.contracts().size()];
    this.variances = new double[holdings.contracts().size()];
    Iterator<Pooled> pooled =
        context.map(List.copyOf(holdings.places().values()), this::price).iterator();
    for (Holdings.Place place : holdings.places().keySet()) {
      Pooled next = pooled.next();
      pools.put(place, next.pool);
      Kernels.addScaled(1, next.rises, rises);
    }
  }

  private Pooled price(int[] contracts) {
    Pooled pooled = new Pooled(new Pool(holdings.grid(), true), new double[stresses.size()]);
    Pricer pricer = new Pricer(best());
    Lottery lottery = new Lottery(holdings.grid());
    for (int contract : contracts) {
      double units = holdings.units(contract);
      pooled.pool.add(pricer.load(holdings.contracts().get(contract)), units);
      variances[contract] = lottery.load(pricer).variance();
      for (int scenario = 0; scenario < figures.length; scenario++) {
        Pricer.Price price = pricer.price(scenarios.get(scenario));
        figures[scenario][FIGURES * contract] = price.benefits();
        figures[scenario][FIGURES * contract + 1] = price.premiums();
        figures[scenario][FIGURES * contract + 2] = price.timed();
      }
      double reserve = of(0, contract).reserve();
      for (int stress = 0; stress < stresses.size(); stress++) {
        pooled.rises[stress] +=
            units * Math.max(0, pricer.price(stresses.get(stress)).reserve() - reserve);
      }
    }
    return pooled;
  }

  /** Returns the baseline's central future. */
  Future best() {
    return scenarios.get(0);
  }

  /** Returns the price of a unit of a contract, under the scenario at a position. */
  Pricer.Price of(int scenario, int contract) {
    double[] row = figures[scenario];
    int first = FIGURES * contract;
    return new Pricer.Price(row[first], row[first + 1], row[first + 2]);
  }

  /** Returns the variance of a unit's cost that comes from the chance of its own deaths. */
  double variance(int contract) {
    return variances[contract];
  }

  /** Returns the rise in reserves under each stress, over the policies whose reserve it raises. */
  double[] rises() {
    return rises;
  }

  Map<Holdings.Place, Pool> pools() {
    return pools;
  }

  /** Returns one of the accounts of every pool, summed. */
  Account all(Function<Pool, Account> account) {
    return Account.sum(pools.values().stream().map(account).toList());
  }

  /** Returns one of the accounts of a book's pools, summed. */
  Account book(Book book, Function<Pool, Account> account) {
    return Account.sum(
        pools.entrySet().stream()
            .filter(place -> place.getKey().book() == book)
            .map(place -> account.apply(place.getValue()))
            .toList());
  }
}
