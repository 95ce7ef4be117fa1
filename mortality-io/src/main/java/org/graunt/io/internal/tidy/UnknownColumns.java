package org.graunt.io.internal.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/**
 * Decides the roles of columns whose names do not show them, from what they hold, or stops in
 * doubt.
 */
final class UnknownColumns {
  /** The names of numbers that are not deaths from a cause. */
  private static final Pattern NO_CAUSE =
      Pattern.compile(
          "icd\\w*|\\w*code|\\w{0,8}(?<![aeiour])id|(mid(year)?|total|resident)?pop(ulation)?(size|count|\\d*)|lives|headcount|people|persons|inhabitants|members|policies|insured|weights?|lower|upper|se|week|month|quarter");

  private static final Pattern RATE = Pattern.compile("n?qx|q|.*rates?(per.*)?|.*per\\d+k?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i).*(\\brates?\\b|percent|\\bper \\d|%|thousands|\\bDALYs?\\b|\\bYL[LD]s?\\b|incidence|prevalence).*");

  /** No cause has this many times the deaths of all others, but a population has. */
  private static final double LIKE_PEOPLE = 20;

  private final Reading reading;
  private final Header header;
  private final boolean lifeTable;
  private final int people;
  private final ColumnSurvey survey;

  UnknownColumns(Reading reading, boolean lifeTable) {
    this.reading = reading;
    this.header = reading.table.header();
    this.lifeTable = lifeTable;
    this.people = reading.table.unique(header.find(Synonyms.POPULATION));
    for (int column : reading.undecided()) {
      String key = header.keys().get(column);
      if (Synonyms.DIMENSIONS.contains(key)
          || reading.ledger.request().levels().keySet().stream()
              .map(Labels::key)
              .anyMatch(key::equals)) {
        reading.decide(Role.DIMENSION, reading.table.unique(column), "its name");
      }
    }
    if (people >= 0 && reading.undecided().contains(people) && holdsWords(people)) {
      namePopulation("it holds names");
    }
    this.survey = new ColumnSurvey(reading);
  }

  private boolean holdsWords(int column) {
    try (TableReader rows = reading.table.open()) {
      return rows.next() && !rows.isMissing(column) && !rows.looksNumeric(column);
    }
  }

  private void namePopulation(String evidence) {
    if (reading.column(Role.POPULATION) < 0) {
      reading.decide(Role.POPULATION, people, evidence);
    } else {
      reading.decide(Role.DIMENSION, people, evidence);
      Collections.rotate(reading.dimensions, 1);
    }
  }

  void decide() {
    if (reading.undecided().contains(people)) {
      decidePeople();
    }
    boolean wide =
        reading.column(Role.CAUSE) < 0
            && reading.slots.stream()
                .allMatch(slot -> slot.measure() == Measure.EXPOSURES && slot.sex() == null);
    List<Integer> causes = new ArrayList<>();
    for (int column : reading.undecided()) {
      boolean counts =
          survey.isNumeric(column) && !Synonyms.LABELS.contains(header.keys().get(column));
      requireNoUnit(column);
      if (counts && isCause(column, wide)) {
        causes.add(column);
      } else if (survey.isDimension(column)) {
        divide(column);
      } else if (counts && !lifeTable) {
        warn("the column " + quote(column) + " was not used.");
      }
    }
    takeCauses(causes, wide);
    requireRowsToDiffer();
  }

  private String quote(int column) {
    return Labels.quote(header.name(column));
  }

  private void warn(String message) {
    reading.ledger.warnings().add(reading.table.sheet().name() + ": " + message);
  }

  private BadInputException doubt(String problem, Map<Role, Integer> guesses) {
    guesses.forEach((role, column) -> reading.decide(role, column, "a guess"));
    return Suggestion.refusal(reading.table, problem, reading.mapping());
  }

  /** A column called "population" may name people or count them. */
  private void decidePeople() {
    if (!survey.countsPeople(people, reading.has(Measure.EXPOSURES))) {
      namePopulation("it holds codes");
    } else if (!reading.has(Measure.EXPOSURES)) {
      reading.decide(Role.EXPOSURE, people, "it holds numbers of people");
      warn("the column " + quote(people) + " holds numbers, and was read as the exposure.");
    }
  }

