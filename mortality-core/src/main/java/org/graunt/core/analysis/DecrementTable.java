package org.graunt.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.lifetable.PeriodTable;

/**
 * A life table with a decrement for each cause. Within a band each cause's force is taken as a
 * fixed share of the whole, so a cause with share s has the crude probability s·q and the net
 * probability 1 − p^s.
 */
final class DecrementTable {
  private static final double RADIX = 100_000;
  private static final double NONE = Double.NaN;

  private final PeriodTable table;
  private final Axes axes;
  private final int open;
  private final double[] totals;
  private final Set<Integer> eliminated;
  private final List<PeriodTable> deleted;
  private final String eliminatedNames;
  private final double[] remaining;
  private final double[] curtate;
  private final double[][] lifetime;

  /** The bands from {@code first} up to but without {@code end}, which make one row. */
  private record Group(int first, int end, AgeBand ages) {}

  DecrementTable(PeriodTable table, List<String> named) {
    this.table = table;
    this.axes = table.rates().axes();
    this.open = table.openBand();
    this.totals = table.rates().totals();
    this.curtate = curtateExpectancy();
    List<Integer> causes =
        IntStream.range(0, axes.hasCauses() ? axes.causeCount() : 0).boxed().toList();
    this.lifetime = causes.stream().map(this::lifetimeChance).toArray(double[][]::new);
    this.deleted = causes.stream().map(this::without).toList();
    Stream<Integer> leading =
        causes.stream().max(Comparator.comparingDouble(cause -> lifetime[cause][0])).stream();
    this.eliminated =
        (named.isEmpty() ? leading : named.stream().map(axes::cause))
            .collect(Collectors.toCollection(TreeSet::new));
    this.eliminatedNames =
        eliminated.stream().map(axes.causes()::get).collect(Collectors.joining(" + "));
    this.remaining = IntStream.rangeClosed(0, open).mapToDouble(this::remainingShare).toArray();
  }

  private double share(int cause, int age) {
    return totals[age] == 0 ? 0 : table.rates().rate(cause, age) / totals[age];
  }

  /**
   * Sums the chances of reaching each later birthday, with a constant force between the ends of a
   * band.
   */
  private double[] curtateExpectancy() {
    double[] years = new double[open + 1];
    years[open] = 1 / Math.expm1(table.rates().total(open));
    for (int age = open - 1; age >= 0; age--) {
      int width = axes.ages().get(age).width();
      years[age] = table.survival(age) * years[age + 1];
      for (int birthday = 1; birthday <= width; birthday++) {
        years[age] += Math.pow(table.survival(age), (double) birthday / width);
      }
    }
    return years;
  }

  private double[] lifetimeChance(int cause) {
    double[] chance = new double[open + 2];
    for (int age = open; age >= 0; age--) {
      chance[age] =
          share(cause, age) * (1 - table.survival(age)) + table.survival(age) * chance[age + 1];
    }
    return chance;
  }

  private PeriodTable without(int removed) {
    Rates rates = table.rates();
    return table.withRates(
        Rates.of(
            rates.year(), axes, (cause, age) -> cause == removed ? 0 : rates.rate(cause, age)));
  }

  List<LifeTables.Row> rows(Outlook outlook, Rows.Basis basis, boolean abridged) {
    List<LifeTables.Row> rows = new ArrayList<>();
    for (Group group : groups(abridged)) {
      for (int cause = 0; cause < deleted.size(); cause++) {
        rows.add(causeRow(outlook, basis, group, cause));
      }
      rows.add(totalRow(outlook, basis, group));
    }
    return rows;
  }

  private List<Group> groups(boolean abridged) {
    List<Group> groups = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= open; end++) {
      int next = axes.ages().get(end).first();
      if (!abridged || end == open || next == 1 || next % 5 == 0) {
        groups.add(new Group(first, end, new AgeBand(axes.ages().get(first).first(), next - 1)));
        first = end;
      }
    }
    groups.add(new Group(open, open + 1, AgeBand.open(axes.ages().get(open).first())));
    return groups;
  }

  /**
   * Sums an amount for each life that enters a band, over the bands of a group, for one life that
   * enters it.
   */
  private static double accumulate(
      Group group, IntToDoubleFunction amount, IntToDoubleFunction survival) {
    double sum = 0;
    for (int age = group.end - 1; age >= group.first; age--) {
      sum = amount.applyAsDouble(age) + survival.applyAsDouble(age) * sum;
    }
    return sum;
  }

  private LifeTables.Row totalRow(Outlook outlook, Rows.Basis basis, Group group) {
    double q = accumulate(group, age -> 1 - table.survival(age), table::survival);
    double lived = accumulate(group, table::lived, table::survival);
    double a =
        group.ages.isOpen()
            ? lived
            : q > 0 ? (lived - group.ages.width() * (1 - q)) / q : group.ages.width() / 2.0;
    double l = RADIX * table.survivors(group.first);
    double e = table.expectancy(group.first);
    return new LifeTables.Row(
        outlook.stratum().population(),
        outlook.stratum().sex(),
        outlook.scenario(),
        basis,
        table.rates().year(),
        group.ages,
        Axes.ALL,
        q / lived,
        q,
        a,
        l,
        l * q,
        l * lived,
        l * e,
        e,
        curtate[group.first],
        NONE,
        NONE,
        "",
        NONE,
        NONE);
  }

  private LifeTables.Row causeRow(Outlook outlook, Rows.Basis basis, Group group, int cause) {
    double crude =
        accumulate(group, age -> share(cause, age) * (1 - table.survival(age)), table::survival);
    IntToDoubleFunction alone = age -> Math.pow(table.survival(age), share(cause, age));
    IntToDoubleFunction spared = age -> Math.pow(table.survival(age), remaining[age]);
    double partial =
        accumulate(
            group,
            age ->
                eliminated.contains(cause) || share(cause, age) == 0
                    ? 0
                    : share(cause, age) / remaining[age] * (1 - spared.applyAsDouble(age)),
            spared);
    // Without a cause that alone kills at the top, life has no end, and no expectancy is given.
    PeriodTable rest = deleted.get(cause);
    return new LifeTables.Row(
        outlook.stratum().population(),
        outlook.stratum().sex(),
        outlook.scenario(),
        basis,
        table.rates().year(),
        group.ages,
        axes.causes().get(cause),
        crude / accumulate(group, table::lived, table::survival),
        crude,
        NONE,
        NONE,
        RADIX * table.survivors(group.first) * crude,
        NONE,
        NONE,
        NONE,
        NONE,
        accumulate(group, age -> 1 - alone.applyAsDouble(age), alone),
        partial,
        eliminatedNames,
        lifetime[cause][group.first],
        rest.openBand() == open ? rest.expectancy(group.first) : NONE);
  }

  private double remainingShare(int age) {
    return IntStream.range(0, axes.causeCount())
        .filter(cause -> !eliminated.contains(cause))
        .mapToDouble(cause -> share(cause, age))
        .sum();
  }
}
