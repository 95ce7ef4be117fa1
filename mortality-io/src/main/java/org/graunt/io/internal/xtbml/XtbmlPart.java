package org.graunt.io.internal.xtbml;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One {@code Table} element of an XTbML file, as it is written. */
final class XtbmlPart {
  final NavigableMap<Integer, Double> byAge = new TreeMap<>();
  final NavigableMap<Integer, NavigableMap<Integer, Double>> select = new TreeMap<>();
  final NavigableMap<Integer, NavigableMap<Integer, Double>> byYear = new TreeMap<>();
  String description = "";

  /** Returns whether it holds select rates, which run into the ultimate table after them. */
  boolean isSelect() {
    return !select.isEmpty() && byAge.isEmpty();
  }

  /** Returns whether two tables both have a value for some cell. */
  boolean clashesWith(XtbmlPart other) {
    return !Collections.disjoint(byAge.keySet(), other.byAge.keySet())
        || clash(select, other.select)
        || clash(byYear, other.byYear);
  }

  private static boolean clash(
      Map<Integer, NavigableMap<Integer, Double>> one,
      Map<Integer, NavigableMap<Integer, Double>> other) {
    return one.entrySet().stream()
        .anyMatch(
            row ->
                other.containsKey(row.getKey())
                    && !Collections.disjoint(
                        row.getValue().keySet(), other.get(row.getKey()).keySet()));
  }

  /** Takes in the values of another table. */
  void add(XtbmlPart other) {
    byAge.putAll(other.byAge);
    other.select.forEach((age, row) -> row(select, age).putAll(row));
    other.byYear.forEach((age, row) -> row(byYear, age).putAll(row));
    description = description.isEmpty() ? other.description : description;
  }

  static NavigableMap<Integer, Double> row(
      Map<Integer, NavigableMap<Integer, Double>> grid, int age) {
    return grid.computeIfAbsent(age, key -> new TreeMap<>());
  }
}
