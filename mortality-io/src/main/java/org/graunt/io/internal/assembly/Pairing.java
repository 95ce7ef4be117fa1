package org.graunt.io.internal.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.text.Labels;

/** Works out which files speak of the same population, and which populations are wanted. */
final class Pairing {
  /** A population, under the name in its file of deaths, with the schedules of all files. */
  record Match(Population population, List<Schedule> schedules) {
    Set<Measure> measures() {
      return schedules.stream().map(Schedule::measure).collect(Collectors.toSet());
    }

    boolean isUnnamed() {
      return population.equals(Population.UNNAMED);
    }
  }

  private final Ledger ledger;
  private final List<Match> withDeaths = new ArrayList<>();
  private final List<Match> withoutDeaths = new ArrayList<>();

  Pairing(Ledger ledger) {
    this.ledger = ledger;
    List<Match> matches = byIdentity(ledger.schedules());
    boolean oneIsUnnamed =
        matches.size() == 2 && (matches.get(0).isUnnamed() || matches.get(1).isUnnamed());
    if (oneIsUnnamed && !matches.stream().allMatch(match -> giveDeaths(match.measures()))) {
      int named = matches.get(0).isUnnamed() ? 1 : 0;
      matches = List.of(joined(matches.get(named), matches.get(1 - named)));
    }
    for (Match match : matches) {
      (giveDeaths(match.measures()) ? withDeaths : withoutDeaths).add(match);
    }
  }

  static boolean giveDeaths(Set<Measure> measures) {
    return measures.contains(Measure.DEATHS)
        || (measures.contains(Measure.RATES) && measures.size() > 1);
  }

  private static List<Match> byIdentity(List<Schedule> schedules) {
    Map<String, List<Schedule>> byName = new LinkedHashMap<>();
    for (Schedule schedule : withScopesInNames(schedules)) {
      byName
          .computeIfAbsent(schedule.key().population().name(), key -> new ArrayList<>())
          .add(schedule);
    }
    Map<String, List<Schedule>> groups = new LinkedHashMap<>();
    for (List<Schedule> named : byName.values()) {
      groups
          .computeIfAbsent(
              byName.size() == 1 ? "" : named.get(0).key().population().identity(),
              key -> new ArrayList<>())
          .addAll(named);
    }
    return groups.values().stream()
        .map(
            group ->
                new Match(
                    group.stream()
                        .filter(schedule -> schedule.measure() == Measure.DEATHS)
                        .findFirst()
                        .orElse(group.get(0))
                        .key()
                        .population(),
                    group))
        .toList();
  }

  /** Two queries may both have a population "White", one of them within a single state. */
  private static List<Schedule> withScopesInNames(List<Schedule> schedules) {
    Map<String, Set<String>> scopes = new HashMap<>();
    for (Schedule schedule : schedules) {
      Population population = schedule.key().population();
      if (!population.scope().isEmpty()) {
        scopes.computeIfAbsent(population.name(), key -> new HashSet<>()).add(population.scope());
      }
    }
    return scopes.isEmpty()
        ? schedules
        : schedules.stream()
            .map(
                schedule ->
                    scopes.getOrDefault(schedule.key().population().name(), Set.of()).size() > 1
                        ? schedule.of(schedule.key().population().inFull())
                        : schedule)
            .toList();
  }

  /** A word that is the very name of a population does not also choose the parts of it. */
  private boolean isWanted(Population population) {
    List<String> words = ledger.request().populations();
    return words.isEmpty()
        || words.stream()
            .anyMatch(
                word ->
                    population.isCalled(word)
                        && (isNamed(population, word)
                            || withDeaths.stream()
                                .noneMatch(match -> isNamed(match.population, word))));
  }

  private static boolean isNamed(Population population, String word) {
    return Labels.fold(population.name()).equals(Labels.fold(word));
  }

  private Match joined(Match named, Match unnamed) {
    ledger
        .warnings()
        .add(
            unnamed.schedules.get(0).origin().name()
                + " names no population, and was taken to be about "
                + named.population
                + ".");
    return new Match(
        named.population,
        Stream.concat(named.schedules.stream(), unnamed.schedules.stream()).toList());
  }

