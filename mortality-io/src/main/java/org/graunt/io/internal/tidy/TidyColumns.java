package org.graunt.io.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/** Works out what each column of a tidy or wide table is. A position of -1 means no such column. */
final class TidyColumns {
  /**
   * A column of numbers, with whatever its name says about them. What it does not say comes from
   * the row's other cells.
   */
  record Slot(
      int column,
      @Nullable Measure measure,
      @Nullable Sex sex,
      @Nullable Integer year,
      @Nullable AgeLabel age,
      @Nullable String cause) {
    static Slot of(int column, @Nullable Measure measure) {
      return new Slot(column, measure, null, null, null, null);
    }
  }

  final int year;
  final int age;
  final int sex;
  final int cause;
  final int population;
  final int measure;
  final List<Integer> dimensions = new ArrayList<>();
  final List<Slot> slots = new ArrayList<>();

  private final Layout table;
  private final Header header;
  private final Ledger ledger;
  private final List<Integer> unknown = new ArrayList<>();

  TidyColumns(Layout table, Ledger ledger) {
    this.table = table;
    this.header = table.header();
    this.ledger = ledger;
    for (int column = 0; column < header.size(); column++) {
      unknown.add(column);
    }
    year = take(Synonyms.YEAR);
    age = isMatrix(header) ? unknown.remove(0) : take(Synonyms.AGE);
    sex = take(Synonyms.SEX);
    cause = take(Synonyms.CAUSE);
    takeMeasures();
    measure =
        slots.stream().anyMatch(slot -> slot.measure == Measure.DEATHS) ? -1 : takeMeasureColumn();
    takeWideColumns();
    population = takeTheRest();
    dropSpareRates();
    requireComplete();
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

  private static @Nullable Integer yearIn(String key) {
    return key.matches("[xy]?(1[6-9]|2[01])\\d\\d")
        ? Integer.valueOf(key.substring(key.length() - 4))
        : null;
  }

  private int take(List<String> synonyms) {
    int column = table.unique(header.find(synonyms));
    return unknown.remove(Integer.valueOf(column)) ? column : -1;
  }

  private void takeMeasures() {
    if (header.has("lx") && header.find("deaths", "exposure") < 0) {
      throw table.error(
          "this is a life table, in which dx and ex are not observed deaths and exposures.",
          "Give deaths and exposures, or a life table in HMD's layout.");
    }
    addSlot(take(Synonyms.DEATHS), Measure.DEATHS);
    addSlot(take(Synonyms.EXPOSURE), Measure.EXPOSURES);
    addSlot(take(Synonyms.RATE), Measure.RATES);
  }

  private void addSlot(int column, Measure kind) {
    if (column >= 0) {
      slots.add(Slot.of(column, kind));
    }
  }

  private boolean has(Measure kind) {
    return slots.stream().anyMatch(slot -> slot.measure == kind);
  }

  /** Finds a column that says what the numbers are, and a column of those numbers. */
  private int takeMeasureColumn() {
    int value = take(Synonyms.VALUE);
    if (value >= 0) {
      slots.add(Slot.of(value, has(Measure.EXPOSURES) ? Measure.DEATHS : null));
    }
    return has(Measure.EXPOSURES) ? -1 : take(Synonyms.MEASURE);
  }

  /** Takes the columns that are named after a year, an age or a sex. */
  private void takeWideColumns() {
    for (int column : List.copyOf(unknown)) {
      Slot slot = wideSlot(column);
      if (slot != null) {
        slots.add(slot);
        unknown.remove(Integer.valueOf(column));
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
    Integer calendarYear = year < 0 ? yearIn(Labels.key(rest)) : null;
    AgeLabel band = age < 0 ? AgeLabel.parse(rest).orElse(null) : null;
    Sex group =
        sex < 0
                && (kind != null
                    || header.find("female", "male", "females", "males", "women", "men") >= 0)
            ? Fields.sexCalled(rest).orElse(null)
            : null;
    boolean isSum =
        group == Sex.TOTAL
            && header.keys().stream().noneMatch(key -> key.contains("male") || key.contains("men"));
    if (calendarYear == null && band == null && (group == null || isSum)) {
      return null;
    }
    return new Slot(column, kind, band == null ? group : null, calendarYear, band, null);
  }

  /** Sorts the other columns by what they hold, and returns the one that names the population. */
  private int takeTheRest() {
    int country = take(Synonyms.COUNTRY);
    int people = table.unique(header.find(Synonyms.POPULATION));
    boolean mayCount = people >= 0 && !has(Measure.EXPOSURES);
    int name = mayCount ? -1 : take(Synonyms.POPULATION);
    takeDeclaredDimensions();
    int[] keys =
        IntStream.concat(
                IntStream.of(year, age, sex, cause, measure, country, name),
                dimensions.stream().mapToInt(Integer::intValue))
            .toArray();
    ColumnSurvey survey = new ColumnSurvey(table, keys, unknown);
    if (mayCount && survey.countsPeople(people)) {
      addSlot(take(Synonyms.POPULATION), Measure.EXPOSURES);
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + ": the column "
                  + Labels.quote(header.name(people))
                  + " holds numbers, and was read as the exposure.");
    } else if (mayCount) {
      name = take(Synonyms.POPULATION);
    }
    if (name >= 0 && country >= 0) {
      dimensions.add(0, name);
    }
    sortUnknown(survey);
    return country >= 0 ? country : name;
  }

  private void takeDeclaredDimensions() {
    for (int column : List.copyOf(unknown)) {
      String key = header.keys().get(column);
      if (Synonyms.DIMENSIONS.contains(key)
          || ledger.request().levels().keySet().stream().map(Labels::key).anyMatch(key::equals)) {
        dimensions.add(take(List.of(key)));
      }
    }
  }

  private void sortUnknown(ColumnSurvey survey) {
    boolean wide =
        cause < 0
            && slots.stream()
                .allMatch(slot -> slot.measure == Measure.EXPOSURES && slot.sex == null);
    List<String> causes = new ArrayList<>();
    for (int column : unknown) {
      String name = header.name(column);
      boolean counts = survey.isNumeric(column) && !Synonyms.LABELS.contains(Labels.key(name));
      if (counts && isCause(name, wide)) {
        slots.add(
            new Slot(
                table.unique(column),
                Measure.DEATHS,
                null,
                null,
                null,
                name.replaceFirst("(?i)^deaths[_. ]+|[_. ]+deaths$", "")));
        causes.add(name);
      } else if (survey.isDimension(column)) {
        dimensions.add(column);
      } else if (counts) {
        ledger
            .warnings()
            .add(table.sheet().name() + ": the column " + Labels.quote(name) + " was not used.");
      }
    }
    if (!causes.isEmpty()) {
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + ": these columns were read as deaths by cause: "
                  + Labels.some(causes)
                  + ".");
    }
  }

  /** Beside a column of all deaths, only a well-known name is taken for a cause. */
  private boolean isCause(String name, boolean wide) {
    if (Labels.key(name).matches("n?qx|q|.*rates?(per.*)?|.*per\\d+k?")) {
      return false;
    }
    return wide || (cause < 0 && has(Measure.DEATHS) && !Cause.labelled(name).codes().isEmpty());
  }

  private void dropSpareRates() {
    if (has(Measure.DEATHS) && has(Measure.EXPOSURES)) {
      slots.removeIf(slot -> slot.measure == Measure.RATES);
    }
  }

  private void requireComplete() {
    if (age < 0 && slots.stream().noneMatch(slot -> slot.age != null)) {
      table.require("age");
    }
    if (slots.isEmpty()) {
      table.require("deaths");
    }
    if (year < 0
        && slots.stream().anyMatch(slot -> slot.year == null)
        && ledger.request().year().isEmpty()) {
      throw table.error(
          "there is no column 'year', or a column of numbers belongs to no year.",
          "Add the column, or give the year of the whole file with --year or data.year.");
    }
  }
}
