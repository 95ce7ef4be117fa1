package org.graunt.io.internal.tidy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.format.Tabulator;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Formulas;
import org.graunt.io.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/** Enters the rows of a tidy or wide table, once its columns are understood. */
final class TidyRows {
  /** HMD's rates reach 6 at the highest ages. More is a rate per thousand, or the like. */
  private static final double HIGHEST_RATE = 12;

  private final Layout table;
  private final Reading reading;
  private final int yearColumn;
  private final int ageColumn;
  private final int sexColumn;
  private final int causeColumn;
  private final int populationColumn;
  private final int measureColumn;
  private final int openColumn;
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private final TableReader rows;
  private final Tabulator cells;
  private final Ledger ledger;
  private final Fields fields;
  private final Sex usualSex;
  private final Map<String, String> causes = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Tabulator.Strand[]> strands = new HashMap<>();
  private @Nullable Measure usualMeasure;

  TidyRows(Reading reading, TableReader rows, Tabulator cells) {
    this.reading = reading;
    this.table = reading.table;
    this.rows = rows;
    this.cells = cells;
    this.ledger = reading.ledger;
    this.yearColumn = reading.column(Role.YEAR);
    this.ageColumn = reading.column(Role.AGE);
    this.sexColumn = reading.column(Role.SEX);
    this.causeColumn = reading.column(Role.CAUSE);
    this.populationColumn = reading.column(Role.POPULATION);
    this.measureColumn = reading.column(Role.MEASURE);
    this.openColumn = table.header().find("openinterval");
    this.fields = new Fields(rows, ledger, table.sheet().name());
    this.usualSex =
        sexColumn >= 0
            ? Sex.TOTAL
            : reading.sex.or(ledger.request()::sex).or(this::sexOfSheet).orElse(Sex.TOTAL);
  }

  private Optional<Sex> sexOfSheet() {
    return table.isWorkbook() ? Fields.sexIn(table.sheet().caption()) : Optional.empty();
  }

  /** Enters the rows, and returns an account of those that were left out. */
  List<String> enterAll() {
    while (rows.next()) {
      if (isKept()) {
        enterRow();
      }
    }
    return leftOut.entrySet().stream()
        .map(kind -> Labels.count(kind.getValue()) + " rows " + kind.getKey())
        .toList();
  }

  private boolean isKept() {
    for (Reading.Filter filter : reading.filters) {
      if (!filter.keeps().test(rows.raw(filter.column()))) {
        return leaveOut(
            "with "
                + Labels.quote(rows.raw(filter.column()))
                + " under "
                + Labels.quote(table.header().name(filter.column())));
      }
    }
    boolean total =
        isTotal(yearColumn)
            || (isTotal(0) && rows.raw(yearColumn).isEmpty() && rows.raw(ageColumn).isEmpty());
    return !total || leaveOut("of totals");
  }

  private boolean leaveOut(String kind) {
    leftOut.merge(kind, 1, Integer::sum);
    ledger
        .warnings()
        .count(
            table.sheet().name() + ": " + Warnings.TALLY + " rows " + kind + " were left out.", 1);
    return false;
  }

  private void enterRow() {
    int year = yearColumn >= 0 ? fields.year(yearColumn) : ledger.request().year().orElse(0);
    AgeLabel age = ageColumn >= 0 ? fields.age(ageColumn, openColumn) : AgeLabel.UNKNOWN;
    if (age.number() == AgeLabel.TOTAL.number()) {
      leftOut.merge("that are totals over ages", 1, Integer::sum);
    }
    // A publisher's bare ages are single ones, even where a value between two of them is missing.
    age = reading.nesting.expected() ? age.exact() : age;
    Sex sex = sexColumn >= 0 ? fields.sex(sexColumn) : usualSex;
    String cause = causeColumn >= 0 ? cause(rows.raw(causeColumn)) : Axes.ALL;
    Tabulator.Strand[] bySex = strands();
    double deaths = 0;
    boolean nobodyExposed = false;
    for (Slot slot : reading.slots) {
      Measure measure = slot.measure() != null ? slot.measure() : measure();
      double value = value(slot, measure);
      if (measure == Measure.RATES && reading.exposureFromRate) {
        measure = Measure.EXPOSURES;
        value = deaths > 0 && value > 0 ? deaths / value : Double.NaN;
      }
      AgeLabel band = slot.age() != null ? slot.age() : age;
      if (band.number() != AgeLabel.TOTAL.number()) {
        String counted =
            measure == Measure.EXPOSURES
                ? Axes.ALL
                : slot.cause() != null ? cause(slot.cause()) : cause;
        strand(bySex, slot.sex() != null ? slot.sex() : sex)
            .put(measure, slot.year() != null ? slot.year() : year, band, counted, value, rows);
      }
      if (slot.followsRow()) {
        deaths = measure == Measure.DEATHS && value > deaths ? value : deaths;
        nobodyExposed |= measure == Measure.EXPOSURES && value == 0;
      }
    }
    if (nobodyExposed && deaths > 0 && age.first() >= 0) {
      refuseIfSelected(deaths, sex, year, age);
    }
  }

