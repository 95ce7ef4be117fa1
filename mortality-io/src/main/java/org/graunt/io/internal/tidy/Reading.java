package org.graunt.io.internal.tidy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.format.Tabulator;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/**
 * How one table is read: the role of each column, with the evidence for it, and the rows that
 * count. The user, a publisher's declaration or a look at the table fills it in, and {@link #enter}
 * does the rest. A position of -1 means no such column, and gives no role.
 */
public final class Reading {
  /** Keeps the rows whose cell in a column passes a test. */
  record Filter(int column, Predicate<String> keeps) {}

  private record Decision(Role role, String evidence) {}

  final Layout table;
  final Ledger ledger;
  final List<Integer> dimensions = new ArrayList<>();
  final List<Slot> slots = new ArrayList<>();
  final List<Filter> filters = new ArrayList<>();
  Function<String, Population> populations = Population::named;
  Population population = Population.UNNAMED;
  @Nullable Function<String, Cause> causes;
  Nesting nesting = Nesting.UNKNOWN;
  Optional<Sex> sex = Optional.empty();
  double ratesPer = 1;
  boolean exposureFromRate;

  private final String format;
  private final Map<Role, Integer> keys = new EnumMap<>(Role.class);
  private final Map<Integer, Decision> decisions = new TreeMap<>();
  private final Map<Integer, UnaryOperator<String>> labels = new HashMap<>();
  private String companion =
      "a column 'exposure', or a file with the columns year, age and exposure";
  private boolean absentIsZero;

  /**
   * @param format what {@code inspect} calls the table, such as its publisher
   */
  public Reading(Layout table, Ledger ledger, String format) {
    this.table = table;
    this.ledger = ledger;
    this.format = format;
  }

  /**
   * Gives a role to the first of some columns that the table has, as its publisher's layout does.
   */
  public Reading role(Role role, String... names) {
    return role(role, table.header().find(names));
  }

  /** Gives a role to a column, as its publisher's layout does. */
  public Reading role(Role role, int column) {
    return decide(role, column, "the publisher's layout");
  }

  Reading decide(Role role, int column, String evidence) {
    if (column >= 0 && role.holdsNumbers()) {
      return numbers(Slot.of(column, role.measure().orElse(null)), evidence);
    }
    if (column >= 0) {
      decisions.put(column, new Decision(role, evidence));
      if (role == Role.DIMENSION) {
        dimensions.add(column);
      } else {
        keys.put(role, column);
      }
    }
    return this;
  }

  public Reading numbers(Slot slot, String evidence) {
    slots.add(slot);
    decisions.put(slot.column(), new Decision(slot.role(), evidence));
    return this;
  }

  /** Rewrites a column's labels before they are read or tested. */
  public Reading relabel(int column, UnaryOperator<String> change) {
    if (column >= 0) {
      Map<String, String> known = new HashMap<>();
      labels.put(column, label -> known.computeIfAbsent(label, change));
    }
    return this;
  }

  /** Leaves out the rows whose cell in a column fails a test. */
  public Reading keep(int column, Predicate<String> test) {
    if (column >= 0) {
      Map<String, Boolean> known = new HashMap<>();
      filters.add(new Filter(column, label -> known.computeIfAbsent(label, test::test)));
    }
    return this;
  }

  /** Gives the population of a table without a column for it. */
  public Reading about(Population whom) {
    population = whom;
    return this;
  }

  /** Says which population a label stands for. */
  public Reading populations(Function<String, Population> meaning) {
    populations = meaning;
    return this;
  }

  /** Says which cause a label stands for, where the label alone does not. */
  public Reading causes(Function<String, Cause> meaning) {
    causes = meaning;
    return this;
  }

  /** Gives the sex of a table without a column for it, if its title does. */
  public Reading sex(Optional<Sex> titled) {
    sex = titled;
    return this;
  }

  public Reading nesting(Nesting known) {
    nesting = known;
    return this;
  }

  public Reading ratesPer(double personYears) {
    ratesPer = personYears;
    return this;
  }

