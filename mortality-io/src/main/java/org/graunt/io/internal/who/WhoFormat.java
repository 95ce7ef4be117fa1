package org.graunt.io.internal.who;

import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;

/** The WHO Mortality Database: its parts of deaths, {@code pop} and {@code country_codes}. */
public final class WhoFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    return isGlossary(header)
        || (header.has("country", "year", "frmat") && header.find("deaths1", "pop1") >= 0);
  }

  @Override
  public boolean isGlossary(Header header) {
    return header.size() <= 3 && header.has("country", "name");
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    try (TableReader rows = table.open()) {
      if (isGlossary(table.header())) {
        int code = rows.require("country");
        int name = rows.require("name");
        while (rows.next()) {
          ledger.nameCountry(Integer.toString(rows.whole(code)), rows.text(name));
        }
      } else {
        new WhoRows(rows, table.sheet().name(), ledger).enterAll();
      }
      rows.warnings().forEach(ledger.warnings()::add);
    }
  }
}
