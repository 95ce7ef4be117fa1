package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.spi.FitContext;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.internal.pricing.Account;
import org.graunt.core.internal.pricing.Pool;
import org.graunt.core.internal.pricing.Pricer;

/** The rows of {@code totals}: the whole portfolio, and its groups by the policies' labels. */
final class Totals {
  /** Each group with bounds is pooled and simulated like a portfolio of its own. */
  private static final int MOST_BOUNDED_GROUPS = 50;

  private static final String NO_LABEL = "(none)";

  /** The positions of some policies, and their reserve if it is to have bounds. */
  private record Group(String column, String name, int[] policies, Optional<Account> reserve) {}

  /** A group's reserve on the central path, and on all others. */
  private record Reserves(double central, PathValues paths) {}

  private final Holdings holdings;
  private final Prices prices;
  private final List<Group> groups = new ArrayList<>();
  private final List<Reserves> baseline = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Totals(Holdings holdings, Prices prices, List<String> columns, int paths, FitContext context) {
    this.holdings = holdings;
    this.prices = prices;
    for (String column : columns) {
      Map<String, int[]> members = members(column);
      boolean bounded = paths > 0 && members.size() <= MOST_BOUNDED_GROUPS;
      if (paths > 0 && !bounded) {
        warnings.add(
            "The column '%s' has %s groups, and only up to %s can have bounds."
                .formatted(column, members.size(), MOST_BOUNDED_GROUPS));
      }
      groups.addAll(
          context.map(
              List.copyOf(members.entrySet()),
              group ->
                  new Group(
                      column,
                      group.getKey(),
                      group.getValue(),
                      bounded ? Optional.of(reserve(group.getValue())) : Optional.empty())));
    }
    int[] all = IntStream.range(0, holdings.policies().size()).toArray();
    groups.add(new Group(Axes.ALL, Axes.ALL, all, Optional.of(prices.all(Pool::reserve))));
  }

  private Map<String, int[]> members(String column) {
    List<Policy> policies = holdings.policies();
    if (policies.stream().noneMatch(policy -> policy.labels().containsKey(column))) {
      throw BadInputException.unknown("label", column, policies.get(0).labels().keySet());
    }
    Map<String, IntStream.Builder> found = new HashMap<>();
    for (int position = 0; position < policies.size(); position++) {
      String label = policies.get(position).labels().getOrDefault(column, "");
      found
          .computeIfAbsent(label.isEmpty() ? NO_LABEL : label, first -> IntStream.builder())
          .add(position);
    }
    Map<String, int[]> members = new TreeMap<>();
    found.forEach((label, positions) -> members.put(label, positions.build().toArray()));
    return members;
  }

  private Account reserve(int[] policies) {
    Pool pool = new Pool(holdings.grid(), false);
    Pricer pricer = new Pricer(prices.best());
    for (int policy : policies) {
      pricer.load(holdings.contracts().get(holdings.contractOf(policy)));
      pool.add(pricer, holdings.policies().get(policy).units());
    }
    return pool.reserve();
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * Enters a scenario's accounts, and returns its table for when the paths have been played. The
   * baseline's must be taken first.
   */
  Supplier<Findings> enter(Scene scene) {
    List<double[]> paths =
        groups.stream()
            .map(group -> group.reserve.map(it -> scene.runOff().values(it).values()))
            .map(values -> values.orElseGet(() -> new double[0]))
            .toList();
    return () -> {
      List<Valuation.Total> rows = new ArrayList<>();
      for (int group = 0; group < groups.size(); group++) {
        rows.add(row(scene, group, new PathValues(paths.get(group))));
      }
      return Findings.of(Table.of("totals", Valuation.Total.class, rows));
    };
  }

  private Valuation.Total row(Scene scene, int number, PathValues paths) {
    Group group = groups.get(number);
    double count = 0;
    double benefits = 0;
    double premiums = 0;
    double timed = 0;
    for (int position : group.policies) {
      Policy policy = holdings.policies().get(position);
      Pricer.Price price = prices.of(scene.number(), holdings.contractOf(position));
      count += policy.count();
      benefits += policy.units() * price.benefits();
      premiums += policy.units() * price.premiums();
      timed += policy.units() * price.timed();
    }
    Estimate reserve = paths.around(benefits - premiums, scene.level());
    if (scene.number() == 0) {
      baseline.add(new Reserves(reserve.value(), paths));
    }
    Reserves before = baseline.get(number);
    Estimate change =
        paths.minus(before.paths).around(reserve.value() - before.central, scene.level());
    return new Valuation.Total(
        scene.name(),
        group.column,
        group.name,
        count,
        benefits,
        premiums,
        reserve.value(),
        reserve.lower(),
        reserve.upper(),
        change.value(),
        change.lower(),
        change.upper(),
        timed / benefits);
  }
}
