package org.graunt.io.internal.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.text.Labels;

/** Makes experience of a ledger. */
public final class Assembly {
  private static final String POOLED = "pooled";

  private final Ledger ledger;
  private final Request request;
  private final Warnings warnings;
  private final boolean ratesAlone;
  private final Pairing pairing;
  private final Strata strata;
  private final Map<Stratum, Series> series = new LinkedHashMap<>();

  private Assembly(Ledger ledger) {
    this.ledger = ledger;
    this.request = ledger.request();
    this.warnings = ledger.warnings();
    this.ratesAlone = RatesAlone.standIn(ledger);
    this.pairing = new Pairing(ledger);
    this.strata = new Strata(ledger);
    List<Pairing.Match> selected = pairing.selected();
    if (request.pool() && (selected.size() > 1 || pairing.unpaired().size() == 1)) {
      pool(selected);
    } else {
      selected.forEach(
          match ->
              strata
                  .sexes(match.schedules())
                  .forEach(
                      sex ->
                          series.put(
                              new Stratum(match.population().name(), sex),
                              strata.series(match.schedules(), sex))));
    }
    requireSexes(selected);
    requireYears(selected);
    ledger.grouper().finish();
    reportIdleDefaults();
  }

  /** The keys year and sex are easily taken for years and sexes, which select. */
  private void reportIdleDefaults() {

    if (request.sex().isPresent()
        && series.keySet().stream().anyMatch(stratum -> stratum.sex() != request.sex().get())) {
      warnings.add("--sex and data.sex serve files without that column. To select, use sexes.");
    }
    if (request.year().isPresent()
        && series.values().stream().anyMatch(one -> one.deaths().size() > 1)) {
      warnings.add("--year and data.year serve files without that column. To select, use years.");
    }
  }

  /** Returns the deaths, with whatever exposures there are. */
  public static Experience counts(Ledger ledger) {
    return new Experience(new Assembly(ledger).tabulate(), ledger.warnings().list());
  }

  /** Returns the part of the deaths that has exposures, or says which file is needed. */
  public static Experience withExposures(Ledger ledger) {
    Assembly assembly = new Assembly(ledger);
    List<Observations> exposed = new ArrayList<>();
    List<Observations> unexposed = new ArrayList<>();
    for (Observations data : assembly.tabulate()) {
      Exposed.part(data, assembly.origin(data), ledger.warnings())
          .ifPresentOrElse(exposed::add, () -> unexposed.add(data));
    }
    if (!unexposed.isEmpty() && (exposed.isEmpty() || !ledger.request().populations().isEmpty())) {
      throw assembly.noExposures(unexposed.get(0));
    }
    if (!unexposed.isEmpty()) {
      ledger
          .warnings()
          .add(
              "These have no exposures, and were left out: "
                  + Labels.some(
                      unexposed.stream()
                          .map(data -> Labels.quote(data.stratum().toString()))
                          .toList())
                  + ".");
    }
    return new Experience(exposed, ledger.warnings().list());
  }

  private static boolean isAggregate(Population population) {
    return Stream.of("all", "total", "global", "world").anyMatch(population::isCalled)
        || population
            .name()
            .matches("(EU|EA|EEA)\\d\\d.*|EFTA|DE_TOT|Euro(pean (Union|Economic|Free)| area).*");
  }

  private void pool(List<Pairing.Match> selected) {
    for (Pairing.Match match : selected) {
      if (selected.size() > 1 && isAggregate(match.population())) {
        throw new BadInputException(
            Labels.quote(match.population().name())
                + " looks like the sum of other populations, so pooling would count deaths twice.",
            "Select the populations to pool.");
      }
    }
    List<Sex> sexes =
        selected.stream()
            .flatMap(match -> strata.sexes(match.schedules()).stream())
            .distinct()
            .sorted()
            .toList();
    for (Sex sex : sexes) {
      List<Series> parts =
          selected.stream().map(match -> strata.series(match.schedules(), sex)).toList();
      for (int part = 0; part < parts.size(); part++) {
        if (parts.get(part).deaths().isEmpty()
            && parts.stream().anyMatch(other -> !other.deaths().isEmpty())) {
          throw new BadInputException(
              selected.get(part).population()
                  + " has no "
                  + sex
                  + " deaths to pool with the others'.",
              "Select the populations, sexes and years that the files share.");
        }
      }
      series.put(new Stratum(POOLED, sex), withPoolExposures(Series.sum(parts, warnings), sex));
    }
  }

