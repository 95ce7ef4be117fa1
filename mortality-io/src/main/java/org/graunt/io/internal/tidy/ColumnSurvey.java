package org.graunt.io.internal.tidy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.TableReader;

/** A first pass over a table with columns of unknown meaning, to see what they do. */
final class ColumnSurvey {
  /** Enough rows to see a pattern, and few enough to hold. */
  private static final int MOST_KEYS = 200_000;

  private static final int MOST_LEVELS = 5000;
  private static final int FEW_LEVELS = 12;

  /** A level stands in at least this many rows on average, which a remark or a rate does not. */
  private static final int ROWS_PER_LEVEL = 4;

  private final Map<Integer, Traits> traits = new HashMap<>();
  private final Set<String> ages = new HashSet<>();
  private final Set<String> exposures = new HashSet<>();
  private long rowCount;
  private long repeats;
  private double exposure;

  private static final class Traits {
    /** The first age at which each level stands. */
    final Map<String, String> levels = new HashMap<>();

    final Set<String> atSeveralAges = new HashSet<>();
    long numbers;
    long words;
    long empty;
    long repeatsToldApart;
    long exposuresToldApart;
    int longest;
    double sum;
  }

  /** Reads the table, if some of its columns have no role. */
  ColumnSurvey(Reading reading) {
    List<Integer> unknown = reading.undecided();
    unknown.forEach(column -> traits.put(column, new Traits()));
    if (unknown.isEmpty()) {
      return;
    }
    int[] keys =
        IntStream.concat(
                Stream.of(Role.values()).mapToInt(reading::column),
                reading.dimensions.stream().mapToInt(Integer::intValue))
            .filter(column -> column >= 0)
            .toArray();
    int lived =
        reading.slots.stream()
            .filter(slot -> slot.measure() == Measure.EXPOSURES)
            .mapToInt(Slot::column)
            .findFirst()
            .orElse(-1);
    int age = reading.column(Role.AGE);
    Map<String, int[]> firstRows = new HashMap<>();
    try (TableReader rows = reading.table.open()) {
      while (rows.next()) {
        String key = IntStream.of(keys).mapToObj(rows::raw).collect(Collectors.joining("\n"));
        int[] first = firstRows.get(key);
        if (first == null && firstRows.size() < MOST_KEYS / unknown.size()) {
          firstRows.put(
              key,
              Stream.concat(unknown.stream(), Stream.of(lived))
                  .mapToInt(column -> rows.raw(column).hashCode())
                  .toArray());
        }
        count(rows, age, lived, first != null);
        for (int i = 0; i < unknown.size(); i++) {
          Traits seen = see(rows, unknown.get(i), rows.raw(age));
          if (first != null && first[i] != rows.raw(unknown.get(i)).hashCode()) {
            seen.repeatsToldApart++;
            seen.exposuresToldApart += first[unknown.size()] == rows.raw(lived).hashCode() ? 0 : 1;
          }
        }
      }
    }
  }

  private void count(TableReader row, int age, int lived, boolean repeat) {
    rowCount++;
    repeats += repeat ? 1 : 0;
    ages.add(row.raw(age));
    if (exposures.size() <= FEW_LEVELS) {
      exposures.add(row.raw(lived));
    }
    exposure += wholePart(row.raw(lived));
  }

  /** Sizes are only compared roughly, so no decimal mark needs to be settled. */
  private static double wholePart(String cell) {
    double value = 0;
    for (int i = 0; i < cell.length() && cell.charAt(i) >= '0' && cell.charAt(i) <= '9'; i++) {
      value = 10 * value + (cell.charAt(i) - '0');
    }
    return cell.length() > 4
            && cell.matches("[1-9]\\d{0,2}([,. ']\\d{3})+")
            && cell.indexOf('.') < 0
        ? Double.parseDouble(cell.replaceAll("\\D", ""))
        : value;
  }

  private Traits see(TableReader row, int column, String age) {
    Traits seen = of(column);
    String cell = row.raw(column);
    if (row.isMissing(column)) {
      seen.empty += cell.isEmpty() ? 1 : 0;
    } else if (Character.isDigit(cell.charAt(0)) && row.looksNumeric(column)) {
      seen.numbers++;
      seen.sum += wholePart(cell);
    } else {
      seen.words++;
    }
    if (seen.levels.size() <= MOST_LEVELS
        && !seen.levels.computeIfAbsent(cell, level -> age).equals(age)) {
      seen.atSeveralAges.add(cell);
    }
    seen.longest = Math.max(seen.longest, cell.length());
    return seen;
  }

  private Traits of(int column) {
    return Objects.requireNonNull(traits.get(column));
  }

  boolean wasSurveyed(int column) {
    return traits.containsKey(column);
  }

  /**
   * Returns whether most of a column's cells are numbers, so that a slip in one is still caught.
   */
  boolean isNumeric(int column) {
    return of(column).numbers > of(column).words;
  }

  boolean hasGaps(int column) {
    return of(column).empty > 0;
  }

  double sum(int column) {
    return of(column).sum;
  }

  double exposure() {
    return exposure;
  }

  /** Returns a column's different cells, or none if they are many. */
  Set<String> fewLevels(int column) {
    return of(column).levels.size() <= FEW_LEVELS
        ? new TreeSet<>(of(column).levels.keySet())
        : Set.of();
  }

  /** Returns whether more rows repeat the known keys than a slip would explain. */
  boolean oftenRepeats() {
    return repeats > 1 && ROWS_PER_LEVEL * repeats > rowCount;
  }

  boolean tellsApart(int column) {
    return of(column).repeatsToldApart > 0;
  }

  /** A population has several ages, while an identifier or a head count belongs to one. */
  private boolean crossesAges(int column) {
    return ages.size() == 1 || 2 * of(column).atSeveralAges.size() > of(column).levels.size();
  }

  /** Returns whether a column's levels tell apart rows that would otherwise be duplicates. */
  boolean isDimension(int column) {
    Traits seen = of(column);
    return seen.empty == 0
        && crossesAges(column)
        && seen.levels.size() <= Math.min(MOST_LEVELS, rowCount / ROWS_PER_LEVEL)
        && seen.repeatsToldApart >= Math.max(2, repeats / ROWS_PER_LEVEL);
  }

  /** Returns whether exposures vary, but never between the levels of a column. */
  boolean sharesExposures(int column) {
    return exposures.size() > 1 && of(column).exposuresToldApart == 0;
  }

  /** Returns whether a column called "population" counts people, and is no name or code. */
  boolean countsPeople(int column, boolean besideExposures) {
    Traits seen = of(column);
    if (!isNumeric(column)) {
      return false;
    }
    if (seen.levels.size() == 1) {
      return !besideExposures && seen.longest > 4;
    }
    return !(besideExposures ? tellsApart(column) && crossesAges(column) : isDimension(column));
  }
}
