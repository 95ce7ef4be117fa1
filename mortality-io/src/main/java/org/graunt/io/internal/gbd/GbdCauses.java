package org.graunt.io.internal.gbd;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.io.internal.table.TableReader;

/** The two top levels of GBD's causes, and the words by which the causes inside them are known. */
final class GbdCauses {
  private record Wider(String name, Pattern members) {}

  private final List<Wider> levels = new ArrayList<>();

  GbdCauses() {
    try (TableReader rows = TableReader.resource(GbdCauses.class, "causes.csv")) {
      while (rows.next()) {
        levels.add(new Wider(rows.text(0), Pattern.compile(rows.raw(1), Pattern.CASE_INSENSITIVE)));
      }
    }
  }

  /**
   * Returns the causes around one, the narrowest first. The table lists narrower causes before
   * wider ones.
   */
  List<String> around(String cause) {
    List<String> around = new ArrayList<>();
    int own =
        IntStream.range(0, levels.size())
            .filter(level -> levels.get(level).name.equalsIgnoreCase(cause))
            .findFirst()
            .orElse(-1);
    String inner = cause;
    for (Wider wider : levels.subList(own + 1, levels.size())) {
      if (wider.members.matcher(inner).find()) {
        around.add(wider.name);
        inner = wider.name;
      }
    }
    return around;
  }
}
