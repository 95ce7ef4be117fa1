package org.graunt.io.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Reads the cells that all formats have: years, sexes and ages. */
public final class Fields {
  private static final int LAST_YEAR = 2999;

  private static final Set<String> FEMALE =
      Set.of(
          "f",
          "female",
          "females",
          "woman",
          "women",
          "w",
          "femme",
          "femmes",
          "weiblich",
          "frauen",
          "mujeres",
          "kvinnor",
          "kvinder",
          "kvinner",
          "vrouwen",
          "femmine",
          "naiset");
  private static final Set<String> MALE =
      Set.of(
          "m",
          "male",
          "males",
          "man",
          "men",
          "h",
          "homme",
          "hommes",
          "mannlich",
          "manner",
          "hombres",
          "menn",
          "mænd",
          "mannen",
          "maschi",
          "miehet");
  private static final Set<String> BOTH =
      Set.of(
          "t",
          "total",
          "b",
          "both",
          "bothsexes",
          "all",
          "persons",
          "ensemble",
          "insgesamt",
          "totalgender",
          "allpersons",
          "totalt");

  private final TableReader rows;
  private final Ledger ledger;
  private final String file;
  private final Map<String, AgeLabel> ages = new HashMap<>();
  private final Map<String, Sex> sexes = new HashMap<>();

  public Fields(TableReader rows, Ledger ledger, String file) {
    this.rows = rows;
    this.ledger = ledger;
    this.file = file;
  }

  public static Optional<Sex> sexCalled(String word) {
    String key = Labels.key(word);
    return Optional.ofNullable(
        FEMALE.contains(key)
            ? Sex.FEMALE
            : MALE.contains(key) ? Sex.MALE : BOTH.contains(key) ? Sex.TOTAL : null);
  }

  /** Returns whether a word stands for people whose sex was not recorded. */
  public static boolean isUnknownSex(String word) {
    return Set.of("unknown", "unk", "notstated", "unspecified").contains(Labels.key(word));
  }

  /** Returns the one sex that a title speaks of. */
  public static Optional<Sex> sexIn(String title) {
    List<Sex> named =
        Stream.of(title.split("\\P{L}+"))
            .filter(word -> word.length() > 2)
            .flatMap(word -> sexCalled(word).stream())
            .filter(sex -> sex != Sex.TOTAL)
            .distinct()
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** Reads a word for a sex, or 1 for male, 2 for female and 3 for both. */
  public Sex sex(int column) {
    Sex sex = sexes.get(rows.raw(column));
    if (sex == null) {
      int code = rows.looksNumeric(column) ? rows.whole(column) : 0;
      sex =
          code >= 1 && code <= 3
              ? List.of(Sex.MALE, Sex.FEMALE, Sex.TOTAL).get(code - 1)
              : sexCalled(rows.raw(column))
                  .orElseThrow(
                      () ->
                          rows.badCell(
                              column,
                              "is not a sex",
                              "Write female, male or total, or F and M, or 1 for male and 2 for female."));
      sexes.put(rows.raw(column), sex);
    }
    return sex;
  }

  /** Reads a calendar year, which may be followed by a remark in brackets. */
  public int year(int column) {
    String text = rows.raw(column);
    if (text.length() > 4 && text.matches("\\d{4}\\s*(\\(.*\\)|\\*)")) {
      return Integer.parseInt(text.substring(0, 4));
    }
    if (text.length() > 4 && text.matches("\\d{4}\\s*[-–/]\\s*\\d{2,4}")) {
      throw rows.badCell(
          column,
          "is a period of several years",
          "Give data by single calendar years, such as HMD's 1x1 or 5x1 files.");
    }
    int year = rows.whole(column);
    if (year < 1 || year > LAST_YEAR) {
      throw rows.badCell(column, "is not a calendar year", "Write it like 2019.");
    }
    return year;
  }

  public AgeLabel age(int column) {
    AgeLabel age = ages.get(rows.raw(column));
    if (age == null) {
      age = AgeLabel.parse(rows.text(column)).orElseGet(() -> dated(column));
      ages.put(rows.raw(column), age);
    }
    return age;
  }

  /** Reads an age, which is open if R's column {@code OpenInterval} says so. */
  public AgeLabel age(int column, int openInterval) {
    AgeLabel age = age(column);
    return openInterval >= 0 && age.first() >= 0 && rows.raw(openInterval).matches("(?i)true|t|1")
        ? new AgeLabel(age.first(), Span.OPEN, false)
        : age;
  }

  private AgeLabel dated(int column) {
    String text = rows.text(column);
    Optional<AgeLabel> band = DatedAges.recover(text);
    if (band.isEmpty()) {
      throw DatedAges.isDate(text)
          ? rows.badCell(
              column,
              "is a date, which a spreadsheet may have made from an age band",
              "Format the column as text, and type the band again.")
          : rows.badCell(column, "is not an age", "Write ages like 60, 60-64 or 85+, up to 150.");
    }
    ledger
        .warnings()
        .add(
            file
                + ": a spreadsheet has turned the ages "
                + band.get()
                + " into the date "
                + Labels.quote(text)
                + ". They were read as ages.");
    return band.get();
  }
}
