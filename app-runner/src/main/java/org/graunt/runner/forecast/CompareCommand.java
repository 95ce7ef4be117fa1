package org.graunt.runner.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.table.Rows;
import org.graunt.report.comparison.ComparisonReport;
import org.graunt.report.comparison.ComparisonTable;
import org.graunt.runner.command.Action;
import org.graunt.runner.command.StudyArguments;
import org.graunt.runner.terminal.Columns;
import org.graunt.runner.terminal.ProgressBar;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.Results;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs several models on one study, and sets their answers side by side. */
@Command(
    name = "compare",
    description = "Set several models' forecasts side by side.",
    sortOptions = false)
public final class CompareCommand implements Action {
  private static final int MOST_ROWS = 40;

  @Mixin private StudyArguments arguments = new StudyArguments();

  @Option(
      names = "--models",
      split = ",",
      paramLabel = "NAME",
      description =
          "Models, or entries under compare.models (default: the study's own, and those entries or else auto and lee-carter).")
  private List<String> models = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for the results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("graunt-comparison");

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    Study study = arguments.study(runner);
    Destination folder = Destination.at(out);
    Results results;
    try (ProgressBar progress = new ProgressBar(terminal)) {
      results = study.compare(models, progress);
    }
    Runs.warn(
        folder.write(Runs.wantsReport(results) ? withReport(results) : results), results, terminal);
    results.findings().warnings().stream()
        .filter(text -> text.startsWith(Rows.Check.FAILED))
        .forEach(terminal::say);
    List<List<String>> table = ComparisonTable.of(results.findings());
    if (table.size() > 1) {
      terminal.say("Life expectancy in years, by model");
      Columns.align(table.subList(0, Math.min(table.size(), MOST_ROWS + 1))).forEach(terminal::say);
    }
    if (table.size() > MOST_ROWS + 1) {
      terminal.say("  and " + (table.size() - MOST_ROWS - 1) + " more in comparison.csv");
    }
    Runs.sayWhere(folder, results, terminal);
  }

  private static Results withReport(Results results) {
    Map<String, String> facts = new LinkedHashMap<>(results.facts());
    facts.remove("Model");
    facts.put("Models", results.study().get("compare.models").orElseThrow());
    return Runs.withPage(results, page -> ComparisonReport.write(results.findings(), facts, page));
  }
}
