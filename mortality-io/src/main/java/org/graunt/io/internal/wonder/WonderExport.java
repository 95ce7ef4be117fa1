package org.graunt.io.internal.wonder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** The rows of a WONDER export, with each grouping column as a numbered list of levels. */
final class WonderExport {
  /** Stands for a count from 1 to 9. */
  static final double SUPPRESSED = -1;

  /** Stands, in a row of totals, for a dimension that is summed over. */
  static final int SUMMED = -1;

  /** What a dimension divides. */
  enum Role {
    POPULATION,
    SEX,
    YEAR,
    AGE,
    CAUSE
  }

  /** A column that the query groups by, with its column of codes. */
  static final class Dimension {
    final String name;
    final Role role;
    final int column;
    final int codeColumn;
    final List<String> labels = new ArrayList<>();
    final List<String> codes = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();

    Dimension(String name, Role role, int column, int codeColumn) {
      this.name = name;
      this.role = role;
      this.column = column;
      this.codeColumn = codeColumn;
    }
  }

  /** A row, with its level in each dimension. */
  record Row(int[] levels, double deaths, double people, long line) {}

  final Layout table;
  final List<Dimension> dimensions = new ArrayList<>();
  final List<Row> details = new ArrayList<>();
  final List<Row> totals = new ArrayList<>();
  final WonderQuery query;

  /** What the labels of years, sexes and ages mean. */
  final Map<String, Integer> years = new HashMap<>();

  final Map<String, Sex> sexes = new HashMap<>();
  final Map<String, AgeLabel> ages = new HashMap<>();

  WonderExport(Layout table, Ledger ledger) {
    this.table = table;
    findDimensions(table.header());
    try (TableReader rows = table.open()) {
      Fields fields = new Fields(rows, ledger, table.sheet().name());
      int deaths = rows.require("Deaths");
      int people = rows.find("Population");
      while (rows.next()) {
        ledger.reserve(8L + dimensions.size(), table.sheet().name());
        int[] levels =
            dimensions.stream().mapToInt(dimension -> level(dimension, rows, fields)).toArray();
        Row row =
            new Row(
                levels,
                isWord(rows, deaths, "suppressed") ? SUPPRESSED : number(rows, deaths),
                number(rows, people),
                rows.line());
        boolean isTotal = IntStream.of(levels).anyMatch(level -> level == SUMMED);
        if (isTotal && table.header().has("notes") && !isWord(rows, rows.find("notes"), "total")) {
          throw rows.error(
              "a grouping column is empty in a row that is no total.", "Export the file again.");
        }
        (isTotal ? totals : details).add(row);
      }
      query = new WonderQuery(List.copyOf(rows.notes()));
      rows.encodingWarning().ifPresent(ledger.warnings()::add);
    }
  }

  private static boolean isWord(TableReader rows, int column, String... keys) {
    return !rows.raw(column).isEmpty()
        && Character.isLetter(rows.raw(column).charAt(0))
        && List.of(keys).contains(Labels.key(rows.raw(column)));
  }

  private static double number(TableReader rows, int column) {
    return isWord(rows, column, "notapplicable", "notavailable", "suppressed")
        ? Double.NaN
        : rows.count(column);
  }

  private void findDimensions(Header header) {
    for (int column = 0; column < header.size(); column++) {
      String key = header.keys().get(column);
      boolean isCode =
          key.endsWith("code") && header.has(key.substring(0, key.length() - "code".length()));
      int codeColumn = header.find(key + "code");
      Role role = roleOf(key, header.name(column));
      if (!isCode && (codeColumn >= 0 || role != Role.POPULATION || key.endsWith("code"))) {
        dimensions.add(new Dimension(header.name(column), role, table.unique(column), codeColumn));
      }
    }
    if (dimensions.stream().noneMatch(dimension -> dimension.role == Role.AGE)) {
      throw table.error(
          "this WONDER export has no ages.",
          "Export it again, with age groups under \"Group Results By\".");
    }
  }

  private Role roleOf(String key, String name) {
    if (key.matches("(month|weekday|mmwr|infantage).*")) {
      throw table.error(
          "this WONDER export is grouped by " + Labels.quote(name) + ".",
          "Export it again by calendar years, and by ages in years.");
    }
    if (key.matches("(mcd|multiplecause).*")) {
      throw table.error(
          "this WONDER export is grouped by multiple causes, so a death can stand in several rows.",
          "Export it again by the underlying cause (UCD).");
    }
    if (key.matches("sex|gender|year")) {
      return key.equals("year") ? Role.YEAR : Role.SEX;
    }
    return key.matches(".*(agegroups?|yearages)")
        ? Role.AGE
        : key.matches(".*(icd|cause|injury|drugalcohol).*") ? Role.CAUSE : Role.POPULATION;
  }

  private int level(Dimension dimension, TableReader rows, Fields fields) {
    String label = rows.text(dimension.column);
    if (label.isEmpty()) {
      return SUMMED;
    }
    Integer known = dimension.positions.get(label);
    if (known != null) {
      return known;
    }
    Integer respelt = dimension.positions.get(Labels.fold(label));
    dimension.positions.put(label, respelt == null ? dimension.labels.size() : respelt);
    if (respelt != null) {
      return respelt;
    }
    dimension.positions.put(Labels.fold(label), dimension.labels.size());
    dimension.labels.add(label);
    dimension.codes.add(rows.text(dimension.codeColumn));
    switch (dimension.role) {
      case YEAR -> years.put(label, fields.year(dimension.column));
      case SEX -> sexes.put(label, fields.sex(dimension.column));
      case AGE -> ages.put(label, fields.age(dimension.column).exact());
      default -> {}
    }
    return dimension.labels.size() - 1;
  }
}
