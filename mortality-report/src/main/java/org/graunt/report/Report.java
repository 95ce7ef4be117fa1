package org.graunt.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;

/**
 * Writes the report: first any failed checks, then the answer, then the warnings, then the detail.
 */
public final class Report {
  private static final List<String> SCRIPTS =
      List.of("data.js", "charts.js", "views.js", "page.js");

  private Report() {}

  /**
   * Writes one self-contained page.
   *
   * @param facts what was run, as labels and values in the order in which to show them
   */
  public static void write(Findings findings, Map<String, String> facts, Writer out)
      throws IOException {
    PageData data = new PageData(findings);
    List<String> failed =
        findings.warnings().stream()
            .filter(text -> text.startsWith(Rows.Check.FAILED))
            .map(text -> text.substring(Rows.Check.FAILED.length()))
            .toList();
    List<String> warnings =
        findings.warnings().stream().filter(text -> !text.startsWith(Rows.Check.FAILED)).toList();
    Map<String, Object> page =
        Map.of(
            "facts",
            facts.entrySet().stream()
                .map(fact -> Map.of("label", fact.getKey(), "value", fact.getValue()))
                .toList(),
            "headlines",
            Headlines.of(findings, data.populations()),
            "failed",
            failed,
            "failedCount",
            failed.size(),
            "warnings",
            warnings,
            "warningCount",
            warnings.size(),
            "style",
            resource("report.css"),
            "library",
            resource("echarts/echarts.min.js"),
            "data",
            (Mustache.Lambda) (fragment, writer) -> data.write(writer),
            "scripts",
            SCRIPTS.stream().map(Report::resource).toList());
    Mustache.compiler()
        .zeroIsFalse(true)
        .emptyStringIsFalse(true)
        .compile(resource("report.mustache"))
        .execute(page, out);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
