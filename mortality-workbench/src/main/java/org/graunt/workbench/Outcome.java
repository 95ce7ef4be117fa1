package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.graunt.report.Report;
import org.graunt.study.Results;

/** The results of a study's text, in the forms in which the page gets them. */
record Outcome(String text, Results results) {
  private static final Set<String> SMALL_TABLES = Set.of("drivers", "totals", "partial-data");

  /**
   * Returns what the cards and the chart of life expectancy need, for a preview or a pin. Of the
   * cohorts, that is those of the first projected year.
   */
  static RawValue brief(Results results) {
    Set<Integer> starts =
        results.projection().stream()
            .flatMap(projection -> projection.outlooks().stream())
            .map(outlook -> outlook.observedYears().last() + 1)
            .collect(Collectors.toSet());
    List<Table<?>> tables = new ArrayList<>();
    for (Table<?> table : results.findings().tables()) {
      if (table.rowType() == Rows.LifeExpectancy.class) {
        tables.add(
            Table.of(
                table.name(),
                Rows.LifeExpectancy.class,
                table
                    .rows()
                    .map(Rows.LifeExpectancy.class::cast)
                    .filter(row -> row.basis() == Rows.Basis.PERIOD || starts.contains(row.year()))
                    .toList()));
      } else if (SMALL_TABLES.contains(table.name())) {
        tables.add(table);
      }
    }
    return data(new Findings(tables, List.of()));
  }

  private static RawValue data(Findings findings) {
    StringWriter json = new StringWriter();
    try {
      Report.writeData(findings, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new RawValue(json.toString());
  }

  ObjectNode event() {
    ObjectNode event = Json.event("result").putRawValue("data", data(results.findings()));
    ArrayNode failed = event.putArray("failed");
    ArrayNode warnings = event.putArray("warnings");
    for (String warning : results.findings().warnings()) {
      if (warning.startsWith(Rows.Check.FAILED)) {
        failed.add(warning.substring(Rows.Check.FAILED.length()));
      } else {
        warnings.add(warning);
      }
    }
    return event;
  }

  void writeReport(OutputStream out) throws IOException {
    Writer page = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Report.write(results.findings(), results.facts(), page);
    page.flush();
  }

  /** Writes a zip of the tables, the report and the study. */
  void writeArchive(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    Results all = results.with("report.html", this::writeReport).withEditable("study.yaml", text);
    for (Map.Entry<String, Results.Content> file : all.files().entrySet()) {
      zip.putNextEntry(new ZipEntry(file.getKey()));
      file.getValue().writeTo(zip);
    }
    zip.finish();
  }
}
