package org.graunt.io.internal.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.Grouper;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.text.Labels;

/** Makes the deaths of one stratum in one year complete, and puts them into their groups. */
final class YearOfDeaths {
  /** Fractional counts that differ from their total by less than this share are only rounded. */
  private static final double ROUNDING = 1e-3;

  /** Causes that exceed their total by more than this share hold some deaths twice. */
  private static final double MOST_EXCESS = 0.02;

  /** Another file's causes that make up less than this share of a total are a selection. */
  private static final double WHOLE_LIST = 0.9;

  private final Ledger ledger;
  private final Warnings warnings;
  private final Map<List<String>, Map<String, Map<String, Double>>> plans = new HashMap<>();

  YearOfDeaths(Ledger ledger) {
    this.ledger = ledger;
    this.warnings = ledger.warnings();
  }

  /** Returns deaths without unknown ages, and without a total unless that is all there is. */
  Schedule complete(List<Schedule> parts) {
    List<Schedule> byCause = parts.stream().filter(Schedule::hasCauses).toList();
    List<Schedule> totals = parts.stream().filter(part -> !part.hasCauses()).toList();
    if (byCause.isEmpty() || ledger.grouper().grouping().style() == Grouping.Style.ALL) {
      return spreadUnknownAges(
          allCauses(Parts.join(totals.isEmpty() ? byCause : totals, warnings)));
    }
    Schedule deaths = spreadUnknownAges(withRemainder(group(Parts.join(byCause, warnings))));
    return totals.isEmpty()
        ? deaths
        : underTotal(deaths, spreadUnknownAges(Parts.join(totals, warnings)));
  }

  private static Schedule allCauses(Schedule deaths) {
    double[] total = deaths.total().clone();
    if (deaths.hasCauses()) {
      double[] sum = withoutTotal(deaths).total();
      Arrays.setAll(total, age -> Double.isNaN(total[age]) ? sum[age] : total[age]);
    }
    return deaths.with(Map.of(Axes.ALL, total));
  }

  private static Schedule withoutTotal(Schedule deaths) {
    Map<String, double[]> causes = new LinkedHashMap<>(deaths.values());
    causes.remove(Axes.ALL);
    return deaths.with(causes);
  }

  private Schedule group(Schedule deaths) {
    if (deaths.grouped() || ledger.grouper().grouping().style() == Grouping.Style.SOURCE) {
      return deaths;
    }
    Map<String, Map<String, Double>> plan =
        plans.computeIfAbsent(
            List.copyOf(deaths.values().keySet()), names -> plan(names, deaths.origin()));
    Map<String, double[]> groups = new LinkedHashMap<>();
    deaths
        .values()
        .forEach(
            (cause, row) ->
                plan.getOrDefault(cause, Map.of(Axes.ALL, 1.0))
                    .forEach(
                        (group, share) -> {
                          double[] sum =
                              groups.computeIfAbsent(group, key -> new double[row.length]);
                          for (int age = 0; age < row.length; age++) {
                            sum[age] += share * row[age];
                          }
                        }));
    return deaths.with(groups);
  }

  private Map<String, Map<String, Double>> plan(List<String> names, Origin origin) {
    List<Cause> list =
        names.stream().filter(name -> !name.equals(Axes.ALL)).map(ledger::cause).toList();
    try {
      Grouper.Assignment assignment = ledger.grouper().forList(list);
      return list.stream().collect(Collectors.toMap(Cause::name, assignment::shares));
    } catch (BadInputException e) {
      throw e.at(origin.name());
    }
  }

