package org.graunt.study.internal.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.plugin.OptionType;
import org.graunt.experience.Spell;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/**
 * Reads the times in some columns of one table: typed dates, a spreadsheet's counts of days, and
 * decimal years. Whether the day or the month comes first is settled once, by the whole table.
 */
public final class Dates {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?([eE]\\+?\\d+)?");
  private static final int ROWS_SAMPLED = 1000;

  /** A year of two digits is taken to lie in the hundred years from this one. */
  private static final int FIRST_SHORT_YEAR = 1950;

  private final Layout table;
  private final int[] columns;
  private final String orderKey;
  private final Set<Integer> countsOfDays = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<DateOrder> order;
  private boolean searched;

  /**
   * Prepares to read some columns, of which any may be -1.
   *
   * @param orderKey the study key that gives the order, for the message that asks for it
   */
  public Dates(Layout table, Optional<DateOrder> order, String orderKey, int... columns) {
    this.table = table;
    this.order = order;
    this.orderKey = orderKey;
    this.columns = IntStream.of(columns).filter(column -> column >= 0).toArray();
    int[] votes = new int[table.header().size()];
    scan(
        ROWS_SAMPLED,
        (text, column) -> {
          if (isNumber(text)) {
            votes[column] += Math.abs(number(text) - 1900) < 400 ? -1 : 1;
          }
          return false;
        });
    IntStream.of(this.columns).filter(column -> votes[column] > 0).forEach(countsOfDays::add);
  }

  /** Shows cells to a visitor until it has seen enough. The real reading reports any fault. */
  private void scan(long mostRows, BiPredicate<String, Integer> isEnough) {
    try (TableReader rows = table.open()) {
      Faults ignored = new Faults();
      for (long row = 0; row < mostRows && columns.length > 0 && ignored.next(rows); row++) {
        for (int column : columns) {
          if (isEnough.test(rows.raw(column), column)) {
            return;
          }
        }
      }
    }
  }

  private static boolean isNumber(String text) {
    return text.indexOf('-', 1) < 0 && text.indexOf('/') < 0 && NUMBER.matcher(text).matches();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** Returns what was assumed on the way. */
  public Set<String> warnings() {
    return warnings;
  }

  /** Reads a cell. It is empty if the cell is, or if it has a system's mark for never: 9999. */
  public Optional<Moment> read(TableReader rows, int column) {
    String text = rows.raw(column);
    if (text.isEmpty() || (!Character.isDigit(text.charAt(0)) && rows.isMissing(column))) {
      return Optional.empty();
    }
    Moment moment;
    try {
      moment = isNumber(text) ? numeric(number(text), column) : typed(new DateText(text), text);
    } catch (DateTimeException | ArithmeticException e) {
      throw rows.badCell(
          column,
          "is not a date"
              + order.map(it -> " in the order " + OptionType.Choice.label(it)).orElse(""),
          "Write dates like 1948-04-03, or as decimal years, and all in the same order.");
    }
    return moment.start() >= 9999 ? Optional.empty() : Optional.of(moment);
  }

  private Moment numeric(double value, int column) {
    if (value >= 1e7 && value < 1e8 && value == Math.rint(value)) {
      int packed = (int) value;
      return Moment.of(LocalDate.of(packed / 10_000, packed / 100 % 100, packed % 100));
    }
    if (countsOfDays.contains(column)) {
      LocalDate epoch = table.sheet().dayZero();
      if (!table.isWorkbook() && warnings.isEmpty()) {
        warnings.add(
            table.sheet().name()
                + ": numbers in the columns of dates were read as a spreadsheet's days, in which 36526 is 1 January 2000.");
      }
      return Moment.of(epoch.plusDays((long) Math.floor(value)));
    }
    if (value < 1000 || (value > 3000 && value != 9999)) {
      throw new DateTimeException("no year");
    }
    return new Moment(null, value, false);
  }

  private Moment typed(DateText date, String text) {
    int[] numbers = date.numbers;
    boolean yearFirst = date.digits[0] == 4;
    if (date.month > 0 && date.count == 2) {
      return day(date, yearFirst ? 0 : 1, date.month, numbers[yearFirst ? 1 : 0]);
    }
    if (date.month > 0 && date.count == 1 && yearFirst) {
      return middleOfMonth(numbers[0], date.month);
    }
    if (date.count == 2 && (yearFirst || date.digits[1] == 4)) {
      return middleOfMonth(numbers[yearFirst ? 0 : 1], numbers[yearFirst ? 1 : 0]);
    }
    if (date.needsOrder()) {
      int day = numbers[0] == numbers[1] || order(text) == DateOrder.DMY ? 0 : 1;
      return day(date, 2, numbers[1 - day], numbers[day]);
    }
    return day(date, 0, numbers[1], numbers[2]);
  }

  private Moment day(DateText date, int yearField, int month, int day) {
    int year = date.numbers[yearField];
    if (date.digits[yearField] == 4) {
      return Moment.of(LocalDate.of(year, month, day));
    }
    if (date.digits[yearField] != 2) {
      throw new DateTimeException("no year");
    }
    warnings.add(
        table.sheet().name()
            + ": years in two digits were taken to lie in 1950-2049, and a birth a century earlier where it must.");
    LocalDate full =
        LocalDate.of(FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100), month, day);
    return new Moment(full, Spell.startOf(full), true);
  }

  private Moment middleOfMonth(int year, int month) {
    warnings.add(table.sheet().name() + ": dates without a day were taken to be the 15th.");
    return Moment.of(LocalDate.of(year, month, 15));
  }

  private DateOrder order(String text) {
    if (order.isEmpty() && !searched) {
      searched = true;
      scan(
          Long.MAX_VALUE,
          (cell, column) -> {
            order = new DateText(cell).evidence();
            return order.isPresent();
          });
    }
    return order.orElseThrow(
        () ->
            new MissingSetting(
                "day and month cannot be told apart in %s, and no other date of the file shows their order."
                    .formatted(Labels.quote(text)),
                "Set " + orderKey + " to dmy or mdy, or write the dates like 1948-04-03."));
  }
}
