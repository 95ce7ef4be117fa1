package org.graunt.io.internal.hmd;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.format.Tabulator;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;

/** The Human Mortality Database's period files, and national databases in their layout. */
public final class HmdFormat implements Format {
  private static final Set<String> COLUMNS =
      Set.of("", "year", "age", "female", "male", "total", "cohort", "openinterval");

  @Override
  public boolean recognises(Header header) {
    return header.has("year", "age")
        && (header.has("mx", "qx", "lx")
            || header.has("female1", "female2")
            || (header.find("female", "male") >= 0 && COLUMNS.containsAll(header.keys())));
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    HmdTitle title = new HmdTitle(table, ledger);
    if (table.header().has("cohort") || table.title().toLowerCase(Locale.ROOT).contains("cohort")) {
      throw table.error(
          "this HMD file is by birth cohort or Lexis triangle.",
          "Download the period files, 1x1 or 5x1.");
    }
    Tabulator cells =
        new Tabulator(
            new Origin(
                table.sheet().name(),
                "HMD",
                "HMD's Exposures or Mx file for the same country",
                false),
            ledger);
    try (TableReader rows = table.open()) {
      Reading reading = new Reading(table, title, rows, cells, ledger);
      if (table.header().has("mx")) {
        reading.lifeTable();
      } else if (table.header().has("female1")) {
        reading.bothEnds();
      } else if (title.countsPeople()) {
        reading.januaryPopulations();
      } else {
        reading.bySex(title.measure());
      }
      rows.warnings().forEach(ledger.warnings()::add);
    }
    cells.finish();
  }

  /** One pass over one file. */
  private static final class Reading {
    private final Layout table;
    private final HmdTitle title;
    private final TableReader rows;
    private final Tabulator cells;
    private final Ledger ledger;
    private final Fields fields;
    private final int yearColumn;
    private final int ageColumn;
    private final int openColumn;
    private final Map<Sex, Integer> sexColumns = new LinkedHashMap<>();

    private record Count(Sex sex, int year, AgeLabel age) {}

    Reading(Layout table, HmdTitle title, TableReader rows, Tabulator cells, Ledger ledger) {
      this.table = table;
      this.title = title;
      this.rows = rows;
      this.cells = cells;
      this.ledger = ledger;
      this.fields = new Fields(rows, ledger, table.sheet().name());
      this.yearColumn = rows.require("year");
      this.ageColumn = rows.require("age");
      this.openColumn = rows.find("openinterval");
      explain(yearColumn, "year");
      explain(ageColumn, "age");
      Stream.of(Sex.values())
          .filter(sex -> rows.find(sex.toString()) >= 0)
          .forEach(sex -> sexColumns.put(sex, rows.find(sex.toString())));
    }

    private void explain(int column, Object role) {
      ledger.explainColumn(
          table.sheet().name(), table.header().name(column), role.toString(), "HMD's layout");
    }

    /** R's HMDHFDplus gives the people at a year's start as Female1, and at its end as Female2. */
    void bothEnds() {
      List<Sex> sexes =
          Stream.of(Sex.values()).filter(sex -> table.header().has(sex + "1", sex + "2")).toList();
      List<int[]> ends =
          sexes.stream()
              .map(sex -> new int[] {rows.require(sex + "1"), rows.require(sex + "2")})
              .toList();
      ends.stream().flatMapToInt(IntStream::of).forEach(column -> explain(column, "people"));
      while (rows.next()) {
        for (int i = 0; i < sexes.size(); i++) {
          double mean = (rows.amount(ends.get(i)[0]) + rows.amount(ends.get(i)[1])) / 2;
          cells
              .strand(title.population(), sexes.get(i))
              .putOnce(Measure.EXPOSURES, year(), fields.age(ageColumn, openColumn), mean, rows);
        }
      }
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + " holds populations at the two ends of each year. Each exposure is their mean.");
    }

