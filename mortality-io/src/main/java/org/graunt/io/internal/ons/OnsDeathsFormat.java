package org.graunt.io.internal.ons;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.CauseNames;
import org.graunt.io.internal.cause.IcdCodes;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;

/**
 * ONS's 20th and 21st century mortality files for England and Wales, in which no row means no
 * deaths.
 */
public final class OnsDeathsFormat implements Format {
  /** From this revision, the chapters have the codes that ICD-9 has. */
  private static final int FIRST_KNOWN_REVISION = 8;

  @Override
  public boolean recognises(Header header) {
    return header.size() == 5
        && header.has("ndths", "sex", "age")
        && header.find(Synonyms.YEAR) >= 0
        && causeColumn(header) >= 0;
  }

  private static int causeColumn(Header header) {
    return IntStream.range(0, header.size())
        .filter(column -> header.keys().get(column).matches("icd\\d{0,2}[a-z]?"))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    Header header = table.header();
    int cause = causeColumn(header);
    String digits = header.keys().get(cause).replaceAll("\\D", "");
    int revision = digits.isEmpty() ? 10 : Integer.parseInt(digits);
    new Reading(table, ledger, "ONS")
        .role(Role.YEAR, header.find(Synonyms.YEAR))
        .role(Role.SEX, "sex")
        .role(Role.AGE, "age")
        .role(Role.CAUSE, cause)
        .role(Role.DEATHS, "ndths")
        .relabel(header.find("age"), age -> age.matches("(?i)neonat.*") ? "<1" : age)
        .about(Population.named("England and Wales"))
        .causes(code -> revision == 10 ? Cause.labelled(code) : old(code, revision))
        .nesting(Nesting.NONE)
        .absentIsZero()
        .companion("ONS's workbook of populations, or HMD's Exposures file for England and Wales")
        .enter();
  }

  /**
   * An old code lies within the ICD-10 chapter that succeeded its own. A spreadsheet drops its
   * leading zeros.
   */
  private static Cause old(String written, int revision) {
    if (revision < FIRST_KNOWN_REVISION || !written.matches("\\d{1,4}")) {
      return new Cause(written, List.of(), IcdCodes.NONE, false);
    }
    String code = "0".repeat(4 - written.length()) + written;
    Cause chapter = Cause.labelled(CauseNames.oldChapter(Integer.parseInt(code) / 10));
    return new Cause(code, List.of(chapter.name()), chapter.codes(), false);
  }
}