  /** Takes each row's deaths over its rate as the exposure. */
  public Reading exposureFromRate() {
    exposureFromRate = true;
    return this;
  }

  /** Takes a cause without a row to have had no deaths. */
  public Reading absentIsZero() {
    absentIsZero = true;
    return this;
  }

  /** Names, as a phrase, the file that has the exposures to go with these deaths. */
  public Reading companion(String file) {
    companion = file;
    return this;
  }

  /** Returns the column that has a role, or -1. */
  public int column(Role role) {
    return keys.getOrDefault(role, -1);
  }

  /** Returns the columns that have no role so far. */
  public List<Integer> undecided() {
    return IntStream.range(0, table.header().size())
        .filter(column -> !decisions.containsKey(column))
        .boxed()
        .toList();
  }

  /** Returns a column's different cells, in the order in which they come. */
  public Set<String> levels(int column) {
    Set<String> levels = new LinkedHashSet<>();
    try (TableReader rows = table.open()) {
      while (column >= 0 && rows.next()) {
        levels.add(rows.raw(column));
      }
    }
    return levels;
  }

  boolean has(Measure measure) {
    return slots.stream().anyMatch(slot -> slot.measure() == measure);
  }

  /** Returns the columns of each role. */
  Map<Role, List<String>> mapping() {
    Map<Role, List<String>> mapping = new EnumMap<>(Role.class);
    decisions.forEach(
        (column, decision) ->
            mapping
                .computeIfAbsent(decision.role, role -> new ArrayList<>())
                .add(table.header().name(column)));
    return mapping;
  }

  /** Enters the table's rows in the ledger, with an account of how they were read. */
  public void enter() {
    requireComplete();
    String name = table.sheet().name();
    explain(name);
    Tabulator cells =
        new Tabulator(
            new Origin(name, format, companion, absentIsZero || ledger.request().absentAsZero()),
            ledger,
            nesting);
    List<String> leftOut;
    try (TableReader rows =
        (labels.isEmpty() ? table : table.rewritten(table.header().names(), this::relabelled))
            .open()) {
      leftOut = new TidyRows(this, rows, cells).enterAll();
      rows.warnings().forEach(ledger.warnings()::add);
    }
    if (!cells.finish()) {
      throw table.error(
          "no row has a number for an age or a band of ages."
              + (leftOut.isEmpty() ? "" : " Left out were " + String.join("; ", leftOut) + "."),
          "Download the numbers of deaths, or the populations, by age.");
    }
    for (String rows : leftOut) {
      ledger.explain(name, "left out     " + rows);
    }
  }

  private String[] relabelled(String[] row) {
    labels.forEach(
        (column, change) -> {
          if (column < row.length && !row[column].isEmpty()) {
            row[column] = change.apply(row[column]);
          }
        });
    return row;
  }

  private void requireComplete() {
    if (column(Role.AGE) < 0 && slots.stream().noneMatch(slot -> slot.age() != null)) {
      throw Suggestion.refusal(table, "there is no column 'age'.", mapping());
    }
    if (slots.isEmpty()) {
      throw Suggestion.refusal(table, "there is no column 'deaths'.", mapping());
    }
    if (column(Role.YEAR) < 0
        && slots.stream().anyMatch(slot -> slot.year() == null)
        && ledger.request().year().isEmpty()) {
      throw table.error(
          "there is no column 'year', or a column of numbers belongs to no year.",
          "Add the column, name it with --columns, or give the year of the whole file with --year or data.year.");
    }
  }

  private void explain(String name) {
    decisions.forEach(
        (column, decision) ->
            ledger.explainColumn(
                name, table.header().name(column), decision.role.toString(), decision.evidence));
    List<String> ignored =
        undecided().stream()
            .filter(column -> filters.stream().noneMatch(filter -> filter.column == column))
            .map(column -> Labels.quote(table.header().name(column)))
            .toList();
    if (!ignored.isEmpty()) {
      ledger.explain(name, "ignored      " + String.join(", ", ignored));
    }
    if (ratesPer != 1) {
      ledger.explain(
          name, "unit         rates are per " + Labels.count(ratesPer) + " person-years");
    }
  }
}
