package org.graunt.io.internal.ledger;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Knows that HMD's "France", HCD's "FRATNP" and WHO's 4080 are one country. */
public final class Countries {
  private static final Map<String, String> HMD_CODES = new HashMap<>();
  private static final Map<String, String> EUROSTAT = new HashMap<>();

  static {
    try (TableReader rows = TableReader.resource(Countries.class, "countries.csv")) {
      while (rows.next()) {
        if (!rows.isMissing(3)) {
          EUROSTAT.put(rows.text(3), rows.text(0));
        }
        for (String name :
            (rows.text(0) + "|" + rows.text(1) + "|" + rows.text(2)).split("\\|+", -1)) {
          HMD_CODES.put(Labels.key(name), rows.text(0));
        }
      }
    }
  }

  private Countries() {}

  /** Returns HMD's code for a country's name or code. */
  static Optional<String> code(String name) {
    return Optional.ofNullable(HMD_CODES.get(Labels.key(name)));
  }

  /**
   * Returns HMD's code for one of Eurostat's, which in another file may mean a state or a region.
   */
  public static Optional<String> ofEurostat(String geo) {
    return Optional.ofNullable(EUROSTAT.get(geo));
  }

  static boolean areSame(String one, String other) {
    return code(one).isPresent() && code(one).equals(code(other));
  }
}