  /** A column of values is no count where another column gives it a unit. */
  private void requireNoUnit(int column) {
    boolean unnamedNumbers =
        reading.slots.stream()
            .anyMatch(
                slot ->
                    slot.measure() == null
                        || Synonyms.VALUE.contains(header.keys().get(slot.column())));
    Optional<String> unit =
        survey.fewLevels(column).stream()
            .filter(level -> UNIT.matcher(level).matches())
            .findFirst();
    boolean saysMeasure =
        reading.column(Role.MEASURE) >= 0
            && survey.fewLevels(column).size() == 1
            && unit.flatMap(Synonyms::measure).isPresent();
    if (unnamedNumbers && unit.isPresent() && !saysMeasure && !survey.hasGaps(column)) {
      throw doubt(
          "the column "
              + quote(column)
              + " says "
              + Labels.quote(unit.get())
              + ", so the values may not be counts. Keep the rows of one unit.",
          Map.of());
    }
  }

  private void divide(int column) {
    if (reading.column(Role.CAUSE) < 0 && survey.sharesExposures(column)) {
      throw doubt(
          "the levels of the column "
              + quote(column)
              + " have the same exposures, so they may be causes and not populations.",
          Map.of(Role.CAUSE, column));
    }
    reading.decide(Role.DIMENSION, column, "it tells rows of the same year and age apart");
    warn(
        "the column "
            + quote(column)
            + " tells rows apart, and was taken to divide the population.");
  }

  /** Beside a column of all deaths, only a well-known name is taken for a cause. */
  private boolean isCause(int column, boolean wide) {
    return !RATE.matcher(header.keys().get(column)).matches()
        && (wide
            || (reading.column(Role.CAUSE) < 0
                && reading.has(Measure.DEATHS)
                && !Cause.labelled(header.name(column)).codes().isEmpty()));
  }

  private void takeCauses(List<Integer> columns, boolean wide) {
    double all = columns.stream().mapToDouble(survey::sum).sum();
    for (int column : wide ? columns : List.<Integer>of()) {
      boolean known =
          !Cause.labelled(header.name(column)).codes().isEmpty()
              || Synonyms.meansAll(header.name(column));
      boolean likePeople =
          reading.has(Measure.EXPOSURES)
              ? survey.sum(column) > 0.9 * survey.exposure() && survey.exposure() > 0
              : columns.size() > 1
                  && survey.sum(column) > LIKE_PEOPLE * (all - survey.sum(column))
                  && !header.keys().get(column).contains("other");
      if (!known && (likePeople || NO_CAUSE.matcher(header.keys().get(column)).matches())) {
        throw doubt(
            "there is no column 'deaths', and the numbers under "
                + quote(column)
                + " do not look like deaths from a cause.",
            Map.of());
      }
    }
    if (wide && !columns.isEmpty() && reading.dimensions.isEmpty() && survey.oftenRepeats()) {
      throw doubt(
          "there is no column 'deaths', and rows have the same year and age, so one of the columns of numbers holds codes.",
          Map.of());
    }
    for (int column : columns) {
      String name = header.name(column).replaceFirst("(?i)^deaths[_. ]+|[_. ]+deaths$", "");
      reading.numbers(
          Slot.of(reading.table.unique(column), Measure.DEATHS).ofCause(name),
          wide ? "it holds numbers, and no column names causes" : "it is named after a cause");
    }
    if (!columns.isEmpty()) {
      warn(
          "these columns were read as deaths by cause: "
              + Labels.some(columns.stream().map(header::name).toList())
              + ".");
    }
  }

  /** An identifier or a head count tells rows apart too, but names no population. */
  private void requireRowsToDiffer() {
    boolean divided = reading.dimensions.stream().anyMatch(survey::wasSurveyed);
    if (survey.oftenRepeats()
        && !divided
        && !reading.slots.isEmpty()
        && reading.undecided().stream().anyMatch(survey::tellsApart)) {
      throw doubt(
          "many rows have the same year and age, and it is not clear what the columns "
              + Labels.some(
                  reading.undecided().stream().filter(survey::tellsApart).map(this::quote).toList())
              + " say about them.",
          Map.of());
    }
  }
}
