package org.graunt.io.internal.wpp;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;
import org.graunt.io.internal.tidy.Slot;

/** The files mxF and mxM of the World Population Prospects. */
public final class WppFormat implements Format {
  private static final Pattern PERIOD = Pattern.compile("x?(\\d{4})(\\d{4})");
  private static final Pattern REVISION = Pattern.compile("(?i)wpp_?(20\\d\\d)");
  private static final Pattern SEX = Pattern.compile("(?i)mx([FM])(?!\\p{L})");

  @Override
  public boolean recognises(Header header) {
    return header.has("age", "country_code")
        && header.keys().stream().anyMatch(key -> PERIOD.matcher(key).matches());
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    String file = table.sheet().name();
    Optional<Sex> sex =
        SEX.matcher(table.sheet().caption())
            .results()
            .findFirst()
            .flatMap(letter -> Fields.sexCalled(letter.group(1)));
    Optional<Integer> revision =
        REVISION.matcher(file).results().findFirst().map(year -> Integer.valueOf(year.group(1)));
    Reading reading =
        new Reading(table, ledger, "UN World Population Prospects")
            .role(Role.POPULATION, "name", "country", "country_code")
            .role(Role.AGE, "age")
            .sex(sex);
    if (!reading.levels(table.header().find("age")).contains("0")) {
      throw table.error(
          "this file of the World Population Prospects has no age 0, so it holds no death rates.",
          "Give the file mxF or mxM.");
    }
    for (int column : reading.undecided()) {
      Matcher period = PERIOD.matcher(table.header().keys().get(column));
      if (period.matches()) {
        int first = Integer.parseInt(period.group(1));
        if (first > revision.orElse(first)) {
          ledger
              .warnings()
              .add(
                  file
                      + ": the periods after the revision of "
                      + revision.orElseThrow()
                      + " are the UN's projections, and were left out.");
          continue;
        }
        IntStream.range(first, Integer.parseInt(period.group(2)))
            .forEach(
                year ->
                    reading.numbers(
                        Slot.of(column, Measure.RATES).inYear(year), "it is named after a period"));
      }
    }
    ledger
        .warnings()
        .add(
            file
                + ": each year has the rates of its five-year period, so yearly changes are steps."
                + (revision.isEmpty()
                    ? " The later periods are the UN's projections: end data.years at the last estimate."
                    : "")
                + (sex.isEmpty() && ledger.request().sex().isEmpty()
                    ? " Its name does not give the sex, which was taken to be the total."
                    : ""));
    reading.enter();
  }
}
