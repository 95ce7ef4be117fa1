package org.graunt.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.graunt.api.Experience;
import org.graunt.api.spi.DataReader;
import org.graunt.io.internal.assembly.Assembly;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.table.Dialect;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.Sheet;
import org.graunt.io.internal.text.Source;

/**
 * A built-in reader. Given together, files in these formats share one ledger, so that they can
 * complete each other before any is made into experience.
 */
public interface Format extends DataReader {
  /** Returns whether a row is the header of a table in this format. */
  boolean recognises(Header header);

  /** Enters the rows of a table that it has recognised. */
  void enter(Layout table, Ledger ledger);

  /**
   * Returns whether a sheet only repeats, in another shape, what the rest of its workbook holds.
   */
  static boolean isPivotTable(Layout table) {
    return table.isWorkbook()
        && table.title().lines().anyMatch(line -> line.matches("(Sum|Count|Average) of \\w.*"));
  }

  /** Returns whether a table only names things for others, and so must be read before them. */
  default boolean isGlossary(Header header) {
    return false;
  }

  @Override
  default Optional<Experience> read(String name, InputStream content) throws IOException {
    Ledger ledger = new Ledger(Request.EVERYTHING);
    for (Sheet sheet : Sheet.of(Source.of(name, content.readAllBytes()), Dialect.DETECT)) {
      sheet.find(this::recognises).ifPresent(table -> enter(table, ledger));
    }
    return ledger.schedules().isEmpty() ? Optional.empty() : Optional.of(Assembly.counts(ledger));
  }
}