  private boolean isTotal(int column) {
    String text = rows.raw(column);
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && (column == yearColumn || rows.raw(yearColumn).isEmpty())
        && Synonyms.meansAll(text);
  }

  private double value(Slot slot, Measure measure) {
    double value = rows.amount(slot.column()) / (measure == Measure.RATES ? reading.ratesPer : 1);
    if (measure == Measure.PROBABILITIES && value > 1) {
      throw rows.badCell(slot.column(), "is not a probability", "Give a number from 0 to 1.");
    }
    if (measure == Measure.RATES && value > HIGHEST_RATE) {
      throw rows.badCell(
          slot.column(),
          "is too high for a death rate",
          "Give deaths per person-year, not per thousand or per 100,000, or give the unit with data.ratesPer.");
    }
    return value;
  }

  private void refuseIfSelected(double deaths, Sex sex, int year, AgeLabel age) {
    Request request = ledger.request();
    if (request.ages().contains(age.band())
        && request.years().contains(year)
        && request.names(population())
        && (request.sexes().isEmpty() || request.sexes().contains(sex))) {
      throw rows.error(
          "exposure is 0 but deaths is "
              + Labels.count(deaths)
              + " ("
              + sex
              + ", "
              + year
              + ", age "
              + age
              + ").",
          "Correct the exposure, leave the cell empty, or set data.ages to "
              + (age.first() > 0 ? "end at " + (age.first() - 1) : "start later")
              + ".");
    }
  }

  private Measure measure() {
    if (measureColumn >= 0) {
      return Synonyms.measure(rows.raw(measureColumn))
          .orElseThrow(
              () ->
                  rows.badCell(measureColumn, "is not a measure", "Write deaths, exposure or mx."));
    }
    if (usualMeasure == null) {
      usualMeasure =
          Synonyms.measureIn(table.title())
              .or(() -> Synonyms.measureIn(table.sheet().caption()))
              .or(() -> Optional.of(Measure.DEATHS).filter(deaths -> causeColumn >= 0))
              .orElseThrow(
                  () ->
                      table.error(
                          "nothing says whether the numbers are deaths, exposures or rates.",
                          "Name their column with --columns, add a column 'measure', or put one of those words in a title row or in the name of the file or sheet."));
      ledger
          .warnings()
          .add(table.sheet().name() + ": its numbers were read as " + usualMeasure + ".");
    }
    return usualMeasure;
  }

  private String cause(String written) {
    String cause = causes.get(written);
    if (cause == null) {
      boolean needed = measureColumn < 0 || measure() != Measure.EXPOSURES;
      if (written.isEmpty() && !needed) {
        return Axes.ALL;
      }
      if (written.isEmpty()) {
        throw rows.badCell(
            causeColumn, "is not a cause", "Name the cause in every row, or write 'all'.");
      }
      cause =
          Synonyms.meansAll(written)
              ? Axes.ALL
              : spelling("cause", Labels.composed(Formulas.unguard(written)));
      if (reading.causes != null && !cause.equals(Axes.ALL)) {
        cause = ledger.define(reading.causes.apply(cause));
      }
      if (cause.equals(Axes.ALL)) {
        ledger.explain(
            table.sheet().name(),
            "total        the rows of " + Labels.quote(written) + ": the label means all causes");
      }
      causes.put(written, cause);
    }
    return cause;
  }

  /** Returns the first spelling of a label, so that Cancer and cancer are one. */
  private String spelling(String kind, String label) {
    String first = spellings.computeIfAbsent(kind + "\n" + Labels.fold(label), key -> label);
    if (!first.equals(label)) {
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + ": "
                  + Labels.quote(label)
                  + " was taken to be "
                  + Labels.quote(first)
                  + ".");
    }
    return first;
  }

  /** Returns the strands of the row's population, by sex. */
  private Tabulator.Strand[] strands() {
    String key = rows.raw(populationColumn);
    for (int i = 0; i < reading.dimensions.size(); i++) {
      key = key + "\n" + rows.raw(reading.dimensions.get(i));
    }
    return strands.computeIfAbsent(key, absent -> new Tabulator.Strand[Sex.values().length]);
  }

  private Tabulator.Strand strand(Tabulator.Strand[] bySex, Sex sex) {
    if (bySex[sex.ordinal()] == null) {
      bySex[sex.ordinal()] = cells.strand(population(), sex);
    }
    return bySex[sex.ordinal()];
  }

  private Population population() {
    Map<String, String> levels = new LinkedHashMap<>();
    for (int column : reading.dimensions) {
      levels.put(table.header().name(column), label(column));
    }
    return (populationColumn < 0
            ? reading.population
            : reading.populations.apply(label(populationColumn)))
        .within(levels);
  }

  private String label(int column) {
    if (rows.raw(column).isEmpty()) {
      throw rows.badCell(
          column, "names no population", "Fill the column in every row, or delete it.");
    }
    return spelling(table.header().name(column), rows.text(column));
  }
}
