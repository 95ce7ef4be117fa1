package org.graunt.io;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.graunt.api.table.Table;

/**
 * Writes tables as tidy CSV: UTF-8, commas, a header, and numbers to 12 significant digits. A NaN
 * is an empty cell. Text that a spreadsheet would run as a formula gets an apostrophe in front,
 * which Graunt's own readers take off again.
 */
public final class CsvTables {
  private CsvTables() {}

  /**
   * Writes a table and flushes the stream, which stays open.
   *
   * @throws UncheckedIOException if the stream fails
   */
  public static void write(Table<?> table, OutputStream out) {
    CsvBytes csv = new CsvBytes(out);
    table.columns().forEach(csv::label);
    csv.endRow();
    table.send(csv);
    csv.flush();
  }
}
