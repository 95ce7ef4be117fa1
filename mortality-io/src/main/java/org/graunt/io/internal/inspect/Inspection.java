package org.graunt.io.internal.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.io.internal.assembly.Assembly;
import org.graunt.io.internal.cause.IntermediateList;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.text.Labels;

/** The report of {@code graunt inspect}. */
public final class Inspection {
  private static final int MOST_STRATA = 12;

  private final List<String> lines = new ArrayList<>();

  private Inspection() {}

  /** Describes each file, and then what they make together. */
  public static List<String> of(Ledger ledger) {
    Inspection report = new Inspection();
    ledger.schedules().stream()
        .collect(Collectors.groupingBy(Schedule::origin, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (origin, schedules) -> {
              report.describe(origin, schedules);
              report.section("How it was read", ledger.reading(origin.name()));
            });
    Experience data;
    try {
      data = Assembly.counts(ledger);
    } catch (BadInputException e) {
      if (ledger.schedules().stream().anyMatch(schedule -> schedule.measure() == Measure.DEATHS)
          || !ledger.passedOver().isEmpty()) {
        throw e;
      }
      report.section("Not enough for a forecast", List.of(e.problem(), e.remedy()));
      report.section("While reading", ledger.warnings().list());
      return report.lines;
    }
    data.strata().stream().limit(MOST_STRATA).forEach(report::describe);
    if (data.strata().size() > MOST_STRATA) {
      report.section(
          (data.strata().size() - MOST_STRATA) + " more populations and sexes are not shown",
          List.of("Choose among them with --populations."));
    }
    report.section("While reading", data.warnings());
    return report.lines;
  }

  private void section(String title, List<String> items) {
    if (!items.isEmpty()) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.add(title);
      items.forEach(item -> lines.add("  " + item));
    }
  }

  private void describe(Origin origin, List<Schedule> schedules) {
    List<String> causes =
        schedules.stream()
            .flatMap(schedule -> schedule.values().keySet().stream())
            .distinct()
            .filter(cause -> !cause.equals(Axes.ALL))
            .map(
                cause ->
                    cause
                        + IntermediateList.named(cause)
                            .map(known -> " (" + known.aliases().get(0) + ")")
                            .orElse(""))
            .toList();
    List<AgeBand> ages =
        schedules.stream()
            .map(Schedule::ages)
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    boolean varies = schedules.stream().anyMatch(schedule -> !schedule.ages().equals(ages));
    section(
        origin.name() + " (" + origin.format() + ")",
        List.of(
            "holds        " + distinct(schedules, Schedule::measure),
            "populations  " + distinct(schedules, schedule -> schedule.key().population()),
            "sexes        " + distinct(schedules, schedule -> schedule.key().sex()),
            "years        " + Labels.runs(schedules.stream().map(Schedule::year).toList()),
            "ages         " + ages(ages) + (varies ? ", and coarser or fewer in places" : ""),
            "causes       "
                + (causes.isEmpty() ? "none" : causes.size() + ": " + Labels.some(causes))));
  }

  private static String distinct(List<Schedule> schedules, Function<Schedule, Object> trait) {
    return Labels.some(schedules.stream().map(trait).distinct().toList());
  }

  private static String ages(List<AgeBand> bands) {
    return bands.size() + " bands, from " + bands.get(0) + " to " + bands.get(bands.size() - 1);
  }

  private void describe(Observations data) {
    Doubts doubts = new Doubts(data);
    List<String> found = doubts.list();
    section(
        data.stratum()
            + ": "
            + (data.hasCounts() ? Labels.count(doubts.deaths()) + " deaths in " : "rates in ")
            + data.years()
            + ", "
            + ages(data.axes().ages()),
        found.isEmpty() ? List.of("Nothing looks doubtful.") : found);
  }
}
