package org.graunt.io.internal.hmd;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Tabulator;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;

/** HMD's weekly series, the Short-Term Mortality Fluctuations, summed to whole years. */
public final class WeeklyFormat implements Format {
  private static final int WEEKS = 52;

  private record Year(String country, Sex sex, int year) {}

  /** The sums of one year. A week without deaths has a rate of 0, which shows no exposure. */
  private static final class Sums {
    final BitSet weeks = new BitSet();
    final double[] deaths;
    final double[] lived;
    final int[] weeksLived;

    Sums(int ages) {
      deaths = new double[ages];
      lived = new double[ages];
      weeksLived = new int[ages];
    }

    void add(int age, double count, double rate) {
      deaths[age] += count;
      if (rate > 0 && count > 0) {
        lived[age] += count / rate;
        weeksLived[age]++;
      }
    }

    double exposure(int age) {
      return lived[age] / weeksLived[age] * weeks.cardinality();
    }
  }

  @Override
  public boolean recognises(Header header) {
    return header.has("countrycode", "year", "week", "sex");
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    String file = table.sheet().name();
    List<Integer> columns =
        IntStream.range(0, table.header().size())
            .filter(column -> band(table, column).isPresent())
            .boxed()
            .toList();
    int ages = columns.size() / 2;
    if (ages == 0
        || IntStream.range(0, ages)
            .anyMatch(
                age ->
                    !band(table, columns.get(age)).equals(band(table, columns.get(ages + age))))) {
      throw table.error(
          "this weekly file does not have deaths and then rates under the same ages.",
          "Give HMD's STMF output file with all its columns.");
    }
    IntStream.range(0, 2 * ages)
        .forEach(
            i ->
                ledger.explainColumn(
                    file,
                    table.header().name(columns.get(i)),
                    i < ages ? "deaths" : "rate",
                    "the layout of HMD's weekly series"));
    Tabulator cells =
        new Tabulator(
            new Origin(file, "HMD's weekly series", "HMD's Exposures file", false), ledger);
    try (TableReader rows = table.open()) {
      sum(rows, columns, new Fields(rows, ledger, file))
          .forEach(
              (year, sums) -> {
                if (sums.weeks.nextClearBit(1) <= WEEKS) {
                  ledger
                      .warnings()
                      .year(
                          file
                              + ": "
                              + year.country
                              + " lacks some weeks of "
                              + Warnings.TALLY
                              + ", which were left out.",
                          year.year);
                  return;
                }
                Tabulator.Strand strand = cells.strand(Population.named(year.country), year.sex);
                for (int age = 0; age < ages; age++) {
                  AgeLabel band = band(table, columns.get(age)).orElseThrow();
                  strand.putOnce(Measure.DEATHS, year.year, band, sums.deaths[age], rows);
                  strand.putOnce(Measure.EXPOSURES, year.year, band, sums.exposure(age), rows);
                }
              });
    }
    if (!cells.finish()) {
      throw table.error("no year has all of its weeks.", "Give at least one whole year.");
    }
    ledger
        .warnings()
        .add(
            file
                + ": weeks were summed to years of 52 or 53 weeks, whose exposures are the deaths over the rates.");
  }

  /** The file of all countries writes the ages 0-14 as D0_14 and R0_14, and 85+ as D85p. */
  private static Optional<AgeLabel> band(Layout table, int column) {
    String name =
        table
            .header()
            .name(column)
            .replaceFirst("^[DR](?=\\d)", "")
            .replaceFirst("(?<=\\d)p$", "+");
    return AgeLabel.parse(name).filter(age -> age.first() >= 0);
  }

  private static Map<Year, Sums> sum(TableReader rows, List<Integer> columns, Fields fields) {
    int ages = columns.size() / 2;
    int country = rows.require("countrycode");
    int sex = rows.require("sex");
    int year = rows.require("year");
    int week = rows.require("week");
    Map<Year, Sums> years = new LinkedHashMap<>();
    while (rows.next()) {
      Sums sums =
          years.computeIfAbsent(
              new Year(
                  rows.text(country).toUpperCase(Locale.ROOT), fields.sex(sex), fields.year(year)),
              key -> new Sums(ages));
      int number = rows.whole(week);
      if (number < 1 || number > WEEKS + 1 || sums.weeks.get(number)) {
        throw rows.badCell(
            week,
            "is no week, or stands twice in its year",
            "Give each of the weeks 1 to 53 at most once.");
      }
      sums.weeks.set(number);
      for (int age = 0; age < ages; age++) {
        sums.add(age, rows.amount(columns.get(age)), rows.amount(columns.get(ages + age)));
      }
    }
    return years;
  }
}
