package org.graunt.io.internal.tidy;

import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Tabulator;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;

/** Tidy tables, and wide ones with a column for each cause, year, age or sex. */
public final class TidyFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    return TidyColumns.recognises(header);
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    TidyColumns columns = new TidyColumns(table, ledger);
    Tabulator cells =
        new Tabulator(
            new Origin(
                table.sheet().name(),
                "tidy table",
                "a column 'exposure', or a file with the columns year, age and exposure",
                ledger.request().absentAsZero()),
            ledger);
    try (TableReader rows = table.open()) {
      TidyRows reader = new TidyRows(table, columns, rows, cells, ledger);
      while (rows.next()) {
        reader.enterRow();
      }
      rows.warnings().forEach(ledger.warnings()::add);
    }
    cells.finish();
  }
}
