package org.graunt.core.internal.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.graunt.api.product.CashFlows;
import org.graunt.api.product.Instalments;
import org.jspecify.annotations.Nullable;

/**
 * Holds the cash flows of one contract at a time, with lapses and discounting applied. One instance
 * serves one thread.
 */
public final class Pricer implements CashFlows {
  /**
   * The expected present values of a unit.
   *
   * @param timed the benefits, each times the years until it is paid
   */
  public record Price(double benefits, double premiums, double timed) {
    public double reserve() {
      return benefits - premiums;
    }
  }

  /** Amounts that are paid in later years if the holder is alive at a node. */
  record Promise(int node, double share, double[] byYear) {}

  @FunctionalInterface
  private interface Payee {
    void pay(Rhythm.Part part, int year, double amount);
  }

  final Leg living;
  final Leg widowed;
  final List<Promise> promises = new ArrayList<>();

  /** The premiums due at the start of each year, not discounted. */
  final double[] premiums;

  private final Grid grid;
  private final Future best;
  private final double[] inForce;
  private @Nullable Contract contract;
  private int years;
  private double benefit;

  /** Prepares to price on the best estimate's grid, whose q also mixes fractional ages. */
  public Pricer(Future best) {
    this.best = best;
    this.grid = best.grid();
    this.living = new Leg(grid);
    this.widowed = new Leg(grid);
    this.premiums = new double[grid.years()];
    this.inForce = new double[grid.years()];
  }

  /** Takes up a contract in place of the last one. */
  public Pricer load(Contract next) {
    contract = next;
    years = next.terms().years();
    benefit = next.benefit();
    living.clear();
    widowed.clear();
    promises.clear();
    double staying = 1;
    for (int year = 0; year < years; year++) {
      inForce[year] = staying;
      premiums[year] = staying * next.premium();
      staying *= 1 - next.lapse();
    }
    next.cover().describe(next.terms(), this);
    return this;
  }

  Contract contract() {
    return Objects.requireNonNull(contract);
  }

  Future best() {
    return best;
  }

  @Override
  public void whileAlive(Instalments instalments) {
    spread(instalments, living::add);
  }

  @Override
  public void toSpouse(Instalments instalments) {
    if (contract().spouse() != null) {
      spread(instalments, widowed::add);
    }
  }

  @Override
  public void guaranteed(Instalments instalments) {
    int startYear = (int) instalments.start();
    if (instalments.first() >= instalments.end() || startYear >= years) {
      return;
    }
    int steps = grid.steps();
    double[] byYear = new double[years];
    double[] worthAndTimed = new double[2];
    spread(
        instalments,
        (part, year, amount) -> {
          int certain = year * (steps + 2) + steps + 1;
          byYear[year] += amount * part.paid()[steps + 1];
          worthAndTimed[0] += amount * part.worth()[certain];
          worthAndTimed[1] += amount * part.timed()[certain];
        });
    for (int node = 0; node <= steps; node++) {
      double share = grid.weight(node, instalments.start() - startYear);
      if (share != 0) {
        living.worth[startYear * steps + node] += share * worthAndTimed[0];
        living.timed[startYear * steps + node] += share * worthAndTimed[1];
        promises.add(new Promise(startYear * steps + node, share, byYear));
      }
    }
    living.years = Math.max(living.years, startYear + 1);
  }

  @Override
  public void onDeath(int year, double amount) {
    if (year < years) {
      living.addOnDeath(year, benefit * amount * inForce[year], grid.discount(year + 1));
    }
  }

  private void spread(Instalments series, Payee payee) {
    long ticks = Math.round(series.start() * Rhythm.TICKS);
    int frequency = series.frequency();
    int phase = (int) (ticks % Rhythm.TICKS);
    Rhythm whole = grid.rhythm(new Rhythm.Key(phase, frequency, series.timing(), 0, frequency));
    double yearly = benefit * series.yearly();
    int done = 0;
    for (long year = ticks / Rhythm.TICKS; year < years && done < series.end(); year++) {
      int first = Math.max(0, series.first() - done);
      int end = Math.min(frequency, series.end() - done);
      if (first < end) {
        Rhythm rhythm =
            end - first == frequency
                ? whole
                : grid.rhythm(new Rhythm.Key(phase, frequency, series.timing(), first, end));
        for (Rhythm.Part part : rhythm.parts()) {
          int paidIn = (int) year + part.delay();
          if (paidIn < years) {
            payee.pay(part, paidIn, yearly * inForce[paidIn]);
          }
        }
      }
      yearly *= 1 + series.rise();
      done += frequency;
    }
  }

  /** Values a unit of the contract in one future. */
  public Price price(Future future) {
    Contract held = contract();
    double[] young = future.alive(held.holder().younger());
    double[] old = future.alive(held.holder().older());
    double share = held.holder().olderShare(best);
    double benefits = 0;
    double timed = 0;
    for (int node = 0, end = living.nodes(); node < end; node++) {
      double alive = young[node] + share * (old[node] - young[node]);
      benefits += living.worth[node] * alive;
      timed += living.timed[node] * alive;
    }
    Life spouse = held.spouse();
    if (spouse != null) {
      double[] youngSpouse = future.alive(spouse.younger());
      double[] oldSpouse = future.alive(spouse.older());
      double spouseShare = spouse.olderShare(best);
      for (int node = 0, end = widowed.nodes(); node < end; node++) {
        double alone =
            (1 - young[node] - share * (old[node] - young[node]))
                * (youngSpouse[node] + spouseShare * (oldSpouse[node] - youngSpouse[node]));
        benefits += widowed.worth[node] * alone;
        timed += widowed.timed[node] * alone;
      }
    }
    double income = 0;
    for (int year = 0; year < held.premiumYears(); year++) {
      int node = year * grid.steps();
      income +=
          premiums[year] * grid.discount(year) * (young[node] + share * (old[node] - young[node]));
    }
    return new Price(benefits, income, timed);
  }
}
