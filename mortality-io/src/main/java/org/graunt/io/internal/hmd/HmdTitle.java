package org.graunt.io.internal.hmd;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;

/** What the title line of an HMD file says, or what its numbers show where the title is gone. */
final class HmdTitle {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?im)^(.+?)(?:[,;\\t]+\\s*(Total|Civilian)(?:[,;\\s]+National)?[,;\\s]+Population)?[,;\\t]+\\s*(Deaths|Death rates|Exposure|Population size|Life tables)");

  /**
   * The yearly fall from age 0 to age 10 is over tenfold in deaths, and under twofold in people.
   */
  private static final double INFANT_EXCESS = 4;

  private final Layout table;
  private final Ledger ledger;
  private final Population population;
  private final String subject;

  HmdTitle(Layout table, Ledger ledger) {
    this.table = table;
    this.ledger = ledger;
    Matcher parts =
        TITLE.matcher(
            table
                .title()
                .replaceAll(",( ?,)+", ",")
                .replaceAll("(?<=\\p{L})[,;]\\s*(?=rates|size|tables)", " "));
    boolean titled = parts.find();
    Population whole =
        titled
            ? Population.named(parts.group(1).replaceAll("^[#\\s]+|[,\\s]+$", ""))
            : Population.UNNAMED;
    this.population =
        titled && "civilian".equalsIgnoreCase(parts.group(2))
            ? whole.within(Map.of("coverage", "civilian"))
            : whole;
    this.subject = titled ? parts.group(3) : table.title();
  }

  Population population() {
    return population;
  }

  boolean countsPeople() {
    return subject.equalsIgnoreCase("Population size");
  }

  /** Returns the sex of a life table. */
  Sex sex() {
    String file = table.sheet().caption().toLowerCase(Locale.ROOT);
    return Fields.sexIn(table.title())
        .or(
            () ->
                Optional.of(Sex.TOTAL)
                    .filter(both -> table.title().matches("(?is).*\\)[,;\\s]*(Total|Both).*")))
        .or(ledger.request()::sex)
        .or(
            () ->
                Stream.of("f", "m", "b")
                    .filter(letter -> file.contains(letter + "ltper"))
                    .findFirst()
                    .flatMap(Fields::sexCalled))
        .orElseThrow(
            () ->
                table.error(
                    "nothing says which sex this life table is for.",
                    "Put its title line back, or give the sex with --sex or data.sex."));
  }

  Measure measure() {
    return Synonyms.measureIn(subject).orElseGet(this::guess);
  }

  private Measure guess() {
    Measure measure =
        fromNumbers()
            .or(() -> Synonyms.measureIn(table.sheet().caption()))
            .orElseThrow(
                () ->
                    table.error(
                        "the file has no title, and nothing shows whether it holds deaths or exposures.",
                        "Put the title line back, or put Deaths or Exposures in the file's name."));
    ledger
        .warnings()
        .add(table.sheet().name() + " has no HMD title. It was read as " + measure + ".");
    return measure;
  }

  private Optional<Measure> fromNumbers() {
    double infants = 0;
    double children = 0;
    int small = 0;
    int positive = 0;
    try (TableReader rows = table.open()) {
      Fields fields = new Fields(rows, ledger, table.sheet().name());
      int ageColumn = rows.require("age");
      int column = rows.require("female", "male");
      while (rows.next()) {
        AgeLabel age = fields.age(ageColumn);
        double value = rows.amount(column);
        if (value > 0 && age.first() >= 0 && age.last() != Span.OPEN) {
          positive++;
          small += value < 1 ? 1 : 0;
          infants += age.first() == 0 && age.last() == 0 ? value : 0;
          children += age.first() == 10 ? value / age.band().width() : 0;
        }
      }
    }
    if (2 * small > positive) {
      return Optional.of(Measure.RATES);
    }
    return infants > 0 && children > 0
        ? Optional.of(infants > INFANT_EXCESS * children ? Measure.DEATHS : Measure.EXPOSURES)
        : Optional.empty();
  }
}