  /** Returns the wanted populations that have deaths. */
  List<Match> selected() {
    Request request = ledger.request();
    request.populations().forEach(this::requirePopulation);
    if (withDeaths.isEmpty()) {
      throw noDeaths();
    }
    request.levels().forEach(this::requireLevels);
    List<Match> selected =
        withDeaths.stream()
            .filter(match -> isWanted(match.population) && hasLevels(match.population))
            .toList();
    if (selected.isEmpty()) {
      throw new BadInputException(
          "no population is among "
              + request.populations()
              + " and has the levels "
              + request.levels()
              + ".",
          "Choose among " + Labels.some(withDeaths.stream().map(Match::population).toList()) + ".");
    }
    Optional<Match> unnamed = withoutDeaths.stream().filter(Match::isUnnamed).findFirst();
    return selected.size() == 1 && unnamed.isPresent()
        ? List.of(joined(selected.get(0), unnamed.get()))
        : selected;
  }

  /** Returns the populations that have only exposures or only rates. */
  List<Match> unpaired() {
    return withoutDeaths;
  }

  private void requirePopulation(String word) {
    boolean nothingToName = withDeaths.isEmpty() && ledger.passedOver().isEmpty();
    if (!nothingToName && withDeaths.stream().noneMatch(match -> match.population.isCalled(word))) {
      List<String> names =
          Stream.concat(
                  withDeaths.stream().map(match -> match.population.name()),
                  ledger.passedOver().stream())
              .distinct()
              .toList();
      BadInputException unknown = BadInputException.unknown("population", word, names);
      boolean onlyCodes =
          !ledger.passedOver().isEmpty() && names.stream().allMatch(name -> name.matches("\\d+"));
      throw (onlyCodes
              ? new BadInputException(
                  unknown.problem(),
                  "Add WHO's file country_codes to choose countries by name. " + unknown.remedy())
              : unknown)
          .under("populations");
    }
  }

  private void requireLevels(String dimension, List<String> wanted) {
    List<String> levels =
        withDeaths.stream()
            .flatMap(match -> level(match.population, dimension).stream())
            .distinct()
            .toList();
    if (levels.isEmpty()) {
      throw BadInputException.unknown(
          "dimension",
          dimension,
          withDeaths.stream()
              .flatMap(match -> match.population.levels().keySet().stream())
              .distinct()
              .toList());
    }
    for (String word : wanted) {
      if (levels.stream().noneMatch(level -> isLevel(level, word))) {
        throw BadInputException.unknown("level of " + dimension, word, levels);
      }
    }
  }

  private boolean hasLevels(Population population) {
    return ledger.request().levels().entrySet().stream()
        .allMatch(
            wanted ->
                level(population, wanted.getKey())
                    .filter(
                        level -> wanted.getValue().stream().anyMatch(word -> isLevel(level, word)))
                    .isPresent());
  }

  private static Optional<String> level(Population population, String dimension) {
    return population.levels().entrySet().stream()
        .filter(level -> Labels.key(level.getKey()).equals(Labels.key(dimension)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** WONDER's "Master's degree (MA, MS, MEng, MEd, MSW, MBA)" may be named without its brackets. */
  private static boolean isLevel(String level, String word) {
    String folded = Labels.fold(level);
    String wanted = Labels.fold(word);
    return folded.equals(wanted) || folded.startsWith(wanted + " (");
  }

  private BadInputException noDeaths() {
    if (ledger.schedules().isEmpty()) {
      return new BadInputException(
          "the files have no rows of deaths.", "Give a file of deaths by year and age.");
    }
    String held =
        withoutDeaths.stream()
            .flatMap(match -> match.schedules.stream())
            .map(schedule -> schedule.origin().name() + " has only " + schedule.measure())
            .distinct()
            .limit(4)
            .collect(Collectors.joining("; "));
    return new BadInputException(
        "there are no deaths: " + held + ".",
        "Give a table with a column 'deaths', or any two of deaths, exposures and rates for the same population.");
  }
}
