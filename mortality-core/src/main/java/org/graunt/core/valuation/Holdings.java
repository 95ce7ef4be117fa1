package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.Stratum;
import org.graunt.api.product.Terms;
import org.graunt.core.basis.Fractions;
import org.graunt.core.internal.pricing.Cohort;
import org.graunt.core.internal.pricing.Contract;
import org.graunt.core.internal.pricing.Future;
import org.graunt.core.internal.pricing.Grid;

/** A portfolio reduced to its distinct contracts, and those sorted by their holders' cohorts. */
final class Holdings {
  /** The annuities, or the death benefits, of the holders of one basis, sex and completed age. */
  record Place(String lives, Book book, int age) {
    @Override
    public String toString() {
      return book + ", " + lives + ", " + age;
    }
  }

  private final List<Policy> policies;
  private final Cohorts cohorts;
  private final List<Contract> contracts = new ArrayList<>();
  private final int[] contractOfPolicy;
  private final double[] units;
  private final Map<Place, int[]> places =
      new TreeMap<>(
          Comparator.comparing(Place::lives).thenComparing(Place::book).thenComparing(Place::age));
  private final Grid grid;

  Holdings(Portfolio portfolio, Contracts maker, Interest interest, Fractions fractions) {
    this.policies = portfolio.policies();
    this.cohorts = maker.cohorts();
    this.contractOfPolicy = new int[policies.size()];
    this.units = new double[policies.size()];
    Map<Contract, Integer> numbers = new HashMap<>(2 * policies.size());
    Map<Place, IntStream.Builder> found = new HashMap<>();
    for (int policy = 0; policy < policies.size(); policy++) {
      Contract contract = maker.of(policies.get(policy));
      Integer known = numbers.putIfAbsent(contract, contracts.size());
      int number = known == null ? contracts.size() : known;
      if (known == null) {
        contracts.add(contract);
        found.computeIfAbsent(placeOf(contract), place -> IntStream.builder()).add(number);
      }
      contractOfPolicy[policy] = number;
      units[number] += policies.get(policy).units();
    }
    found.forEach((place, held) -> places.put(place, held.build().toArray()));
    this.grid = new Grid(contracts, Holdings::paysMidYear, fractions, interest::discount);
  }

  private Place placeOf(Contract contract) {
    Cohort cohort = contract.holder().younger();
    return new Place(cohorts.sourceOf(cohort).label(), Book.of(contract.cover()), cohort.age());
  }

  /** A product that is not built in may pay at any time. */
  private static boolean paysMidYear(Contract contract) {
    Terms terms = contract.terms();
    return terms.frequency() > 1
        || terms.deferred() != Math.rint(terms.deferred())
        || !(contract.cover() instanceof Product);
  }

  List<Policy> policies() {
    return policies;
  }

  Cohorts cohorts() {
    return cohorts;
  }

  /** Returns the distinct contracts. Their positions here are their numbers. */
  List<Contract> contracts() {
    return contracts;
  }

  /** Returns the number of the contract of the policy at a position. */
  int contractOf(int policy) {
    return contractOfPolicy[policy];
  }

  /** Returns the units that all policies hold of a contract. */
  double units(int contract) {
    return units[contract];
  }

  /** Returns the numbers of each place's contracts. */
  Map<Place, int[]> places() {
    return places;
  }

  Grid grid() {
    return grid;
  }

  /** Follows the cohorts through some projected rates. */
  Future future(Function<Stratum, Cohort.Totals> projected) {
    return Future.of(grid, cohorts.all(), projected);
  }
}
