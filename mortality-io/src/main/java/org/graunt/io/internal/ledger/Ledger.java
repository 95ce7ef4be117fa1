package org.graunt.io.internal.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.Grouper;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.text.Labels;
import org.graunt.io.internal.text.Limits;

/** Gathers what the files of one reading say. */
public final class Ledger {
  private final Request request;
  private final Warnings warnings = new Warnings();
  private final Grouper grouper;
  private final List<Schedule> schedules = new ArrayList<>();
  private final Map<String, Cause> causes = new HashMap<>();
  private final Map<String, String> countryNames = new HashMap<>();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private final Map<String, Set<String>> readings = new HashMap<>();
  private final Map<Origin, Set<Integer>> partialYears = new HashMap<>();
  private final Map<Origin, Set<String>> listed = new HashMap<>();
  private long cells;

  public Ledger(Request request) {
    this.request = request;
    this.grouper = new Grouper(request.grouping().orElse(Grouping.SOURCE), warnings::add);
  }

  public Request request() {
    return request;
  }

  public Warnings warnings() {
    return warnings;
  }

  public Grouper grouper() {
    return grouper;
  }

  public void add(Schedule schedule) {
    schedules.add(schedule);
    listed
        .computeIfAbsent(schedule.origin(), key -> new HashSet<>())
        .addAll(schedule.values().keySet());
  }

  /** Enters experience, without the years in which a measure is wholly missing. */
  public void add(Experience data, Origin origin) {
    data.warnings().forEach(warnings::add);
    for (Observations stratum : data.strata()) {
      stratum.years().stream().forEach(year -> add(stratum, year, origin));
    }
  }

  private void add(Observations data, int year, Origin origin) {
    Axes axes = data.axes();
    Map<String, double[]> deaths = new LinkedHashMap<>();
    IntStream.range(0, axes.causeCount())
        .forEach(
            cause ->
                deaths.put(
                    axes.causes().get(cause), byAge(axes, age -> data.deaths(cause, age, year))));
    Schedule.Key key =
        new Schedule.Key(
            Population.named(data.stratum().population()),
            data.stratum().sex(),
            year,
            Measure.DEATHS);
    Schedule counts = new Schedule(origin, origin.name(), key, axes.ages(), deaths, false);
    Stream.of(
            counts,
            counts
                .as(Measure.EXPOSURES)
                .with(Map.of(Axes.ALL, byAge(axes, age -> data.exposure(age, year)))))
        .filter(
            schedule ->
                schedule.values().values().stream()
                    .anyMatch(
                        row ->
                            Arrays.stream(row, 0, axes.ageCount()).anyMatch(value -> value >= 0)))
        .forEach(this::add);
  }

  private static double[] byAge(Axes axes, IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, axes.ageCount())
        .mapToDouble(age -> age < axes.ageCount() ? value.applyAsDouble(age) : 0)
        .toArray();
  }

  /** Returns whether a table has a cause anywhere. */
  public boolean lists(Origin origin, String cause) {
    return listed.getOrDefault(origin, Set.of()).contains(cause);
  }

  public List<Schedule> schedules() {
    return Collections.unmodifiableList(schedules);
  }

  /** Records what is known of a cause beyond its name, and returns the name. */
  public String define(Cause cause) {
    causes.merge(
        cause.name(),
        cause,
        (known, again) ->
            again.aliases().stream()
                .filter(alias -> !known.aliases().contains(alias))
                .reduce(known, Cause::alias, (one, other) -> one));
    return cause.name();
  }

  /** Replaces what is known of a cause, and returns its name. */
  public String redefine(Cause cause) {
    causes.put(cause.name(), cause);
    return cause.name();
  }

  /** Records a column's role and the evidence for it, for {@code inspect}. */
  public void explainColumn(String table, String column, String role, String evidence) {
    explain(
        table, String.format(Locale.ROOT, "%-12s %s: %s", role, Labels.quote(column), evidence));
  }

  /** Records a step in the reading of a table, for {@code inspect}. */
  public void explain(String table, String step) {
    readings.computeIfAbsent(table, key -> new LinkedHashSet<>()).add(step);
  }

  /** Returns how a table was read. */
  public List<String> reading(String table) {
    return List.copyOf(readings.getOrDefault(table, Set.of()));
  }

  /** Records that a file has only a part of a year's deaths, which no year's exposure fits. */
  public void markPartial(Origin origin, int year) {
    partialYears.computeIfAbsent(origin, key -> new HashSet<>()).add(year);
  }

  public boolean isPartial(Schedule deaths) {
    return partialYears.getOrDefault(deaths.origin(), Set.of()).contains(deaths.year());
  }

  public Cause cause(String name) {
    return causes.computeIfAbsent(name, Cause::labelled);
  }

  /** Records the name that goes with a country's code, for the files read after it. */
  public void nameCountry(String code, String name) {
    countryNames.put(code, name);
  }

  public Population country(String code) {
    return new Population(countryNames.getOrDefault(code, code), code, Map.of());
  }

  /** Records a population that a file has but the request does not name. */
  public void passOver(Population population) {
    passedOver.add(population.name());
  }

  public Set<String> passedOver() {
    return Collections.unmodifiableSet(passedOver);
  }

  /** Refuses, before they are allocated, more numbers than the limit allows. */
  public void reserve(long numbers, String place) {
    cells += numbers;
    if (cells > Limits.CELLS) {
      throw new BadInputException(
              "the data are over the limit of "
                  + Labels.count((double) Limits.CELLS)
                  + " cells that this much memory can hold.",
              "Select fewer populations, years or causes, or give Java more memory with -Xmx.")
          .at(place);
    }
  }
}
