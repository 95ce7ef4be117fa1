package org.graunt.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.io.internal.assembly.Bands;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/** Checks a table's causes against each other, and leaves each death in one of them. */
final class NestedCauses {
  private static final double ROUNDING = 1e-3;

  private final Nesting nesting;
  private final Ledger ledger;
  private final String file;
  private final Map<String, List<String>> children = new LinkedHashMap<>();
  private List<Schedule> schedules;

  private NestedCauses(List<Schedule> schedules, Nesting nesting, Ledger ledger) {
    this.schedules = schedules;
    this.nesting = nesting;
    this.ledger = ledger;
    this.file = schedules.get(0).origin().name();
  }

  /**
   * Returns one table's schedules with totals as {@code all}, and wider causes without their parts.
   */
  static List<Schedule> takeApart(List<Schedule> schedules, Nesting nesting, Ledger ledger) {
    if (!nesting.possible() || schedules.stream().noneMatch(Schedule::hasCauses)) {
      return schedules;
    }
    NestedCauses causes = new NestedCauses(schedules, nesting, ledger);
    causes.findTotals();
    causes.separate();
    return causes.schedules;
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    schedules.forEach(schedule -> names.addAll(schedule.values().keySet()));
    names.remove(Axes.ALL);
    return names;
  }

  private void change(Consumer<Map<String, double[]>> edit) {
    schedules =
        schedules.stream()
            .map(
                schedule -> {
                  Map<String, double[]> values = new LinkedHashMap<>(schedule.values());
                  edit.accept(values);
                  return schedule.with(values);
                })
            .filter(schedule -> !schedule.values().isEmpty())
            .toList();
  }

  private void report(String step, String warning) {
    ledger.explain(file, step);
    ledger.warnings().add(file + ": " + warning);
  }

  private void findTotals() {
    for (String name : names()) {
      if (Synonyms.describesAllCauses(ledger.cause(name))) {
        report(
            "total        the rows of " + Labels.quote(name) + ": the label covers all causes",
            Labels.quote(name) + " was read as the total of all causes.");
        change(
            values ->
                Optional.ofNullable(values.remove(name))
                    .ifPresent(row -> values.merge(Axes.ALL, row, NestedCauses::larger)));
      }
    }
  }

  private static double[] larger(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(age -> Double.isNaN(one[age]) || other[age] > one[age] ? other[age] : one[age])
        .toArray();
  }

  private void separate() {
    Measure measure =
        schedules.stream().anyMatch(one -> one.measure() == Measure.DEATHS)
            ? Measure.DEATHS
            : Measure.RATES;
    List<Schedule> evidence =
        schedules.stream().filter(one -> one.measure() == measure && one.hasCauses()).toList();
    Map<String, double[]> cells = new LinkedHashMap<>();
    names().forEach(name -> cells.put(name, cells(evidence, name)));
    double[] total = cells(evidence, Axes.ALL);
    double excess = -Bands.sum(total);
    for (double[] deaths : cells.values()) {
      for (int cell = 0; cell < total.length; cell++) {
        excess += total[cell] >= 0 && deaths[cell] > 0 ? deaths[cell] : 0;
      }
    }
    double slack = ROUNDING * Bands.sum(total);
    if (cells.isEmpty() || (slack > 0 && Math.abs(excess) <= slack && !nesting.expected())) {
      return;
    }
    CauseTree tree = new CauseTree(cells, slack > 0 && excess > slack, nesting, ledger, file);
    tree.likeATotal()
        .filter(cause -> slack == 0)
        .ifPresent(
            cause ->
                ledger
                    .warnings()
                    .add(
                        file
                            + ": "
                            + Labels.quote(cause)
                            + " has more deaths than all other causes together, in every cell. If it is their total, rename it 'all'."));
    tree.parents()
        .forEach(
            (child, parent) ->
                children.computeIfAbsent(parent, key -> new ArrayList<>()).add(child));
    for (String cause : tree.dropped()) {
      report(
          "left out     the rows of " + Labels.quote(cause) + ": they overlap another cause",
          Labels.quote(cause)
              + " shares deaths with another cause, and is not kept as a cause of its own.");
      change(values -> values.remove(cause));
    }
    if (nesting.expected() || !children.isEmpty()) {
      change(this::subtractParts);
      rename(tree);
    }
  }