  /** A lone population that has only exposures is the pool's, unless it bears another's name. */
  private Series withPoolExposures(Series pool, Sex sex) {
    if (pairing.unpaired().size() != 1) {
      return pool;
    }
    Pairing.Match spare = pairing.unpaired().get(0);
    boolean meant =
        spare.isUnnamed()
            || spare.population().isCalled(POOLED)
            || (pool.exposures().isEmpty() && spare.population().levels().isEmpty());
    NavigableMap<Integer, Schedule> exposures =
        meant ? strata.series(spare.schedules(), sex).exposures() : new TreeMap<>();
    if (exposures.isEmpty()) {
      return pool;
    }
    warnings.add(
        "The exposures of "
            + spare.schedules().get(0).origin().name()
            + (spare.isUnnamed() ? "" : " (" + spare.population() + ")")
            + " were taken to be those of the whole pool.");
    return new Series(pool.deaths(), exposures);
  }

  private static Stream<Schedule> deathsIn(List<Pairing.Match> selected) {
    return selected.stream()
        .flatMap(match -> match.schedules().stream())
        .filter(
            schedule ->
                schedule.measure() == Measure.DEATHS || schedule.measure() == Measure.RATES);
  }

  private void requireSexes(List<Pairing.Match> selected) {
    for (Sex sex : request.sexes()) {
      if (series.keySet().stream().noneMatch(stratum -> stratum.sex() == sex)) {
        throw new BadInputException(
            "the data have no deaths for the sex '" + sex + "'.",
            "Available: "
                + Labels.some(
                    deathsIn(selected).map(schedule -> schedule.key().sex()).distinct().toList())
                + ".");
      }
    }
  }

  private void requireYears(List<Pairing.Match> selected) {
    List<Stratum> empty = new ArrayList<>();
    series.forEach(
        (stratum, years) -> {
          if (years.deaths().isEmpty()) {
            empty.add(stratum);
          }
        });
    if (empty.size() == series.size()) {
      String covered = Labels.runs(deathsIn(selected).map(Schedule::year).toList());
      throw deathsIn(selected).anyMatch(schedule -> request.years().contains(schedule.year()))
          ? new BadInputException(
              "the files have no year and sex in common.",
              "Give files that cover the same years. Those with deaths or rates cover "
                  + covered
                  + ".")
          : new BadInputException(
                  "the data have no year in " + request.years() + ".",
                  "They cover " + covered + ": choose years among those.")
              .under("years");
    }
    for (Stratum stratum : empty) {
      warnings.add(stratum + " has no deaths in the selected years, and was left out.");
      series.remove(stratum);
    }
  }

  /** Strata from a source of all deaths get the same causes, even where one has none of a cause. */
  private List<Observations> tabulate() {
    Set<String> everyCause = new LinkedHashSet<>();
    Map<String, Set<String>> causesByFile = new HashMap<>();
    series
        .values()
        .forEach(
            one -> {
              everyCause.addAll(one.causes());
              causesByFile
                  .computeIfAbsent(origin(one).name(), key -> new HashSet<>())
                  .addAll(one.hasCauses() ? one.causes() : Set.of());
            });
    List<String> ordered = everyCause.stream().sorted(ledger.grouper().order()).toList();
    boolean detailed = request.grouping().filter(Grouping.SOURCE::equals).isPresent();
    List<Observations> tables = new ArrayList<>();
    series.forEach(
        (stratum, one) -> {
          Set<String> causes = one.causes();
          if (origin(one).listsAllDeaths() && one.hasCauses() && !detailed) {
            causes.addAll(causesByFile.getOrDefault(origin(one).name(), Set.of()));
          }
          Observations data =
              new Tabulation(stratum, one, ledger)
                  .observations(ordered.stream().filter(causes::contains).toList());
          Plausibility.check(data, origin(one), warnings);
          tables.add(ratesAlone ? data.withoutCounts() : data);
        });
    return tables;
  }

  private static Origin origin(Series one) {
    return one.deaths().firstEntry().getValue().origin();
  }

  private Origin origin(Observations data) {
    return origin(Objects.requireNonNull(series.get(data.stratum())));
  }

  private BadInputException noExposures(Observations data) {
    Series one = Objects.requireNonNull(series.get(data.stratum()));
    List<Population> others = pairing.unpaired().stream().map(Pairing.Match::population).toList();
    String found =
        !one.exposures().isEmpty()
            ? " The exposures given are for " + Labels.runs(one.exposures().keySet()) + "."
            : others.isEmpty()
                ? ""
                : " The exposures or rates given are for " + Labels.some(others) + ".";
    return new BadInputException(
            "there are deaths but no exposures for "
                + data.stratum()
                + " in "
                + data.years()
                + "."
                + found,
            "Add " + origin(data).companion() + ".")
        .at(origin(data).name());
  }
}
