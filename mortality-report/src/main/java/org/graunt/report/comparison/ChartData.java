package org.graunt.report.comparison;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.table.ComparisonRows.Figure;
import org.graunt.api.table.ComparisonRows.Improvement;
import org.graunt.api.table.ComparisonRows.Measure;
import org.graunt.api.table.Findings;

/**
 * The series that the page's script draws, as JSON: a list of strata, each with its lines and its
 * maps.
 */
final class ChartData {
  /** More would not fit in a page that can be sent by mail. */
  static final int MOST_STRATA = 24;

  /** Years of life are written in hundredths, and improvements in hundredths of a per cent. */
  private static final int HUNDREDTHS = 100;

  private final Map<String, List<Improvement>> improvements;
  private final Map<String, List<Figure>> expectancies;

  ChartData(Findings findings) {
    this.improvements =
        group(findings.rows(Improvement.class), row -> row.population() + ", " + row.sex());
    this.expectancies =
        group(
            findings.rows(Figure.class).filter(row -> row.measure() == Measure.PERIOD_EXPECTANCY),
            row -> row.population() + ", " + row.sex());
  }

  private static <R, K> Map<K, List<R>> group(Stream<R> rows, Function<R, K> key) {
    return rows.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  boolean isCut() {
    return improvements.size() > MOST_STRATA;
  }

  String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (Map.Entry<String, List<Improvement>> stratum :
          improvements.entrySet().stream().limit(MOST_STRATA).toList()) {
        json.writeStartObject();
        json.writeStringField("name", stratum.getKey());
        json.writeArrayFieldStart("lines");
        for (List<Figure> line :
            group(
                    expectancies.getOrDefault(stratum.getKey(), List.of()).stream(),
                    row -> List.of(row.model(), row.age()))
                .values()) {
          line(line, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("maps");
        for (List<Improvement> map :
            group(stratum.getValue().stream(), Improvement::model).values()) {
          map(map, json);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    return text.toString();
  }

  private static void line(List<Figure> years, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("model", years.get(0).model());
    json.writeStringField("age", years.get(0).age());
    json.writeNumberField("firstYear", Integer.parseInt(years.get(0).year()));
    numbers("values", years.stream().map(Figure::value), json);
    numbers("lower", years.stream().map(Figure::lower), json);
    numbers("upper", years.stream().map(Figure::upper), json);
    json.writeEndObject();
  }

  /** The cells run through all ages of one year, and then the next. */
  private static void map(List<Improvement> cells, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("model", cells.get(0).model());
    json.writeNumberField("firstYear", cells.get(0).year());
    String[] ages =
        cells.stream().map(cell -> cell.age().toString()).distinct().toArray(String[]::new);
    json.writeFieldName("ages");
    json.writeArray(ages, 0, ages.length);
    numbers("values", cells.stream().map(cell -> 100 * cell.improvement()), json);
    json.writeEndObject();
  }

  private static void numbers(String name, Stream<Double> values, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values.toList()) {
      if (Double.isFinite(value)) {
        json.writeNumber(Math.round(HUNDREDTHS * value));
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }
}
