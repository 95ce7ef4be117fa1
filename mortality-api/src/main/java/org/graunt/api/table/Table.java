package org.graunt.api.table;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A named table whose rows are records. Each component is a column: {@code standardError} becomes
 * {@code standard_error}. A NaN is an empty cell, a number stays a number, and anything else is its
 * {@code toString}. The table {@code rates} is written as {@code rates.csv}.
 */
public final class Table<R extends Record> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Pattern CAPITAL = Pattern.compile("(?<=[a-z0-9])[A-Z]");

  private final String name;
  private final Class<R> rowType;
  private final List<Supplier<Stream<R>>> parts;

  private Table(String name, Class<R> rowType, List<Supplier<Stream<R>>> parts) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a table's name is lower-case words and hyphens, not: " + name);
    }
    this.name = name;
    this.rowType = rowType;
    this.parts = parts;
  }

  public static <R extends Record> Table<R> of(String name, Class<R> rowType, List<R> rows) {
    return lazy(name, rowType, List.copyOf(rows)::stream);
  }

  /**
   * Returns a table whose rows are made anew each time they are read, for results too large to hold
   * twice.
   */
  public static <R extends Record> Table<R> lazy(
      String name, Class<R> rowType, Supplier<Stream<R>> rows) {
    return new Table<>(name, rowType, List.of(rows));
  }

  public String name() {
    return name;
  }

  public Class<R> rowType() {
    return rowType;
  }

  public Stream<R> rows() {
    return parts.stream().flatMap(Supplier::get);
  }

  public List<String> columns() {
    return Stream.of(rowType.getRecordComponents())
        .map(
            column ->
                CAPITAL
                    .matcher(column.getName())
                    .replaceAll(capital -> "_" + capital.group().toLowerCase(Locale.ROOT)))
        .toList();
  }

  /** Returns each row as its cells, in the order of {@link #columns}, for readers of any table. */
  public Stream<List<Object>> cells() {
    Method[] accessors =
        Stream.of(rowType.getRecordComponents())
            .map(RecordComponent::getAccessor)
            .toArray(Method[]::new);
    AccessibleObject.setAccessible(accessors, true);
    return rows().map(row -> cellsOf(row, accessors));
  }

  /** Hands every cell to a sink, which for a long table is much faster than {@link #cells}. */
  public void send(CellSink sink) {
    LongTables.sender(rowType, sink)
        .ifPresentOrElse(
            sender -> rows().forEach(sender), () -> cells().forEach(row -> send(row, sink)));
  }

  private static void send(List<Object> cells, CellSink sink) {
    for (Object cell : cells) {
      if (cell instanceof Integer || cell instanceof Long) {
        sink.whole(((Number) cell).longValue());
      } else if (cell instanceof Number number) {
        sink.number(number.doubleValue());
      } else {
        sink.label(cell == null ? "" : cell);
      }
    }
    sink.endRow();
  }

  private static List<Object> cellsOf(Record row, Method[] accessors) {
    Object[] cells = new Object[accessors.length];
    try {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = accessors[column].invoke(row);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read a row of " + row.getClass(), e);
    }
    return Arrays.asList(cells);
  }

  /** Returns this table followed by the rows of another with the same row type. */
  Table<R> followedBy(Table<?> other) {
    if (other.rowType != rowType) {
      throw new IllegalArgumentException(
          "the table " + name + " has rows of both " + rowType + " and " + other.rowType);
    }
    List<Supplier<Stream<R>>> all = new ArrayList<>(parts);
    all.add(() -> other.rows().map(rowType::cast));
    return new Table<>(name, rowType, all);
  }
}
