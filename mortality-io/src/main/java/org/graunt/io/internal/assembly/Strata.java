package org.graunt.io.internal.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;

/** Builds the series of each sex from the schedules of a population. */
final class Strata {
  private final Request request;
  private final Warnings warnings;
  private final YearOfDeaths yearOfDeaths;

  /** For each file with deaths, whether any of them are by cause. */
  private final Map<String, Boolean> byCause = new HashMap<>();

  Strata(Ledger ledger) {
    this.request = ledger.request();
    this.warnings = ledger.warnings();
    this.yearOfDeaths = new YearOfDeaths(ledger);
    for (Schedule schedule : ledger.schedules()) {
      if (schedule.measure() == Measure.DEATHS) {
        byCause.put(
            schedule.origin().name(),
            schedule.hasCauses() || byCause.getOrDefault(schedule.origin().name(), false));
      }
    }
  }

  /** Returns the sexes asked for, or else female and male, and their total only in want of them. */
  List<Sex> sexes(List<Schedule> schedules) {
    Set<Sex> present = new TreeSet<>();
    Set<Sex> withCauses = new HashSet<>();
    Map<Sex, Set<Measure>> measures = new HashMap<>();
    for (Schedule schedule : schedules) {
      Sex sex = schedule.key().sex();
      Set<Measure> seen = measures.computeIfAbsent(sex, key -> new HashSet<>());
      seen.add(schedule.measure());
      if (Pairing.giveDeaths(seen)) {
        present.add(sex);
      }
      if (schedule.hasCauses()) {
        withCauses.add(sex);
      }
    }
    boolean both = present.contains(Sex.FEMALE) && present.contains(Sex.MALE);
    if (!request.sexes().isEmpty()) {
      return request.sexes().stream()
          .distinct()
          .sorted()
          .filter(sex -> present.contains(sex) || (sex == Sex.TOTAL && both))
          .toList();
    }
    if (both && withCauses.equals(Set.of(Sex.TOTAL))) {
      return List.of(Sex.TOTAL);
    }
    return both ? List.of(Sex.FEMALE, Sex.MALE) : List.copyOf(present);
  }

  /** Returns one sex. Where the files have no total of their own, it is female plus male. */
  Series series(List<Schedule> schedules, Sex sex) {
    Series own = ownSeries(schedules, sex);
    boolean lacksCauses =
        !own.hasCauses()
            && schedules.stream().anyMatch(Schedule::hasCauses)
            && request.grouping().filter(Grouping.ALL::equals).isEmpty();
    if (sex != Sex.TOTAL
        || (!own.deaths().isEmpty() && !own.exposures().isEmpty() && !lacksCauses)) {
      return own;
    }
    Series sum =
        Series.sum(
            List.of(ownSeries(schedules, Sex.FEMALE), ownSeries(schedules, Sex.MALE)), warnings);
    return new Series(
        own.deaths().isEmpty() || (lacksCauses && sum.hasCauses()) ? sum.deaths() : own.deaths(),
        own.exposures().isEmpty() ? sum.exposures() : own.exposures());
  }

  private Series ownSeries(List<Schedule> schedules, Sex sex) {
    Map<Measure, Map<Integer, List<Schedule>>> parts = new HashMap<>();
    for (Schedule schedule : schedules) {
      boolean blank =
          schedule.measure() == Measure.EXPOSURES
              && Bands.sum(schedule.total()) == 0
              && !schedule.origin().countsLives();
      if (schedule.key().sex() == sex && request.years().contains(schedule.year()) && !blank) {
        parts
            .computeIfAbsent(schedule.measure(), key -> new TreeMap<>())
            .computeIfAbsent(schedule.year(), key -> new ArrayList<>())
            .add(schedule);
      }
    }
    Series series = new Series(new TreeMap<>(), new TreeMap<>());
    parts
        .getOrDefault(Measure.DEATHS, Map.of())
        .forEach((year, files) -> series.deaths().put(year, yearOfDeaths.complete(files)));
    parts
        .getOrDefault(Measure.EXPOSURES, Map.of())
        .forEach(
            (year, files) ->
                series
                    .exposures()
                    .put(year, spreadUnknownAges(Parts.exposures(files, this::rank, warnings))));
    if (series.deaths().isEmpty() && series.exposures().isEmpty()) {
      parts
          .getOrDefault(Measure.LIFE_TABLE_YEARS, Map.of())
          .forEach(
              (year, files) -> series.exposures().put(year, standIn(Parts.join(files, warnings))));
    }
    parts
        .getOrDefault(Measure.RATES, Map.of())
        .forEach((year, files) -> useRates(files, year, series));
    dropYearsWithoutCauses(series);
    return series;
  }

  /** A file given for its exposures alone comes first, then one whose deaths are the totals. */
  private double rank(Origin origin) {
    Boolean causes = byCause.get(origin.name());
    return causes == null ? 2 : causes ? 0 : 1;
  }

  private Schedule spreadUnknownAges(Schedule exposures) {
    double[] row = exposures.total();
    int unknown = row.length - 1;
    if (row[unknown] == 0 || Bands.sum(row) == row[unknown]) {
      return exposures;
    }
    double factor = Bands.sum(row) / (Bands.sum(row) - row[unknown]);
    warnings.count(
        exposures.origin().name()
            + ": "
            + Warnings.TALLY
            + " person-years of unknown age were spread over the ages in proportion.",
        row[unknown]);
    return exposures.with(
        Map.of(
            Axes.ALL,
            IntStream.rangeClosed(0, unknown)
                .mapToDouble(age -> age == unknown ? 0 : factor * row[age])
                .toArray()));
  }

  private Schedule standIn(Schedule personYears) {
    warnings.add(
        personYears.origin().name()
            + " is a life table, so its Lx stands in for the exposure. The rates are right, but counts and fit statistics are those of 100,000 births. Add the Exposures file for real ones.");
    return personYears.as(Measure.EXPOSURES);
  }

  private void useRates(List<Schedule> rates, int year, Series series) {
    Schedule deaths = series.deaths().get(year);
    Schedule exposures = series.exposures().get(year);
    if (deaths != null && exposures == null) {
      List<Schedule> totals = rates.stream().filter(part -> !part.hasCauses()).toList();
      series
          .exposures()
          .put(
              year,
              FromRates.exposures(
                  Parts.join(totals.isEmpty() ? rates : totals, warnings), deaths, warnings));
    } else if (deaths == null && exposures != null) {
      series
          .deaths()
          .put(
              year,
              yearOfDeaths.complete(
                  rates.stream().map(part -> FromRates.deaths(part, exposures)).toList()));
    } else if (deaths == null) {
      warnings.year(
          rates.get(0).origin().name()
              + " has rates for "
              + Warnings.TALLY
              + ", but no file has deaths or exposures for them. They were left out.",
          year);
    }
  }

  private void dropYearsWithoutCauses(Series series) {
    if (series.deaths().values().stream().anyMatch(Schedule::hasCauses)) {
      for (Schedule year : List.copyOf(series.deaths().values())) {
        if (!year.hasCauses()) {
          warnings.year(
              year.origin().name()
                  + " has deaths without causes in "
                  + Warnings.TALLY
                  + ". Those years were left out.",
              year.year());
          series.deaths().remove(year.year());
        }
      }
    }
  }
}
