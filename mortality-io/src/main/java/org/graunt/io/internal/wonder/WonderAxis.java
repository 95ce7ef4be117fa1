package org.graunt.io.internal.wonder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One axis of a WONDER export: the combinations of levels that occur in the columns with one role.
 * States and their counties thus make one axis, and so do chapters and their sub-chapters.
 */
final class WonderAxis {
  private final WonderExport export;
  private final int[] members;
  private final List<List<Integer>> combinations = new ArrayList<>();
  private final Map<List<Integer>, Integer> positions = new HashMap<>();

  WonderAxis(WonderExport export, WonderExport.Role role) {
    this.export = export;
    this.members =
        IntStream.range(0, export.dimensions.size())
            .filter(member -> export.dimensions.get(member).role == role)
            .toArray();
    for (WonderExport.Row row : export.details) {
      if (positions.putIfAbsent(levels(row), combinations.size()) == null) {
        combinations.add(levels(row));
      }
    }
  }

  private List<Integer> levels(WonderExport.Row row) {
    List<Integer> levels = new ArrayList<>(members.length);
    for (int member : members) {
      levels.add(row.levels()[member]);
    }
    return levels;
  }

  /** Returns whether the export is grouped along this axis. If not, the axis has one position. */
  boolean exists() {
    return members.length > 0;
  }

  int size() {
    return combinations.size();
  }

  /** Returns the positions that a row stands for: one, or several for a row of totals. */
  int[] covered(WonderExport.Row row) {
    List<Integer> levels = levels(row);
    if (!levels.contains(WonderExport.SUMMED)) {
      return positions.containsKey(levels) ? new int[] {positions.get(levels)} : new int[0];
    }
    return IntStream.range(0, size())
        .filter(
            position ->
                IntStream.range(0, members.length)
                    .allMatch(
                        i ->
                            levels.get(i) == WonderExport.SUMMED
                                || levels.get(i).equals(combinations.get(position).get(i))))
        .toArray();
  }

  /** Returns whether a row of totals sums over the whole axis. */
  boolean isSummed(WonderExport.Row row) {
    return exists() && levels(row).stream().allMatch(level -> level == WonderExport.SUMMED);
  }

  /** Returns each column's label at a position, by the column's name. */
  Map<String, String> labels(int position) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i++) {
      labels.put(dimension(i).name, dimension(i).labels.get(combinations.get(position).get(i)));
    }
    return labels;
  }

  /** Returns the label in the column that alone tells positions apart, or else all labels. */
  String label(int position) {
    int finest = finest();
    return finest < 0
        ? String.join(" / ", labels(position).values())
        : dimension(finest).labels.get(combinations.get(position).get(finest));
  }

  /** Returns the code that goes with the {@link #label}, which may be empty. */
  String code(int position) {
    int finest = finest();
    return finest < 0 ? "" : dimension(finest).codes.get(combinations.get(position).get(finest));
  }

  private int finest() {
    for (int i = members.length - 1; i >= 0; i--) {
      if (members.length == 1 || dimension(i).labels.size() >= size()) {
        return i;
      }
    }
    return -1;
  }

  private WonderExport.Dimension dimension(int i) {
    return export.dimensions.get(members[i]);
  }
}
