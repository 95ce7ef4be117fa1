package org.graunt.report.comparison;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.report.internal.Assets;

/**
 * Writes the report of a comparison: its table, life expectancy over time, and heat maps of the
 * improvements.
 */
public final class ComparisonReport {
  private ComparisonReport() {}

  /**
   * Writes one self-contained page.
   *
   * @param facts what was run, as labels and values in the order in which to show them
   */
  public static void write(Findings findings, Map<String, String> facts, Writer out)
      throws IOException {
    List<List<String>> table = ComparisonTable.of(findings);
    List<String> failed =
        findings.warnings().stream()
            .filter(text -> text.startsWith(Rows.Check.FAILED))
            .map(text -> text.substring(Rows.Check.FAILED.length()))
            .toList();
    List<String> warnings =
        findings.warnings().stream().filter(text -> !text.startsWith(Rows.Check.FAILED)).toList();
    ChartData charts = new ChartData(findings);
    Map<String, Object> page = new HashMap<>();
    page.put(
        "facts",
        facts.entrySet().stream()
            .map(fact -> Map.of("label", fact.getKey(), "value", fact.getValue()))
            .toList());
    page.put("heading", table.get(0));
    page.put("rows", table.stream().skip(1).map(row -> Map.of("cells", row)).toList());
    page.put("failed", failed);
    page.put("hasFailed", !failed.isEmpty());
    page.put("warnings", warnings);
    page.put("hasWarnings", !warnings.isEmpty());
    page.put("isCut", charts.isCut());
    page.put("mostStrata", ChartData.MOST_STRATA);
    page.put("data", charts.json());
    page.put("style", Assets.text("report.css"));
    page.put("library", Assets.text("echarts/echarts.min.js"));
    page.put("script", Assets.bundle("comparison/comparison.js"));
    Mustache.compiler().compile(Assets.text("comparison/comparison.mustache")).execute(page, out);
  }
}
