package org.graunt.study.internal.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.io.internal.table.TableReader;

/** Reads a cell that may be written as a share, {@code 0.04}, or a percentage, {@code 4%}. */
public final class Shares {
  private static final Pattern PERCENTAGE = Pattern.compile("([-+]?\\d*[.,]?\\d+)\\h*%");

  private Shares() {}

  /** Returns the share, or NaN if the cell is empty. The % sign may stand in the header. */
  public static double read(TableReader rows, int column) {
    if (rows.raw(column).endsWith("%")) {
      Matcher percentage = PERCENTAGE.matcher(rows.raw(column));
      if (percentage.matches()) {
        return Double.parseDouble(percentage.group(1).replace(',', '.') + "e-2");
      }
    }
    double number = rows.number(column);
    return column >= 0 && rows.header().names().get(column).contains("%") ? number / 100 : number;
  }
}
