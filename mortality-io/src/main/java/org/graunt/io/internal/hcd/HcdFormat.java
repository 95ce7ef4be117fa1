package org.graunt.io.internal.hcd;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Span;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.format.Tabulator;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** The Human Cause-of-Death Data: deaths, rates per million and exposures, with ages across. */
public final class HcdFormat implements Format {
  private static final String COMPANION =
      "HCD's exposures (COUNTRY_e.csv) or rates (COUNTRY_m_...csv), or HMD's Exposures file";
  private static final double LOWEST_COUNT = -5;

  /** Per million. */
  private static final double LOWEST_RATE = -100;

  @Override
  public boolean recognises(Header header) {
    return header.has("country", "year", "sex", "agf");
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    String prefix = prefix(table);
    Measure measure =
        prefix.equals("d")
            ? Measure.DEATHS
            : prefix.equals("m") ? Measure.RATES : Measure.EXPOSURES;
    Tabulator cells =
        new Tabulator(
            new Origin(table.sheet().name(), "HCD", COMPANION, false),
            ledger,
            table.header().has("list") && isLettered(table) ? Nesting.UNKNOWN : Nesting.NONE);
    try (TableReader rows = table.open()) {
      Fields fields = new Fields(rows, ledger, table.sheet().name());
      int country = rows.require("country");
      int year = rows.require("year");
      int sex = rows.require("sex");
      int ageFormat = rows.require("agf");
      int cause = measure == Measure.EXPOSURES ? -1 : rows.require("cause");
      int list = cause < 0 ? -1 : rows.require("list");
      Map<Integer, Map<AgeLabel, Integer>> layouts = new HashMap<>();
      Map<String, String> names = new HashMap<>();
      Map<String, Population> countries = new HashMap<>();
      while (rows.next()) {
        Tabulator.Strand strand =
            cells.strand(
                countries.computeIfAbsent(
                    Labels.fold(rows.text(country)), key -> country(rows, country)),
                fields.sex(sex));
        String name =
            cause < 0
                ? Axes.ALL
                : names.computeIfAbsent(
                    rows.raw(list) + " " + rows.raw(cause),
                    key -> cause(rows, list, cause, ledger));
        int calendarYear = fields.year(year);
        layouts
            .computeIfAbsent(rows.whole(ageFormat), format -> columns(rows, ageFormat, prefix))
            .forEach(
                (age, column) -> {
                  double value = value(rows, column, measure, table, ledger);
                  if (cause < 0) {
                    strand.putOnce(measure, calendarYear, age, value, rows);
                  } else {
                    strand.put(measure, calendarYear, age, name, value, rows);
                  }
                });
      }
      rows.warnings().forEach(ledger.warnings()::add);
    }
    explain(table, prefix, measure, ledger);
    cells.finish();
  }

  /** HCD's reconstruction of old series leaves a few values just below zero. */
  private static double value(
      TableReader rows, int column, Measure measure, Layout table, Ledger ledger) {
    double value = rows.number(column);
    if (value < 0
        && measure != Measure.EXPOSURES
        && value >= (measure == Measure.RATES ? LOWEST_RATE : LOWEST_COUNT)) {
      ledger
          .warnings()
          .count(
              table.sheet().name()
                  + ": "
                  + Warnings.TALLY
                  + " values just below zero were set to 0.",
              1);
      return 0;
    }
    return (value < 0 ? rows.amount(column) : value) / (measure == Measure.RATES ? 1e6 : 1);
  }

  private static void explain(Layout table, String prefix, Measure measure, Ledger ledger) {
    String file = table.sheet().name();
    Map<String, String> roles =
        Map.of(
            "country",
            "population",
            "year",
            "year",
            "sex",
            "sex",
            "cause",
            "cause",
            "total",
            "ignored");
    table.header().keys().stream()
        .filter(roles::containsKey)
        .forEach(
            key -> ledger.explainColumn(file, key, roles.getOrDefault(key, ""), "HCD's layout"));
    ledger.explainColumn(
        file,
        prefix + "0",
        measure.toString(),
        "so are the columns after it, up to the open band that 'agf' gives");
    if (measure != Measure.EXPOSURES) {
      ledger.explain(file, "total        the rows of cause 0, or of a letter and 000");
    }
  }

  /**
   * Which of the current codes are totals is checked against the numbers, as no list of them is at
   * hand.
   */
  private static boolean isLettered(Layout table) {
    try (TableReader rows = table.open()) {
      return rows.next() && !rows.looksNumeric(rows.find("cause"));
    }
  }

  private static String prefix(Layout table) {
    return Stream.of("d", "m", "e")
        .filter(letter -> table.header().has(letter + "85p"))
        .findFirst()
        .orElseThrow(
            () ->
                table.error(
                    "this HCD file has no columns of deaths, rates or exposures up to 85+.",
                    "Give a d, m or e file with all its columns."));
  }

  private static Population country(TableReader rows, int column) {
    if (rows.raw(column).isEmpty()) {
      throw rows.badCell(column, "names no country", "Fill the column in every row.");
    }
    return Population.named(rows.text(column));
  }

  /** Returns the columns that cover all ages once. The other open bands overlap them. */
  private static Map<AgeLabel, Integer> columns(TableReader rows, int ageFormat, String prefix) {
    int format = rows.whole(ageFormat);
    if (format < 1 || format > 4) {
      throw rows.badCell(
          ageFormat,
          "is not one of HCD's age formats",
          "They are 1 to 4, for open bands from 85+ to 100+.");
    }
    int open = 80 + 5 * format;
    Map<AgeLabel, Integer> columns = new LinkedHashMap<>();
    for (int first = 0; first < open; ) {
      int next = first == 0 ? 1 : first / 5 * 5 + 5;
      columns.put(new AgeLabel(first, next - 1, false), rows.require(prefix + first));
      first = next;
    }
    columns.put(new AgeLabel(open, Span.OPEN, false), rows.require(prefix + open + "p"));
    return columns;
  }

  private static String cause(TableReader rows, int list, int cause, Ledger ledger) {
    String code = rows.raw(cause).toUpperCase(Locale.ROOT);
    if (code.matches("[A-Z]\\d{3}")) {
      return code.endsWith("000") ? Axes.ALL : ledger.define(HcdCauses.lettered(code));
    }
    int number = rows.whole(cause);
    if (number == 0) {
      return Axes.ALL;
    }
    return ledger.define(
        HcdCauses.numbered(Labels.key(rows.raw(list)), number)
            .orElseThrow(
                () ->
                    rows.badCell(
                        cause,
                        "is not in HCD's "
                            + Labels.quote(rows.raw(list))
                            + " list as Graunt knows it",
                        "Use the short list of 16 causes or the intermediate one of 104.")));
  }
}
