package org.graunt.io.internal.statcan;

import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;
import org.graunt.io.internal.tidy.Suggestion;

/**
 * Statistics Canada's tables of deaths, such as 13-10-0392, and of populations, such as 17-10-0005.
 */
public final class StatCanFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    return header.has("ref_date", "geo", "uom", "value");
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    Header header = table.header();
    int age = header.find("age at time of death", "age group", "age");
    int cause =
        IntStream.range(0, header.size())
            .filter(column -> header.keys().get(column).matches(".*causes?ofdeath.*"))
            .findFirst()
            .orElse(-1);
    int kind = header.find("characteristics");
    int sex = header.find("sex", "gender");
    Reading reading =
        new Reading(table, ledger, "Statistics Canada")
            .role(Role.YEAR, "ref_date")
            .role(Role.POPULATION, "geo")
            .role(Role.AGE, age)
            .role(Role.SEX, sex)
            .role(Role.CAUSE, cause)
            .relabel(header.find("geo"), place -> place.replaceFirst(", place of \\w+$", ""))
            .relabel(age, label -> label.replaceFirst("(?i)^age at time of death, ", ""))
            .keep(kind, label -> label.equalsIgnoreCase("Number of deaths"))
            .keep(age, label -> !label.matches("(?i)(median|average) age"))
            .keep(sex, label -> !Fields.isUnknownSex(label))
            .keep(header.find("uom"), unit -> unit.matches("(?i)number|persons"))
            .keep(header.find("scalar_factor"), factor -> factor.equalsIgnoreCase("units"))
            .nesting(Nesting.BY_CODES)
            .companion(
                "Statistics Canada's table 17-10-0005 of populations, or HMD's Exposures file");
    boolean deaths = cause >= 0 || kind >= 0 || header.has("age at time of death");
    if (!deaths
        && reading.levels(header.find("uom")).stream().noneMatch("Persons"::equalsIgnoreCase)) {
      throw Suggestion.refusal(
          table, "nothing says whether this table counts deaths or people.", Map.of());
    }
    reading.undecided().stream()
        .filter(
            column ->
                column > header.find("geo")
                    && column < header.find("uom")
                    && column != kind
                    && column != header.find("dguid"))
        .filter(column -> reading.levels(column).size() > 1)
        .forEach(column -> reading.role(Role.DIMENSION, column));
    reading.role(deaths ? Role.DEATHS : Role.EXPOSURE, "value").enter();
  }
}
