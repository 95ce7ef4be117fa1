package org.graunt.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.report.internal.Assets;

/**
 * Writes the report: first any failed checks, then the answer, then the warnings, then the detail.
 */
public final class Report {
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
            data.headlines().cards(),
            "failed",
            failed,
            "failedCount",
            failed.size(),
            "warnings",
            warnings,
            "warningCount",
            warnings.size(),
            "style",
            Assets.text("report.css"),
            "library",
            Assets.text("echarts/echarts.min.js"),
            "data",
            (Mustache.Lambda) (fragment, writer) -> data.write(writer),
            "script",
            Assets.bundle("page.js"));
    Mustache.compiler()
        .zeroIsFalse(true)
        .emptyStringIsFalse(true)
        .compile(Assets.text("report.mustache"))
        .execute(page, out);
  }

  /**
   * Writes the tables as the JSON that the report's scripts read, for a page that draws the same
   * figures. Its form may change with the {@linkplain #asset scripts}.
   */
  public static void writeData(Findings findings, Writer out) throws IOException {
    new PageData(findings).write(out);
  }

  /**
   * Returns a script or a style sheet of the report by its name, such as {@code charts/lines.js}.
   */
  public static Optional<String> asset(String name) {
    return name.matches("([a-z]+/)?[a-z-]+(\\.min)?\\.(js|css)")
        ? Assets.find(name)
        : Optional.empty();
  }
}