    /** A year in which the territory changed stands twice: 1959- before and 1959+ after. */
    private boolean isMarked(char sign) {
      return rows.raw(yearColumn).length() == 5
          && rows.raw(yearColumn).charAt(4) == sign
          && rows.raw(yearColumn).matches("\\d{4}.");
    }

    private int year() {
      return isMarked('-') || isMarked('+')
          ? Integer.parseInt(rows.raw(yearColumn).substring(0, 4))
          : fields.year(yearColumn);
    }

    private boolean nextInNewTerritory() {
      while (rows.next()) {
        if (!isMarked('-')) {
          return true;
        }
        ledger
            .warnings()
            .year(
                table.sheet().name()
                    + ": the territory changed in "
                    + Warnings.TALLY
                    + ". The figures for the new territory were kept.",
                year());
      }
      return false;
    }

    void bySex(Measure measure) {
      sexColumns.values().forEach(column -> explain(column, measure));
      Map<Integer, Tabulator.Strand> strands = new LinkedHashMap<>();
      sexColumns.forEach(
          (sex, column) -> strands.put(column, cells.strand(title.population(), sex)));
      while (nextInNewTerritory()) {
        int year = year();
        AgeLabel age = fields.age(ageColumn, openColumn);
        if (age.number() != AgeLabel.TOTAL.number()) {
          strands.forEach(
              (column, strand) -> strand.putOnce(measure, year, age, rows.amount(column), rows));
        }
      }
    }

    /** The columns lx and Lx differ only in case, and person-years come second. */
    void lifeTable() {
      int rate = rows.require("mx");
      int lived = table.header().keys().lastIndexOf("lx");
      int dying = rows.require("qx");
      explain(rate, "rate");
      int sexColumn = table.unique(table.header().find(Synonyms.SEX));
      int country = table.unique(table.header().find(Synonyms.COUNTRY));
      Sex titled = sexColumn < 0 ? title.sex() : Sex.TOTAL;
      while (nextInNewTerritory()) {
        AgeLabel age = fields.age(ageColumn, openColumn);
        AgeLabel band =
            rows.amount(dying) == 1 && age.bare() && age.first() >= 110
                ? new AgeLabel(age.first(), Span.OPEN, false)
                : age;
        Tabulator.Strand strand =
            cells.strand(
                rows.isMissing(country) ? title.population() : Population.named(rows.text(country)),
                sexColumn < 0 ? titled : fields.sex(sexColumn));
        strand.putOnce(Measure.RATES, year(), band, rows.amount(rate), rows);
        if (lived != table.header().find("lx")) {
          strand.putOnce(Measure.LIFE_TABLE_YEARS, year(), band, rows.amount(lived), rows);
        }
      }
    }

    /** A year's exposure is about the mean of the populations on 1 January at its two ends. */
    void januaryPopulations() {
      sexColumns.values().forEach(column -> explain(column, "people"));
      Map<Count, Double> opening = new HashMap<>();
      Map<Count, Double> closing = new HashMap<>();
      while (rows.next()) {
        AgeLabel age = fields.age(ageColumn, openColumn);
        sexColumns.forEach(
            (sex, column) -> {
              if (!isMarked('-')) {
                opening.put(new Count(sex, year(), age), rows.amount(column));
                average(new Count(sex, year(), age), opening, closing);
              }
              if (!isMarked('+')) {
                closing.put(new Count(sex, year() - 1, age), rows.amount(column));
                average(new Count(sex, year() - 1, age), opening, closing);
              }
            });
      }
      ledger
          .warnings()
          .add(
              table.sheet().name()
                  + " holds populations on 1 January. Each exposure is the mean of two of them.");
    }

    private void average(Count count, Map<Count, Double> opening, Map<Count, Double> closing) {
      Double first = opening.get(count);
      Double last = closing.get(count);
      if (first != null && last != null) {
        cells
            .strand(title.population(), count.sex)
            .putOnce(Measure.EXPOSURES, count.year, count.age, (first + last) / 2, rows);
      }
    }
  }
}
