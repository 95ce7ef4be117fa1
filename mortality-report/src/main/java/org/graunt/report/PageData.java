package org.graunt.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The tables as the page's script reads them: large ones as packed cubes, and the rest row by row.
 */
final class PageData {
  /** More would not fit in a page that can be sent by mail. */
  private static final int MOST_POPULATIONS = 12;

  private static final int MOST_ROWS = 12_000;
  private static final int MOST_POLICIES = 200;

  /** Too large to carry, and of no use without a spreadsheet. */
  private static final Set<String> LEFT_OUT =
      Set.of("life-table", "net-rates", "simulated-rates", "simulated-indices");

  /** The tables in years of life expectancy, which mean nothing for partial data. */
  private static final Set<String> IN_YEARS_OF_LIFE =
      Set.of("life-expectancy", "fitted-life-expectancy", "gains", "drivers", "decomposition");

  private static final List<String> STRATUM = List.of("population", "sex");
  private static final List<String> SCENARIO = List.of("population", "sex", "scenario");
  private static final List<String> CELL = List.of("year", "age", "cause");
  private static final List<String> EXPECTANCY = List.of("year", "age", "basis");
  private static final List<String> ESTIMATE = List.of("value", "lower", "upper");

  /** The budgets add up to 3 million values, or 8 MB. */
  private static final Map<String, Cube.Shape> CUBES =
      Map.of(
          "rates",
          new Cube.Shape(
              SCENARIO, CELL, List.of("rate", "lower", "upper"), Cube.Code.RELATIVE, 1_500_000),
          "fitted",
          new Cube.Shape(STRATUM, CELL, List.of("fitted", "residual"), Cube.Code.RELATIVE, 500_000),
          "observed",
          new Cube.Shape(STRATUM, CELL, List.of("rate"), Cube.Code.RELATIVE, 100_000),
          "life-expectancy",
          new Cube.Shape(SCENARIO, EXPECTANCY, ESTIMATE, Cube.Code.HUNDREDTHS, 400_000),
          "gains",
          new Cube.Shape(SCENARIO, EXPECTANCY, ESTIMATE, Cube.Code.RELATIVE, 200_000),
          "improvement",
          new Cube.Shape(
              STRATUM,
              List.of("year", "age", "scenario"),
              List.of("improvement"),
              Cube.Code.RELATIVE,
              100_000),
          "decomposition",
          new Cube.Shape(
              List.of("population", "sex", "comparison"),
              CELL,
              List.of("contribution"),
              Cube.Code.RELATIVE,
              100_000),
          "risk-transfer",
          new Cube.Shape(
              List.of("population", "sex", "year"),
              List.of("age", "from", "to"),
              List.of("transfer"),
              Cube.Code.RELATIVE,
              100_000));

  private final Findings findings;
  private final Set<String> populations = new LinkedHashSet<>();
  private final Map<String, Cube> cubes = new LinkedHashMap<>();
  private final Set<List<Object>> partial = new HashSet<>();
  private final Headlines headlines;
  private boolean hasMorePopulations;

  PageData(Findings findings) {
    this.findings = findings;
    findings
        .rows(Rows.Partial.class)
        .forEach(row -> partial.add(List.of(row.population(), row.sex().toString())));
    this.headlines = new Headlines(findings);
    for (Table<?> table : findings.tables()) {
      Cube.Shape shape = CUBES.get(table.name());
      if (shape != null) {
        Cube cube = new Cube(shape, table.columns(), key -> isShown(table, key, 0));
        (table.name().equals("life-expectancy") ? headlines.watched(table, this::admits) : table)
            .send(cube);
        cubes.put(table.name(), cube);
      }
    }
  }

  Headlines headlines() {
    return headlines;
  }

  private Stream<List<Object>> shown(Table<?> table) {
    int column = table.columns().indexOf("population");
    return table.cells().filter(row -> isShown(table, row, column));
  }

  /** Judges a row or a key, given which of its cells names the population, if any does. */
  private boolean isShown(Table<?> table, List<Object> cells, int population) {
    boolean hides = !partial.isEmpty() && IN_YEARS_OF_LIFE.contains(table.name());
    return (population < 0 || admits(cells.get(population).toString()))
        && !(hides && partial.contains(List.of(cells.get(0), cells.get(1).toString())));
  }

  private boolean admits(String population) {
    if (populations.contains(population)
        || (population.equals(Axes.ALL) && !populations.isEmpty())) {
      return true;
    }
    if (populations.size() < MOST_POPULATIONS) {
      populations.add(population);
    }
    hasMorePopulations |= !populations.contains(population);
    return populations.contains(population);
  }

  /** Writes JSON that is safe inside a script element. */
  void write(Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json =
        factory.createGenerator(out).setCharacterEscapes(new MarkupEscapes())) {
      json.writeStartObject();
      json.writeBooleanField("hasMorePopulations", hasMorePopulations);
      headlines.write(json);
      json.writeObjectFieldStart("cubes");
      for (Map.Entry<String, Cube> cube : cubes.entrySet()) {
        json.writeFieldName(cube.getKey());
        cube.getValue().write(headlines.keyYears(), json);
      }
      json.writeEndObject();
      json.writeObjectFieldStart("tables");
      for (Table<?> table : findings.tables()) {
        if (!cubes.containsKey(table.name()) && !LEFT_OUT.contains(table.name())) {
          json.writeFieldName(table.name());
          writeRows(table, json);
        }
      }
      json.writeEndObject();
      json.writeEndObject();
    }
  }

  /**
   * Writes each text once, in a list, and a cell with that text as its position there in brackets.
   */
  private void writeRows(Table<?> table, JsonGenerator json) throws IOException {
    int policy = table.columns().indexOf("policy");
    AtomicInteger seen = new AtomicInteger();
    List<List<Object>> rows = new ArrayList<>();
    shown(table)
        .forEach(
            row -> {
              int number = seen.getAndIncrement();
              if (policy < 0
                  ? number < MOST_ROWS
                  : number < MOST_POLICIES || row.get(policy).equals(Axes.ALL)) {
                rows.add(row);
              }
            });
    Labels texts = new Labels();
    json.writeStartObject();
    json.writeBooleanField("isCut", seen.get() > rows.size());
    Labels.write(json, "columns", table.columns());
    json.writeArrayFieldStart("rows");
    for (List<Object> row : rows) {
      json.writeStartArray();
      for (Object cell : row) {
        writeCell(cell, texts, json);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    Labels.write(json, "texts", texts.all());
    json.writeEndObject();
  }

  private static void writeCell(Object cell, Labels texts, JsonGenerator json) throws IOException {
    if (cell instanceof Integer whole) {
      json.writeNumber(whole);
    } else if (!(cell instanceof Number number)) {
      json.writeArray(new int[] {texts.positionOf(cell)}, 0, 1);
    } else if (!Double.isFinite(number.doubleValue())) {
      json.writeNull();
    } else if (Math.abs(number.doubleValue()) < 1e4) {
      json.writeNumber(number.floatValue());
    } else {
      json.writeNumber(Math.rint(number.doubleValue() * 100) / 100);
    }
  }

  /**
   * Escapes the one character with which text could end the script element or open a comment in it.
   */
  private static final class MarkupEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
