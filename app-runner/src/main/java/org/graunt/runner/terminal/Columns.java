package org.graunt.runner.terminal;

import java.util.List;

/** Lines up rows of text for a terminal. */
public final class Columns {
  private Columns() {}

  /** Returns each row as an indented line, with its cells padded to the widest of their column. */
  public static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    return rows.stream().map(row -> line(row, widths)).toList();
  }

  private static String line(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      line.append("  ")
          .append(row.get(column))
          .append(" ".repeat(widths[column] - row.get(column).length()));
    }
    return line.toString().stripTrailing();
  }
}