  /** Replaces a stated total by what it has beyond the causes, which goes to {@code other}. */
  private Schedule withRemainder(Schedule stated) {
    double[] total = stated.values().get(Axes.ALL);
    if (total == null) {
      return stated;
    }
    Schedule deaths = withoutTotal(stated);
    double[] sum = deaths.total();
    double[] rest = new double[total.length];
    Arrays.setAll(rest, age -> total[age] - sum[age]);
    double net = DoubleStream.of(rest).filter(Double::isFinite).sum();
    if (-net > MOST_EXCESS * Bands.sum(total) + rest.length) {
      throw new BadInputException(
              "the causes add up to "
                  + Labels.count(-net)
                  + " deaths more than their total of "
                  + Labels.count(Bands.sum(total))
                  + " ("
                  + stated.key()
                  + ").",
              "Leave out the causes that are sums of others, or correct the total.")
          .at(stated.place());
    }
    boolean whole =
        DoubleStream.of(rest)
            .allMatch(count -> Double.isNaN(count) || Math.abs(count - Math.rint(count)) < 1e-9);
    if (net <= (whole ? 0.5 : ROUNDING * Bands.sum(total))) {
      return deaths;
    }
    warnings.count(
        stated.origin().name()
            + ": "
            + Warnings.TALLY
            + " deaths are in the total but in no cause. They were put in other.",
        Bands.sum(rest));
    Map<String, double[]> causes = new LinkedHashMap<>(deaths.values());
    double[] other = causes.getOrDefault(Cause.OTHER, new double[rest.length]);
    Arrays.setAll(rest, age -> other[age] + Math.max(0, Double.isNaN(total[age]) ? 0 : rest[age]));
    causes.put(Cause.OTHER, rest);
    return deaths.with(causes);
  }

  /**
   * Spreads each cause's deaths of unknown age as its other deaths lie, or else as all causes' do.
   */
  private Schedule spreadUnknownAges(Schedule deaths) {
    int unknown = deaths.ages().size();
    double[] all = deaths.total();
    if (all[unknown] == 0) {
      return deaths;
    }
    Map<String, double[]> spread = new LinkedHashMap<>();
    deaths
        .values()
        .forEach(
            (cause, row) -> {
              double[] pattern = Bands.sum(row) > row[unknown] ? row : all;
              double known = Bands.sum(Arrays.copyOf(pattern, unknown));
              double[] values = new double[row.length];
              for (int age = 0; age < unknown; age++) {
                values[age] =
                    row[age]
                        + (known > 0 && pattern[age] > 0 ? row[unknown] * pattern[age] / known : 0);
              }
              spread.put(cause, values);
              warnings.count(
                  deaths.origin().name()
                      + ": "
                      + Warnings.TALLY
                      + " deaths of unknown age were "
                      + (known > 0
                          ? "spread over the ages in proportion."
                          : "left out, as their years have no death of known age."),
                  row[unknown]);
            });
    return deaths.with(spread);
  }

  /** Fits one file's causes to another's deaths from all causes. */
  private Schedule underTotal(Schedule byCause, Schedule allCauses) {
    List<AgeBand> bands = Bands.shared(List.of(byCause, allCauses));
    Schedule causes = Bands.regroup(byCause, bands);
    double[] total = Bands.regroup(allCauses, bands).total();
    double[] sum = causes.total();
    double comparable =
        IntStream.range(0, sum.length)
            .filter(age -> sum[age] >= 0 && total[age] >= 0)
            .mapToDouble(age -> total[age] * WHOLE_LIST - sum[age])
            .sum();
    Map<String, double[]> values = new LinkedHashMap<>(causes.values());
    if (comparable > 0) {
      values.put(Axes.ALL, total);
      return withRemainder(causes.with(values));
    }
    warnings.year(
        "The cause shares of "
            + byCause.origin().name()
            + " were applied to the deaths of "
            + allCauses.origin().name()
            + " in "
            + Warnings.TALLY
            + ".",
        byCause.year());
    double everyAge = Bands.sum(sum);
    values.replaceAll(
        (cause, row) ->
            IntStream.range(0, row.length)
                .mapToDouble(
                    age ->
                        total[age]
                            * (sum[age] == 0
                                ? Bands.sum(row) / Math.max(everyAge, Double.MIN_NORMAL)
                                : row[age] / sum[age]))
                .toArray());
    return causes.with(values);
  }
}
