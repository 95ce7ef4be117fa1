package org.graunt.io.internal.tidy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;

/** A first pass over a table with columns of unknown meaning, to see what they do. */
final class ColumnSurvey {
  /** Enough rows to see a pattern, and few enough to hold. */
  private static final int MOST_KEYS = 200_000;

  private static final int MOST_LEVELS = 5000;

  /** A level stands in at least this many rows on average, which a remark or a rate does not. */
  private static final int ROWS_PER_LEVEL = 4;

  private final Map<Integer, Traits> traits = new HashMap<>();
  private long rowCount;
  private long repeats;

  private static final class Traits {
    final Set<String> levels = new HashSet<>();
    long numbers;
    long words;
    long empty;
    long repeatsToldApart;
    int longest;
  }

  /**
   * Reads the table.
   *
   * @param keys the columns known to identify a row, with -1 for those that are absent
   */
  ColumnSurvey(Layout table, int[] keys, List<Integer> unknown) {
    unknown.forEach(column -> traits.put(column, new Traits()));
    if (unknown.isEmpty()) {
      return;
    }
    Map<String, int[]> firstRows = new HashMap<>();
    try (TableReader rows = table.open()) {
      while (rows.next()) {
        String key = IntStream.of(keys).mapToObj(rows::raw).collect(Collectors.joining("\n"));
        int[] first = firstRows.get(key);
        if (first == null && firstRows.size() < MOST_KEYS / unknown.size()) {
          firstRows.put(
              key, unknown.stream().mapToInt(column -> rows.raw(column).hashCode()).toArray());
        }
        rowCount++;
        repeats += first == null ? 0 : 1;
        for (int i = 0; i < unknown.size(); i++) {
          see(
              rows,
              unknown.get(i),
              first != null && first[i] != rows.raw(unknown.get(i)).hashCode());
        }
      }
    }
  }

  private void see(TableReader row, int column, boolean tellsApart) {
    Traits seen = of(column);
    if (row.isMissing(column)) {
      seen.empty += row.raw(column).isEmpty() ? 1 : 0;
    } else if (Character.isDigit(row.raw(column).charAt(0)) && row.looksNumeric(column)) {
      seen.numbers++;
    } else {
      seen.words++;
    }
    if (seen.levels.size() <= MOST_LEVELS) {
      seen.levels.add(row.raw(column));
    }
    seen.longest = Math.max(seen.longest, row.raw(column).length());
    seen.repeatsToldApart += tellsApart ? 1 : 0;
  }

  private Traits of(int column) {
    return Objects.requireNonNull(traits.get(column));
  }

  /**
   * Returns whether most of a column's cells are numbers, so that a slip in one is still caught.
   */
  boolean isNumeric(int column) {
    return of(column).numbers > of(column).words;
  }

  /** Returns whether a column tells apart rows that would otherwise be duplicates. */
  boolean isDimension(int column) {
    Traits seen = of(column);
    return seen.empty == 0
        && seen.levels.size() <= Math.min(MOST_LEVELS, rowCount / ROWS_PER_LEVEL)
        && seen.repeatsToldApart >= Math.max(2, repeats / ROWS_PER_LEVEL);
  }

  /** Returns whether a column called "population" counts people, and is no name or code. */
  boolean countsPeople(int column) {
    Traits seen = of(column);
    return isNumeric(column)
        && (seen.longest > 4 || (seen.levels.size() > 1 && !isDimension(column)));
  }
}
