package org.graunt.io.internal.ons;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;
import org.graunt.io.internal.tidy.Slot;

/** ONS's national life tables: a sheet for each period, with the sexes side by side. */
public final class OnsLifeTableFormat implements Format {
  private static final Pattern PERIOD =
      Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)(?:\\s*(?:-|–|to)\\s*(\\d{4}))?");
  private static final Pattern PLACE = Pattern.compile("(?i)life tables?, ([^,\\n]+)");

  @Override
  public boolean recognises(Header header) {
    return Collections.frequency(header.keys(), "mx") == 2
        && header.has("qx")
        && header.find("x", "age") == 0;
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    String title = table.title();
    List<Sex> sexes =
        title
            .lines()
            .reduce("", (before, line) -> line.matches("(?i).*males.*") ? line : before)
            .lines()
            .flatMap(line -> Stream.of(line.split("\\P{L}+")))
            .flatMap(word -> Fields.sexIn(word).stream())
            .distinct()
            .toList();
    Optional<MatchResult> period =
        PERIOD
            .matcher(table.isWorkbook() ? table.sheet().caption() + "\n" + title : title)
            .results()
            .findFirst();
    if (sexes.size() != 2 || period.isEmpty()) {
      throw table.error(
          "nothing says which years these life tables are for, or which of the two is the males'.",
          "Keep the title rows, and the row with Males and Females above the header.");
    }
    int first = Integer.parseInt(period.get().group(1));
    int last = period.get().group(2) == null ? first : Integer.parseInt(period.get().group(2));
    if (last > first) {
      ledger
          .warnings()
          .add("Each of ONS's life tables covers several years, and was placed in the middle one.");
    }
    List<String> keys = table.header().keys();
    new Reading(table, ledger, "ONS life tables")
        .role(Role.AGE, 0)
        .numbers(
            Slot.of(keys.indexOf("mx"), Measure.RATES)
                .forSex(sexes.get(0))
                .inYear((first + last) / 2),
            "it stands under " + sexes.get(0))
        .numbers(
            Slot.of(keys.lastIndexOf("mx"), Measure.RATES)
                .forSex(sexes.get(1))
                .inYear((first + last) / 2),
            "it stands under " + sexes.get(1))
        .about(
            PLACE
                .matcher(title)
                .results()
                .findFirst()
                .map(place -> Population.named(place.group(1).strip()))
                .orElse(Population.UNNAMED))
        .enter();
  }
}
