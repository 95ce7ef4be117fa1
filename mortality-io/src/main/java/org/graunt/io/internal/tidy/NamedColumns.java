package org.graunt.io.internal.tidy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.text.Labels;

/** Reads the tables whose columns the user has named in {@code data.columns}. */
public final class NamedColumns implements Format {
  private static final String EVIDENCE = "data.columns names it";

  private final Map<Role, List<String>> roles;

  public NamedColumns(Map<Role, List<String>> roles) {
    this.roles = roles;
  }

  /**
   * Takes a table that has the named ages and some of the named numbers, and leaves other files to
   * their own readers.
   */
  @Override
  public boolean recognises(Header header) {
    return (roles.containsKey(Role.AGE)
            ? !columns(header, Role.AGE).isEmpty()
            : header.find(Synonyms.AGE) >= 0)
        && roles.keySet().stream()
            .anyMatch(role -> role.holdsNumbers() && !columns(header, role).isEmpty());
  }

  /** Refuses a mapping that names no numbers, or a column that none of the tables has. */
  public void requireAmong(List<Header> headers) {
    for (String name : roles.values().stream().flatMap(List::stream).toList()) {
      if (headers.stream().allMatch(header -> find(header, name) < 0)) {
        throw BadInputException.unknown(
                "column",
                name,
                headers.stream()
                    .flatMap(header -> header.names().stream())
                    .map(Labels::printable)
                    .distinct()
                    .toList())
            .at("data.columns");
      }
    }
    if (!roles.isEmpty() && headers.stream().noneMatch(this::recognises)) {
      throw new BadInputException(
              "no table has both a column of ages and one of the named columns of numbers.",
              "Name the column of ages, and one of deaths, exposure, rate, probability or value. Columns that are not named are ignored.")
          .at("data.columns");
    }
  }

  /** A name as it is written comes first, as lx and Lx are two columns. */
  private static int find(Header header, String name) {
    return header.names().contains(name)
        ? header.names().indexOf(name)
        : Labels.key(name).isEmpty() ? -1 : header.find(name);
  }

  private List<Integer> columns(Header header, Role role) {
    return roles.getOrDefault(role, List.of()).stream()
        .map(name -> find(header, name))
        .filter(column -> column >= 0)
        .distinct()
        .toList();
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    Reading reading = new Reading(table, ledger, "named columns");
    roles.keySet().forEach(role -> assign(reading, role, columns(table.header(), role)));
    if (!roles.containsKey(Role.AGE)) {
      reading.decide(Role.AGE, table.header().find(Synonyms.AGE), "its name");
    }
    if (!roles.containsKey(Role.YEAR) && ledger.request().year().isEmpty()) {
      reading.decide(Role.YEAR, table.header().find(Synonyms.YEAR), "its name");
    }
    if (reading.has(Measure.DEATHS) && reading.has(Measure.EXPOSURES)) {
      reading.slots.removeIf(slot -> slot.measure() == Measure.RATES);
    }
    GuessedColumns.findUnitOfRates(reading);
    reading.enter();
  }

  private static void assign(Reading reading, Role role, List<Integer> columns) {
    Header header = reading.table.header();
    for (int column : columns) {
      if (!reading.undecided().contains(column)
          || (columns.size() > 1 && !role.holdsNumbers() && role != Role.DIMENSION)) {
        throw reading.table.error(
            "data.columns gives the column "
                + Labels.quote(header.name(column))
                + " two roles, or the role "
                + role
                + " to two columns.",
            "Give each column one role. Only dimensions and numbers may have several columns.");
      }
      if (role.holdsNumbers() && columns.size() > 1) {
        reading.numbers(wide(reading, Slot.of(column, role.measure().orElse(null))), EVIDENCE);
      } else {
        reading.decide(role, column, EVIDENCE);
      }
    }
  }

  /** One of several columns of a role is named after its sex, its year or its cause. */
  private static Slot wide(Reading reading, Slot slot) {
    String name = reading.table.header().name(slot.column());
    Integer year = GuessedColumns.yearIn(Labels.key(name));
    Optional<Sex> sex =
        reading.column(Role.SEX) >= 0
            ? Optional.empty()
            : Stream.of(name.split("[_. ]+"))
                .flatMap(word -> Fields.sexCalled(word).stream())
                .filter(one -> one != Sex.TOTAL)
                .findFirst();
    if (year == null
        && sex.isEmpty()
        && (slot.measure() == Measure.EXPOSURES || reading.column(Role.CAUSE) >= 0)) {
      throw reading.table.error(
          "nothing tells the column " + Labels.quote(name) + " from the others of its role.",
          "Name one column for the role, or columns that are called after their sex or year.");
    }
    return year != null ? slot.inYear(year) : sex.map(slot::forSex).orElse(slot.ofCause(name));
  }
}
