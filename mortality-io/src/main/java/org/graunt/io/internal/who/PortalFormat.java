package org.graunt.io.internal.who;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.graunt.api.Axes;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;
import org.graunt.io.internal.tidy.Slot;

/**
 * Exports of WHO's mortality portal: one cause to a file, with its deaths and its rates per
 * 100,000.
 */
public final class PortalFormat implements Format {
  private static final String RATE = "Death rate per 100 000 population";
  private static final String SHARE = "Percentage of cause-specific deaths out of total deaths";
  private static final Pattern ADDRESS = Pattern.compile("/MDB/([\\w-]+)");

  @Override
  public boolean recognises(Header header) {
    return header.has("year", "age group code", "age group")
        && header.find("number", "population") >= 0
        && !header.has("deaths");
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    Header header = table.header();
    Reading reading =
        new Reading(table, ledger, "WHO's mortality portal")
            .role(Role.POPULATION, "country name")
            .role(Role.YEAR, "year")
            .role(Role.SEX, "sex")
            .role(Role.AGE, "age group")
            .role(Role.CAUSE, "indicator name")
            .keep(header.find("sex"), sex -> !Fields.isUnknownSex(sex))
            .nesting(Nesting.BY_CODES)
            .companion("an export with the column '" + RATE + "', or HMD's Exposures file");
    if (!header.has("number")) {
      reading.role(Role.EXPOSURE, "population").enter();
      return;
    }
    Slot deaths = Slot.of(header.find("number"), Measure.DEATHS);
    reading
        .numbers(
            header.has("indicator name") ? deaths : deaths.ofCause(cause(table, reading, ledger)),
            "the publisher's layout")
        .role(Role.RATE, RATE)
        .ratesPer(100_000)
        .exposureFromRate()
        .enter();
  }

  /** Only the address in the notes names the cause. All causes are 100% of the deaths. */
  private static String cause(Layout table, Reading reading, Ledger ledger) {
    Optional<String> named =
        ADDRESS
            .matcher(table.title())
            .results()
            .findFirst()
            .map(address -> address.group(1).replace('-', ' ').strip());
    Set<String> shares = reading.levels(table.header().find(SHARE));
    if (named.isEmpty()
        && (shares.isEmpty()
            || !shares.stream().allMatch(share -> share.matches("(100|0)([.,]0*)?|")))) {
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + " does not name its cause, and is limited to some causes unless its percentages are 100. So 'all' may not be all deaths.");
    }
    return named.orElse(Axes.ALL);
  }
}
