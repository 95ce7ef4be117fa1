package org.graunt.io.internal.tidy;

import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final TidyColumns columns;
  private final TableReader rows;
  private final Tabulator cells;
  private final Ledger ledger;
  private final Fields fields;
  private final Sex usualSex;
  private final Map<String, String> causes = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Tabulator.Strand[]> strands = new HashMap<>();
  private @Nullable Measure usualMeasure;

  TidyRows(Layout table, TidyColumns columns, TableReader rows, Tabulator cells, Ledger ledger) {
    this.table = table;
    this.columns = columns;
    this.rows = rows;
    this.cells = cells;
    this.ledger = ledger;
    this.fields = new Fields(rows, ledger, table.sheet().name());
    this.usualSex =
        columns.sex >= 0
            ? Sex.TOTAL
            : ledger.request().sex().or(this::sexOfSheet).orElse(Sex.TOTAL);
  }

  private Optional<Sex> sexOfSheet() {
    return table.isWorkbook() ? Fields.sexIn(table.sheet().caption()) : Optional.empty();
  }

  void enterRow() {
    if (isTotal(columns.year)
        || (isTotal(0) && rows.raw(columns.year).isEmpty() && rows.raw(columns.age).isEmpty())) {
      ledger
          .warnings()
          .count(
              table.sheet().name() + ": " + Warnings.TALLY + " rows of totals were left out.", 1);
      return;
    }
    int year = columns.year >= 0 ? fields.year(columns.year) : ledger.request().year().orElse(0);
    AgeLabel age = columns.age >= 0 ? fields.age(columns.age) : AgeLabel.UNKNOWN;
    Sex sex = columns.sex >= 0 ? fields.sex(columns.sex) : usualSex;
    String cause = columns.cause >= 0 ? cause(rows.raw(columns.cause)) : Axes.ALL;
    Tabulator.Strand[] bySex = strands();
    double deaths = 0;
    boolean nobodyExposed = false;
    for (TidyColumns.Slot slot : columns.slots) {
      Measure measure = slot.measure() != null ? slot.measure() : measure();
      double value = value(slot, measure);
      AgeLabel band = slot.age() != null ? slot.age() : age;
      if (band.number() != AgeLabel.TOTAL.number()) {
        String counted =
            measure == Measure.EXPOSURES
                ? Axes.ALL
                : slot.cause() != null ? cause(slot.cause()) : cause;
        strand(bySex, slot.sex() != null ? slot.sex() : sex)
            .put(measure, slot.year() != null ? slot.year() : year, band, counted, value, rows);
      }
      if (slot.sex() == null && slot.year() == null && slot.age() == null) {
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
        && (column == columns.year || rows.raw(columns.year).isEmpty())
        && Synonyms.meansAll(text);
  }

  private double value(TidyColumns.Slot slot, Measure measure) {
    double value = rows.amount(slot.column());
    if (measure == Measure.RATES && value > HIGHEST_RATE) {
      throw rows.badCell(
          slot.column(),
          "is too high for a death rate",
          "Give deaths per person-year, not per thousand or per 100,000.");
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
    if (columns.measure >= 0) {
      return Synonyms.measure(rows.raw(columns.measure))
          .orElseThrow(
              () ->
                  rows.badCell(
                      columns.measure, "is not a measure", "Write deaths, exposure or mx."));
    }
    if (usualMeasure == null) {
      usualMeasure =
          Synonyms.measureIn(table.title())
              .or(() -> Synonyms.measureIn(table.sheet().caption()))
              .or(() -> Optional.of(Measure.DEATHS).filter(deaths -> columns.cause >= 0))
              .orElseThrow(
                  () ->
                      table.error(
                          "nothing says whether the numbers are deaths, exposures or rates.",
                          "Add a column 'measure', or put one of those words in a title row or in the name of the file or sheet."));
      ledger
          .warnings()
          .add(table.sheet().name() + ": its numbers were read as " + usualMeasure + ".");
    }
    return usualMeasure;
  }

  private String cause(String written) {
    String cause = causes.get(written);
    if (cause == null) {
      boolean needed = columns.measure < 0 || measure() != Measure.EXPOSURES;
      if (written.isEmpty() && !needed) {
        return Axes.ALL;
      }
      if (written.isEmpty()) {
        throw rows.badCell(
            columns.cause, "is not a cause", "Name the cause in every row, or write 'all'.");
      }
      cause =
          Synonyms.meansAll(written)
              ? Axes.ALL
              : spelling("cause", Labels.composed(Formulas.unguard(written)));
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
    String key = rows.raw(columns.population);
    for (int i = 0; i < columns.dimensions.size(); i++) {
      key = key + "\n" + rows.raw(columns.dimensions.get(i));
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
    for (int column : columns.dimensions) {
      levels.put(table.header().name(column), label(column));
    }
    return (columns.population < 0
            ? Population.UNNAMED
            : Population.named(label(columns.population)))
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
