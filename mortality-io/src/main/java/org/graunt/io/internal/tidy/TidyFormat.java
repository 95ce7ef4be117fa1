package org.graunt.io.internal.tidy;

import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;

/** Tidy tables, and wide ones with a column for each cause, year, age or sex. */
public final class TidyFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    return GuessedColumns.recognises(header);
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    GuessedColumns.of(table, ledger).enter();
  }
}
