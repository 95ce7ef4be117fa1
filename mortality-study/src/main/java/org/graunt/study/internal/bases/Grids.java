package org.graunt.study.internal.bases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.spi.Scenario;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.table.Dialect;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;
import org.graunt.study.internal.cells.Faults;
import org.graunt.study.internal.cells.Sexes;
import org.graunt.study.internal.cells.Shares;
import org.graunt.study.internal.cells.Tables;

/**
 * Reads values by sex, age and perhaps one more number, such as a duration or a year, from CSV or a
 * workbook. The sexes may have a column each, and so may the years.
 */
final class Grids {
  /** The second number of a value that has none. */
  static final int NONE = -1;

  /** Where a value stands. */
  record At(int age, int second) {}

  /** A column of values, with what its name says about them. */
  private record Column(int position, Optional<Sex> sex, int second) {}

  private static final Pattern WHOLE = Pattern.compile("[<>=≤≥ ]*(\\d{1,4})([.,]0+)? ?\\+?");

  private final String[] ages;
  private final String[] seconds;
  private final String[] values;
  private final Map<Sex, Map<At, Double>> found = new EnumMap<>(Sex.class);
  private final Sexes sexes = new Sexes();

  /** Takes the names that the columns of ages, second numbers and values may have. */
  Grids(String[] ages, String[] seconds, String[] values) {
    this.ages = ages;
    this.seconds = seconds;
    this.values = values;
  }

  /** Reads every sheet that has such a table. */
  Map<Sex, Map<At, Double>> read(Path file, Consumer<String> warnings) {
    for (Layout table :
        Tables.in(file, Dialect.DETECT, it -> it.find(ages) >= 0 && !columns(it).isEmpty())) {
      try (TableReader rows = table.open()) {
        read(table, rows);
        rows.warnings().forEach(warnings);
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException("the table is empty.", "Give a row for each age.");
    }
    return found;
  }

  private List<Column> columns(Header header) {
    if (header.find(values) >= 0) {
      return List.of(new Column(header.find(values), Optional.empty(), NONE));
    }
    List<Column> columns = new ArrayList<>();
    for (int position = 0; position < header.size(); position++) {
      String key = header.keys().get(position);
      Optional<Sex> sex = Fields.sexCalled(key.replaceAll("^qx?|qx?$", ""));
      if (key.matches("\\d{4}") || (sex.isPresent() && key.length() > 1)) {
        columns.add(new Column(position, sex, sex.isPresent() ? NONE : Integer.parseInt(key)));
      }
    }
    return columns;
  }

  private void read(Layout table, TableReader rows) {
    int age = rows.require(ages);
    List<Column> columns = columns(table.header());
    if (columns.isEmpty()) {
      rows.require(values);
    }
    int sex = Sexes.column(rows);
    int second = rows.find(seconds);
    int scenario = rows.find("scenario");
    Sex ofSheet = Sexes.named(table).orElse(Sex.TOTAL);
    Faults faults = new Faults();
    while (faults.next(rows)) {
      try {
        if (scenario < 0 || rows.raw(scenario).equals(Scenario.BASELINE)) {
          Sex ofRow = rows.isMissing(sex) ? ofSheet : sexes.read(rows, sex);
          boolean hasSecond =
              !rows.isMissing(second) && !Labels.key(rows.raw(second)).startsWith("ult");
          At at = new At(whole(rows, age), hasSecond ? whole(rows, second) : NONE);
          columns.forEach(column -> put(rows, column, ofRow, at));
        }
      } catch (BadInputException e) {
        faults.add(e, rows);
      }
    }
    faults.report();
  }

  private void put(TableReader rows, Column column, Sex sex, At row) {
    double value = Shares.read(rows, column.position);
    if (Math.abs(value) > 1) {
      throw rows.badCell(
          column.position, "is more than 1", "Give shares, not rates per 100 or per 1,000.");
    }
    At at = column.second == NONE ? row : new At(row.age, column.second);
    if (!Double.isNaN(value)
        && found.computeIfAbsent(column.sex.orElse(sex), first -> new HashMap<>()).put(at, value)
            != null) {
      throw new BadInputException(
          "an earlier row is for the same sex and age.",
          "Keep one value for each, and one population or year in a file.");
    }
  }

  /** Reads a number that may close a range, as 110+ does. */
  private static int whole(TableReader rows, int column) {
    Matcher number = WHOLE.matcher(rows.raw(column));
    if (!number.matches()) {
      throw rows.badCell(
          column, "is not one whole number", "Give a row for each single age and year.");
    }
    return Integer.parseInt(number.group(1));
  }

  /** Returns the least to the greatest of one coordinate. */
  static Span span(Collection<At> cells, ToIntFunction<At> coordinate) {
    IntSummaryStatistics all = cells.stream().mapToInt(coordinate).summaryStatistics();
    return new Span(all.getMin(), all.getMax());
  }
}
