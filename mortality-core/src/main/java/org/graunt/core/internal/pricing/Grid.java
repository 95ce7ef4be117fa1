package org.graunt.core.internal.pricing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.core.basis.Fractions;

/**
 * The times, called nodes, at which survival is known, and the weights that carry it to any other
 * time. Within a year survival is a polynomial through that year's nodes.
 *
 * <p>One step a year is exact for yearly payments, and for one life with evenly spread deaths. Two
 * steps are exact for two such lives. Four follow a constant force μ within μ⁵/30,000.
 */
public final class Grid {
  private final int years;
  private final int steps;
  private final Fractions fractions;
  private final DoubleUnaryOperator discount;
  private final double[] yearEnds;
  private final Map<Rhythm.Key, Rhythm> rhythms = new ConcurrentHashMap<>();

  /** Makes the coarsest grid that serves some contracts. */
  public Grid(
      List<Contract> contracts,
      Predicate<Contract> paysMidYear,
      Fractions fractions,
      DoubleUnaryOperator discount) {
    this.years = contracts.stream().mapToInt(each -> each.terms().years()).max().orElse(1);
    this.fractions = fractions;
    this.discount = discount;
    this.yearEnds = IntStream.rangeClosed(0, years).mapToDouble(discount::applyAsDouble).toArray();
    this.steps =
        switch (fractions) {
          case UNIFORM ->
              contracts.stream().anyMatch(each -> each.spouse() != null && paysMidYear.test(each))
                  ? 2
                  : 1;
          case CONSTANT_FORCE -> contracts.stream().anyMatch(paysMidYear) ? 4 : 1;
          case WOOLHOUSE -> 1;
        };
  }

  /** Returns the years until the last contract ends. */
  public int years() {
    return years;
  }

  int steps() {
    return steps;
  }

  int nodes() {
    return years * steps + 1;
  }

  /** Returns the present value of 1 after some whole years. */
  double discount(int wholeYears) {
    return yearEnds[wholeYears];
  }

  double discountAt(double time) {
    return discount.applyAsDouble(time);
  }

  /** Returns the discount of the part of a payment that hangs on one of its year's nodes. */
  double discountOn(double atPayment, int year, int node) {
    return fractions == Fractions.WOOLHOUSE ? yearEnds[year + node] : atPayment;
  }

  /** Returns Lagrange's weight of a year's node, for a time inside that year. */
  double weight(int node, double partOfYear) {
    double weight = 1;
    for (int other = 0; other <= steps; other++) {
      weight *= other == node ? 1 : (partOfYear * steps - other) / (node - other);
    }
    return weight;
  }

  /** Returns the chance of living from a year's start to one of its nodes. */
  double survival(double q, int node) {
    double part = (double) node / steps;
    return fractions == Fractions.CONSTANT_FORCE && node < steps
        ? Math.pow(1 - q, part)
        : 1 - part * q;
  }

  /** Returns how survival at a node inside a year moves with that at the year's start or end. */
  double slope(double[] alive, int node, int yearNode) {
    double part = 1 - (double) Math.abs(node - yearNode) / steps;
    if (fractions != Fractions.CONSTANT_FORCE) {
      return part;
    }
    return alive[yearNode] > 0 ? part * alive[node] / alive[yearNode] : 0;
  }

  Rhythm rhythm(Rhythm.Key key) {
    Rhythm known = rhythms.get(key);
    return known != null ? known : rhythms.computeIfAbsent(key, same -> new Rhythm(same, this));
  }
}
