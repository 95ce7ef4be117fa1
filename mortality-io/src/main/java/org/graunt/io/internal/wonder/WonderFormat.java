package org.graunt.io.internal.wonder;

import java.util.Locale;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;

/** Exports of CDC WONDER's mortality databases, as tab-separated text or CSV. */
public final class WonderFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    if (!header.has("deaths") || header.find(Synonyms.EXPOSURE) >= 0) {
      return false;
    }
    return header.has("notes", "crude rate")
        || header.keys().stream()
            .anyMatch(
                key ->
                    key.endsWith("code")
                        && key.matches("yearcode|.*age(s|groups?)code")
                        && header.has(key.substring(0, key.length() - "code".length())));
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    WonderExport export = new WonderExport(table, ledger);
    Origin origin =
        new Origin(
            table.sheet().name(),
            "CDC WONDER",
            "an export that WONDER gives populations for, HMD's Exposures file, or a tidy file of exposures",
            true);
    export.dimensions.forEach(
        one ->
            ledger.explainColumn(
                origin.name(),
                one.name,
                one.role.name().toLowerCase(Locale.ROOT),
                "the query is grouped by it"));
    ledger.explainColumn(origin.name(), "Deaths", "deaths", "WONDER's layout");
    if (table.header().has("population")) {
      ledger.explainColumn(origin.name(), "Population", "exposure", "WONDER's layout");
    }
    if (!export.totals.isEmpty()) {
      ledger.explain(origin.name(), "total        " + export.totals.size() + " rows marked Total");
    }
    new WonderCube(export, origin, ledger).enter();
  }
}
