package org.graunt.study.internal.lives;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.experience.OwnExperience;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.study.internal.cells.Faults;
import org.graunt.study.internal.cells.Sexes;
import org.graunt.study.internal.cells.TotalRow;

/** Reads a book's deaths and exposures that were counted elsewhere, by age and perhaps by year. */
final class Counts {
  private static final String[] AGE = {"age", "x", "attained age", "age last birthday", "age band"};
  private static final String[] DEATHS = {"deaths", "death", "actual", "actual deaths", "dx", "d"};
  private static final String[] EXPOSURE = {
    "exposure", "exposures", "central exposure", "person years", "exposed to risk", "ex", "ec"
  };

  private record Key(Sex sex, Span ages, int year, String population) {}

  /** A table by cause repeats the exposure in each cause's row. */
  private static final class Cell {
    final Map<String, Double> deaths = new HashMap<>();
    double exposure;
  }

  private final Layout table;
  private final TableReader rows;
  private final Selection selection;
  private final Consumer<String> warnings;
  private final Sexes sexes = new Sexes();
  private final Map<Key, Cell> cells = new LinkedHashMap<>();

  private Counts(Layout table, TableReader rows, Selection selection, Consumer<String> warnings) {
    this.table = table;
    this.rows = rows;
    this.selection = selection;
    this.warnings = warnings;
  }

  static boolean recognises(Header header) {
    return Stream.of(AGE, DEATHS, EXPOSURE).allMatch(names -> header.find(names) >= 0);
  }

  static void add(
      Layout table, Selection selection, OwnExperience counted, Consumer<String> warnings) {
    try (TableReader rows = table.open()) {
      Counts counts = new Counts(table, rows, selection, warnings);
      counts.read();
      counts.cells.forEach((key, cell) -> counts.enter(key, cell, counted));
      rows.warnings().forEach(warnings);
    }
  }

  private void read() {
    int age = rows.require(AGE);
    int deaths = rows.require(DEATHS);
    int exposure = rows.require(EXPOSURE);
    int sex = Sexes.column(rows);
    int year = rows.find("year", "calendar year");
    int cause = rows.find("cause");
    int population = rows.find("population");
    Sex ofFile = selection.sex().or(() -> Sexes.named(table)).orElse(Sex.TOTAL);
    BooleanSupplier selected = selection.selector(rows);
    Faults faults = new Faults();
    while (faults.next(rows)) {
      try {
        if (!rows.raw(age).matches("\\d.*") && TotalRow.isLabelled(rows)) {
          warnings.accept(rows.place() + ": this row of totals was left out.");
        } else if (selected.getAsBoolean()) {
          Key key =
              new Key(
                  sex < 0 ? ofFile : sexes.read(rows, sex),
                  rows.looksNumeric(age)
                      ? Span.parse("" + rows.whole(age))
                      : Span.parse(rows.raw(age)),
                  rows.isMissing(year) ? OwnExperience.NO_YEAR : rows.whole(year),
                  rows.text(population));
          note(key, rows.text(cause), rows.amount(deaths), rows.amount(exposure));
        }
      } catch (BadInputException e) {
        faults.add(e, rows);
      }
    }
    faults.report();
  }

  private void note(Key key, String cause, double deaths, double exposure) {
    if (Double.isNaN(deaths + exposure) || key.ages.isOpen()) {
      warnings.accept(
          table.sheet().name() + ": rows with an open age band or an empty count were left out.");
      return;
    }
    if (deaths > 0 && exposure == 0) {
      throw new BadInputException("there are deaths and no exposure.", "Correct the exposure.");
    }
    Cell cell = cells.computeIfAbsent(key, first -> new Cell());
    if (cell.deaths.put(cause, deaths) != null) {
      throw new BadInputException(
          "an earlier row has the same sex, age and year.",
          "Add the two up, or choose among the rows with " + selection.key() + ".select.");
    }
    cell.exposure = exposure;
  }

  /** A band is placed at its middle age, or shared between its two middle ones. */
  private void enter(Key key, Cell cell, OwnExperience counted) {
    boolean outside = key.year + 1 <= selection.start() || key.year >= selection.end();
    if (outside && key.year != OwnExperience.NO_YEAR) {
      return;
    }
    if (key.ages.size() > 1) {
      warnings.accept(table.sheet().name() + ": each band of ages was placed at its middle age.");
    }
    double deaths =
        cell.deaths.getOrDefault(
            Axes.ALL, cell.deaths.values().stream().mapToDouble(Double::doubleValue).sum());
    int twiceMiddle = key.ages.first() + key.ages.last();
    try {
      for (int age : new int[] {twiceMiddle / 2, (twiceMiddle + 1) / 2}) {
        counted.add(key.sex, age, key.year, deaths / 2, cell.exposure / 2);
      }
    } catch (BadInputException e) {
      throw e.at(table.sheet().name());
    }
  }
}
