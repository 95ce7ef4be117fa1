package org.graunt.io.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/**
 * Decides the roles that the names of a table's columns show. {@link UnknownColumns} has the rest.
 */
final class GuessedColumns {
  private static final String BY_NAME = "its name";
  private static final Pattern PER =
      Pattern.compile(
          "(?:crude|agespecific|death|mortality)*(?:rates?|deaths|mx)per(10{3,6}|100k)(?:population|people|persons|inhabitants|personyears)?");

  private final Layout table;
  private final Header header;
  private final Reading reading;

  private GuessedColumns(Layout table, Ledger ledger) {
    this.table = table;
    this.header = table.header();
    this.reading = new Reading(table, ledger, "tidy table");
  }

  static Reading of(Layout table, Ledger ledger) {
    return new GuessedColumns(table, ledger).decide();
  }

  private Reading decide() {
    take(Role.YEAR, Synonyms.YEAR);
    if (isMatrix(header)) {
      reading.decide(Role.AGE, 0, "the side of a matrix");
    } else {
      take(Role.AGE, Synonyms.AGE);
    }
    take(Role.SEX, Synonyms.SEX);
    take(Role.CAUSE, Synonyms.CAUSE);
    take(Role.POPULATION, Synonyms.COUNTRY);
    boolean lifeTable = header.has("lx") && header.find("deaths", "exposure") < 0;
    if (lifeTable) {
      takeLifeTable();
    } else {
      takeMeasures();
      takeWideColumns();
    }
    new UnknownColumns(reading, lifeTable).decide();
    if (reading.has(Measure.DEATHS) && reading.has(Measure.EXPOSURES)) {
      reading.slots.removeIf(slot -> slot.measure() == Measure.RATES);
    }
    findUnitOfRates(reading);
    return reading;
  }

  static boolean recognises(Header header) {
    boolean hasYear = header.find(Synonyms.YEAR) >= 0;
    if (header.find(Synonyms.AGE) < 0) {
      return isMatrix(header)
          || (hasYear && (header.find(Synonyms.DEATHS) >= 0 || countAges(header) > 2));
    }
    return hasYear
        || header.find(Synonyms.DEATHS) >= 0
        || header.find(Synonyms.EXPOSURE) >= 0
        || header.find("mx", "qx") >= 0
        || header.keys().stream().anyMatch(key -> yearIn(key) != null);
  }

  /** Ages down the side and years across, with an empty corner, as R and pandas write a matrix. */
  private static boolean isMatrix(Header header) {
    return header.size() > 2
        && header.name(0).isEmpty()
        && header.keys().stream().skip(1).allMatch(key -> yearIn(key) != null);
  }

  private static long countAges(Header header) {
    return header.names().stream().filter(name -> AgeLabel.parse(name).isPresent()).count();
  }

  static @Nullable Integer yearIn(String key) {
    return key.matches("[xy]?(1[6-9]|2[01])\\d\\d")
        ? Integer.valueOf(key.substring(key.length() - 4))
        : null;
  }

  /** Takes the unit of rates from data.ratesPer, or else from the name of their column. */
  static void findUnitOfRates(Reading reading) {
    Optional<Integer> named =
        reading.slots.stream()
            .filter(slot -> slot.measure() == Measure.RATES)
            .map(slot -> PER.matcher(reading.table.header().keys().get(slot.column())))
            .filter(Matcher::matches)
            .map(unit -> Integer.valueOf(unit.group(1).replace("k", "000")))
            .findFirst();
    reading.ratesPer(reading.ledger.request().ratesPer().or(() -> named).orElse(1));
  }

  private boolean take(Role role, List<String> synonyms) {
    int column = table.unique(header.find(synonyms));
    boolean free = reading.undecided().contains(column);
    if (free) {
      reading.decide(role, column, BY_NAME);
    }
    return free;
  }

  /** In a life table dx and ex are not observed deaths and exposures. */
  private void takeLifeTable() {
    if (!take(Role.RATE, Synonyms.RATE) && !take(Role.PROBABILITY, Synonyms.PROBABILITY)) {
      throw table.error(
          "this is a life table without mx or qx, and its dx and ex are not observed deaths and exposures.",
          "Give deaths and exposures, or keep the column mx or qx.");
    }
  }

  private void takeMeasures() {
    boolean deaths = take(Role.DEATHS, Synonyms.DEATHS);
    boolean exposure = take(Role.EXPOSURE, Synonyms.EXPOSURE);
    boolean rate =
        !(deaths && exposure)
            && (take(Role.RATE, Synonyms.RATE)
                || take(
                    Role.RATE,
                    header.keys().stream().filter(key -> PER.matcher(key).matches()).toList()));
    if (!deaths) {
      if (take(exposure ? Role.DEATHS : Role.VALUE, Synonyms.VALUE) || exposure || rate) {
        if (!exposure) {
          take(Role.MEASURE, Synonyms.MEASURE);
        }
      } else if (!take(Role.PROBABILITY, Synonyms.PROBABILITY)) {
        take(Role.MEASURE, Synonyms.MEASURE);
      }
    }
  }

  /** Takes the columns that are named after a year, an age or a sex. */
  private void takeWideColumns() {
    for (int column : reading.undecided()) {
      Slot slot = wideSlot(column);
      if (slot != null) {
        reading.numbers(
            slot,
            "it is named after "
                + (slot.year() != null ? "a year" : slot.age() != null ? "an age" : "a sex"));
      }
    }
  }

  private @Nullable Slot wideSlot(int column) {
    Measure kind = null;
    List<String> words = new ArrayList<>();
    for (String word : header.name(column).split("[_. ]+", -1)) {
      Optional<Measure> named = kind == null ? Synonyms.measure(word) : Optional.empty();
      if (named.isPresent()) {
        kind = named.get();
      } else {
        words.add(word);
      }
    }
    String rest = String.join(" ", words);
    Integer year = reading.column(Role.YEAR) < 0 ? yearIn(Labels.key(rest)) : null;
    AgeLabel band = reading.column(Role.AGE) < 0 ? AgeLabel.parse(rest).orElse(null) : null;
    Sex group =
        reading.column(Role.SEX) < 0
                && (kind != null
                    || header.find("female", "male", "females", "males", "women", "men") >= 0)
            ? Fields.sexCalled(rest).orElse(null)
            : null;
    boolean isSum =
        group == Sex.TOTAL
            && header.keys().stream().noneMatch(key -> key.contains("male") || key.contains("men"));
    if (year == null && band == null && (group == null || isSum)) {
      return null;
    }
    return new Slot(column, kind, band == null ? group : null, year, band, null);
  }
}
