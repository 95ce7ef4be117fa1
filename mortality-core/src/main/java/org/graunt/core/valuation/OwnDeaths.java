package org.graunt.core.valuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import org.graunt.core.internal.pricing.Lottery;
import org.graunt.core.internal.pricing.Pricer;

/**
 * How far the run-off may stray from the reserve only because the book's lives are few. They die
 * independently, at the best estimate's rates.
 *
 * <p>The variance is exact. For its quantile, the lives that add most to it are simulated one by
 * one, and the sum of the many others is taken to be normal.
 *
 * @param losses draws of the cost less the reserve
 */
record OwnDeaths(double variance, double[] losses) {
  private static final int MOST_LIVES_SIMULATED = 250;

  static OwnDeaths of(Holdings holdings, Prices prices, int draws, RandomGenerator random) {
    List<Policy> policies = holdings.policies();
    double[] perLife = new double[policies.size()];
    Comparator<Integer> byVariance = Comparator.comparingDouble(position -> perLife[position]);
    PriorityQueue<Integer> largest = new PriorityQueue<>(byVariance);
    double variance = 0;
    for (int position = 0; position < perLife.length; position++) {
      Policy policy = policies.get(position);
      perLife[position] =
          policy.size() * policy.size() * prices.variance(holdings.contractOf(position));
      variance += policy.count() * perLife[position];
      boolean hasRoom = largest.size() < MOST_LIVES_SIMULATED;
      if (policy.count() >= 1 && (hasRoom || perLife[position] > perLife[largest.element()])) {
        if (!hasRoom) {
          largest.remove();
        }
        largest.add(position);
      }
    }
    double[] losses = new double[draws];
    double rest = variance;
    int room = MOST_LIVES_SIMULATED;
    Pricer pricer = new Pricer(prices.best());
    Lottery lottery = new Lottery(holdings.grid());
    for (int position : largest.stream().sorted(byVariance.reversed()).toList()) {
      Policy policy = policies.get(position);
      int lives = (int) Math.min(room, policy.count());
      lottery.load(pricer.load(holdings.contracts().get(holdings.contractOf(position))));
      for (int draw = 0; draw < lives * draws; draw++) {
        losses[draw % draws] += policy.size() * lottery.drawLoss(random);
      }
      room -= lives;
      rest -= lives * perLife[position];
    }
    double deviation = rest > 1e-9 * variance ? Math.sqrt(rest) : 0;
    Arrays.setAll(losses, draw -> losses[draw] + deviation * random.nextGaussian());
    return new OwnDeaths(variance, losses);
  }
}
