package org.graunt.core.internal.pricing;

import java.util.random.RandomGenerator;

/**
 * What a unit of one contract costs, net of premiums, as a matter of when its lives happen to die.
 * The rates are the best estimate's, and lapses are taken as expected.
 *
 * <p>If the holder is last alive at node i and the spouse at node j, the cost is A(i) + B(j) − B(i)
 * for j after i, and otherwise A(i). A and B are the running sums of the two legs' weights.
 */
public final class Lottery {
  private final double[] paidToHolder;
  private final double[] paidToSpouse;
  private final double[] holderAlive;
  private final double[] spouseAlive;
  private int nodes;
  private boolean hasSpouse;
  private double mean;
  private double variance;

  public Lottery(Grid grid) {
    this.paidToHolder = new double[grid.nodes()];
    this.paidToSpouse = new double[grid.nodes()];
    this.holderAlive = new double[grid.nodes() + 1];
    this.spouseAlive = new double[grid.nodes() + 1];
  }

  /** Takes up the contract that a pricer holds, in place of the last one. */
  public Lottery load(Pricer pricer) {
    Contract contract = pricer.contract();
    Grid grid = pricer.best().grid();
    nodes = contract.terms().years() * grid.steps() + 1;
    System.arraycopy(pricer.living.worth, 0, paidToHolder, 0, nodes);
    for (int year = 0; year < contract.premiumYears(); year++) {
      paidToHolder[year * grid.steps()] -= pricer.premiums[year] * grid.discount(year);
    }
    accumulate(paidToHolder, paidToHolder);
    mix(contract.holder(), pricer.best(), holderAlive);
    Life spouse = contract.spouse();
    hasSpouse = spouse != null;
    if (spouse != null) {
      accumulate(pricer.widowed.worth, paidToSpouse);
      mix(spouse, pricer.best(), spouseAlive);
    }
    moments();
    return this;
  }

  private void accumulate(double[] weights, double[] sums) {
    double sum = 0;
    for (int node = 0; node < nodes; node++) {
      sum += weights[node];
      sums[node] = sum;
    }
  }

  private void mix(Life life, Future future, double[] alive) {
    double[] young = future.alive(life.younger());
    double[] old = future.alive(life.older());
    double share = life.olderShare(future);
    for (int node = 0; node < nodes; node++) {
      alive[node] = young[node] + share * (old[node] - young[node]);
    }
    alive[nodes] = 0;
  }

  private void moments() {
    double first = 0;
    double second = 0;
    // The sums of B(j) and B(j)² over later j, each times the spouse's chance of j.
    double later = 0;
    double laterSquares = 0;
    for (int node = nodes - 1; node >= 0; node--) {
      double chance = holderAlive[node] - holderAlive[node + 1];
      double own = paidToHolder[node];
      double square = own * own;
      if (hasSpouse) {
        double missed = paidToSpouse[node];
        double outlives = spouseAlive[node + 1];
        double pension = later - missed * outlives;
        square += 2 * own * pension + laterSquares - missed * (2 * later - missed * outlives);
        own += pension;
        later += (spouseAlive[node] - outlives) * missed;
        laterSquares += (spouseAlive[node] - outlives) * missed * missed;
      }
      first += chance * own;
      second += chance * square;
    }
    mean = first;
    variance = Math.max(0, second - first * first);
  }

  public double variance() {
    return variance;
  }

  /** Draws the deaths, and returns the cost less its mean. */
  public double drawLoss(RandomGenerator random) {
    int holder = lastAlive(holderAlive, random.nextDouble());
    int spouse = hasSpouse ? lastAlive(spouseAlive, random.nextDouble()) : 0;
    double pension = spouse > holder ? paidToSpouse[spouse] - paidToSpouse[holder] : 0;
    return paidToHolder[holder] + pension - mean;
  }

  private int lastAlive(double[] alive, double luck) {
    int node = 0;
    for (int left = nodes; left > 1; left -= left / 2) {
      node = alive[node + left / 2] > luck ? node + left / 2 : node;
    }
    return node;
  }
}