  private static double[] cells(List<Schedule> evidence, String cause) {
    double[] cells =
        new double[evidence.stream().mapToInt(schedule -> schedule.ages().size()).sum()];
    Arrays.fill(cells, Double.NaN);
    int start = 0;
    for (Schedule schedule : evidence) {
      double[] row = schedule.values().get(cause);
      if (row != null) {
        System.arraycopy(row, 0, cells, start, schedule.ages().size());
      }
      start += schedule.ages().size();
    }
    return cells;
  }

  private void subtractParts(Map<String, double[]> values) {
    Map<String, double[]> given = Map.copyOf(values);
    children.forEach(
        (parent, parts) ->
            values.computeIfPresent(
                parent,
                (key, whole) ->
                    IntStream.range(0, whole.length)
                        .mapToDouble(
                            age -> {
                              double rest = whole[age] - inside(parts, given, age);
                              return rest < 1e-9 * whole[age] ? 0 : rest;
                            })
                        .toArray()));
    if (nesting.expected()) {
      children.forEach((parent, parts) -> fillBlanks(values, parts, given.get(parent)));
      fillBlanks(values, List.copyOf(values.keySet()), given.get(Axes.ALL));
    }
  }

  private double inside(List<String> parts, Map<String, double[]> given, int age) {
    double sum = 0;
    for (String part : parts) {
      double[] row = given.get(part);
      sum +=
          row != null && row[age] >= 0
              ? row[age]
              : inside(children.getOrDefault(part, List.of()), given, age);
    }
    return sum;
  }

  /**
   * Publishers leave a cause blank at ages where it cannot occur. A wider cause has any such death.
   */
  private void fillBlanks(
      Map<String, double[]> values, List<String> parts, double @Nullable [] whole) {
    for (String part : parts) {
      double[] row = values.get(part);
      for (int age = 0; row != null && whole != null && age < row.length; age++) {
        if (Double.isNaN(row[age]) && whole[age] >= 0) {
          row[age] = 0;
          ledger
              .warnings()
              .count(
                  file
                      + ": "
                      + Warnings.TALLY
                      + " blank cells of causes were taken as 0. Any deaths in them stay in the wider cause, or in other.",
                  1);
        }
      }
    }
  }

  private void rename(CauseTree tree) {
    Map<String, Cause> written = new HashMap<>();
    names().forEach(name -> written.put(name, ledger.cause(name)));
    for (String name : written.keySet()) {
      List<String> siblings =
          children.getOrDefault(tree.parents().getOrDefault(name, ""), List.of());
      Cause cause =
          siblings.isEmpty()
              ? ledger.cause(name)
              : ledger
                  .cause(name)
                  .beside(siblings.stream().map(written::get).filter(Objects::nonNull).toList());
      for (String wider = tree.parents().get(name);
          wider != null;
          wider = tree.parents().get(wider)) {
        cause = cause.within(written.getOrDefault(wider, Cause.labelled(wider)));
      }
      ledger.redefine(cause);
    }
    Map<String, String> rests = new HashMap<>();
    children.forEach(
        (parent, parts) -> {
          ledger.explain(
              file,
              "total        the rows of "
                  + Labels.quote(parent)
                  + ": they "
                  + (tree.sums().contains(parent) ? "are the sum of " : "include ")
                  + Labels.some(parts));
          if (keepsDeaths(parent, tree.sums().contains(parent))) {
            rests.put(
                parent,
                ledger.redefine(
                    ledger
                        .cause(parent)
                        .without(
                            parts.stream()
                                .map(part -> written.getOrDefault(part, Cause.labelled(part)))
                                .toList())));
          }
        });
    change(
        values ->
            children
                .keySet()
                .forEach(
                    parent -> {
                      double[] row = values.remove(parent);
                      if (row != null && rests.containsKey(parent)) {
                        values.put(rests.get(parent), row);
                      }
                    }));
    if (!children.isEmpty()) {
      ledger
          .warnings()
          .add(
              file
                  + ": these causes include others of the table: "
                  + Labels.some(children.keySet().stream().map(Labels::quote).toList())
                  + ". Each death was counted once, under its narrowest cause.");
    }
  }

  /** A sum has only rounding left, unless some of its parts are missing. */
  private boolean keepsDeaths(String parent, boolean isSum) {
    double left = 0;
    double all = 0;
    for (Schedule schedule : schedules) {
      double[] row = schedule.values().get(parent);
      if (row != null) {
        left += Bands.sum(row);
        all += schedule.values().values().stream().mapToDouble(Bands::sum).sum();
      }
    }
    return left > (isSum ? ROUNDING * all : 0);
  }
}
