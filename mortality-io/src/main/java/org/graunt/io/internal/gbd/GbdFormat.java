package org.graunt.io.internal.gbd;

import java.util.stream.Stream;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;

/**
 * Downloads from the GBD results tool. Only deaths are read, as numbers and as rates per 100,000.
 */
public final class GbdFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    return header.has("val") && named(header, "measure") >= 0 && named(header, "metric") >= 0;
  }

  /** A download with identifiers has the columns measure_id and measure_name for measure. */
  private static int named(Header header, String dimension) {
    return header.find(dimension + "_name", dimension + "_group_name", dimension);
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    Header header = table.header();
    if (named(header, "rei") >= 0) {
      throw table.error(
          "these deaths are attributed to risk factors, so one death can stand in several rows.",
          "Download the estimate 'Cause of death or injury'.");
    }
    int age = named(header, "age");
    int metric = named(header, "metric");
    Reading reading =
        new Reading(table, ledger, "IHME's Global Burden of Disease")
            .role(Role.POPULATION, named(header, "location"))
            .role(Role.SEX, named(header, "sex"))
            .role(Role.AGE, age)
            .role(Role.CAUSE, named(header, "cause"))
            .role(Role.YEAR, "year", "year_id")
            .role(Role.MEASURE, metric)
            .role(Role.VALUE, "val")
            .keep(named(header, "measure"), measure -> measure.equalsIgnoreCase("Deaths"))
            .relabel(metric, label -> label.equalsIgnoreCase("Number") ? "deaths" : label)
            .keep(metric, label -> label.matches("(?i)deaths|rate"))
            .relabel(age, label -> label.equalsIgnoreCase("12-23 months") ? "1" : label)
            .keep(
                age,
                label -> !label.matches("(?i).*(standardi[sz]ed|days|months|neonatal|birth).*"))
            .ratesPer(100_000)
            .absentIsZero()
            .nesting(new Nesting(true, true, new GbdCauses()::around))
            .companion("the metric Rate to the download, beside Number");
    Stream.of(named(header, "population_group"), named(header, "race"))
        .filter(column -> reading.levels(column).size() > 1)
        .forEach(column -> reading.role(Role.DIMENSION, column));
    if (reading.levels(named(header, "cause")).size() > 2) {
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + ": GBD does not mark its nested causes. Those of its two top levels, and any that is the sum of others, are recognised. Below that, download causes of one level.");
    }
    reading.enter();
  }
}
