package org.graunt.runner.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graunt.api.table.Findings;
import org.graunt.core.backtest.BacktestRows;
import org.graunt.runner.command.Action;
import org.graunt.runner.command.StudyArguments;
import org.graunt.runner.terminal.Columns;
import org.graunt.runner.terminal.ProgressBar;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.Results;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks models out of sample. Its flags override the study's key {@code backtest}. */
@Command(name = "backtest", description = "Rank models out of sample.", sortOptions = false)
public final class BacktestCommand implements Action {
  @Mixin private StudyArguments arguments = new StudyArguments();

  @Option(
      names = "--models",
      split = ",",
      paramLabel = "NAME",
      description =
          "The models to rank (default: the study's own, and its rivals or else auto and lee-carter).")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--horizon",
      paramLabel = "YEARS",
      description = "The years forecast from each origin (default: 5).")
  private @Nullable String horizon;

  @Option(
      names = "--origins",
      paramLabel = "COUNT",
      description = "The number of origins (default: 5).")
  private @Nullable String origins;

  @Option(
      names = "--step",
      paramLabel = "YEARS",
      description = "The years between origins (default: 1).")
  private @Nullable String step;

  @Option(
      names = "--window",
      paramLabel = "YEARS",
      description = "The most years that a fit sees (default: all).")
  private @Nullable String window;

  @Option(
      names = "--paths",
      paramLabel = "COUNT",
      description = "The paths behind each interval (default: 1000).")
  private @Nullable String paths;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for the results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("graunt-backtest");

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    Study study = arguments.study(runner);
    study = flag(study, "horizon", horizon);
    study = flag(study, "origins", origins);
    study = flag(study, "step", step);
    study = flag(study, "window", window);
    study = flag(study, "paths", paths);
    Destination folder = Destination.at(out);
    Results results;
    try (ProgressBar progress = new ProgressBar(terminal)) {
      results = study.backtest(models, progress);
    }
    Runs.warn(folder.write(results), results, terminal);
    ranking(results.findings()).forEach(terminal::say);
    terminal.say("Results are in " + folder.path());
  }

  private static Study flag(Study study, String key, @Nullable String value) {
    return value == null ? study : study.set("backtest." + key, Study.quote(value), "--" + key);
  }

  private static List<String> ranking(Findings findings) {
    List<String> head =
        List.of(
            "",
            "model",
            "vs no change",
            "error",
            "CRPS",
            "coverage",
            "total error",
            "total coverage",
            "folds");
    return Columns.align(
        Stream.concat(
                Stream.of(head), findings.rows(BacktestRows.Rank.class).map(BacktestCommand::cells))
            .toList());
  }

  private static List<String> cells(BacktestRows.Rank row) {
    return List.of(
        Integer.toString(row.rank()),
        row.model(),
        number("%.3f", row.relativeError()),
        number("%.2f%%", 100 * row.error()),
        number("%.2f%%", 100 * row.crps()),
        number("%.0f%%", 100 * row.coverage()),
        number("%.2f%%", 100 * row.totalError()),
        number("%.0f%%", 100 * row.totalCoverage()),
        row.folds() + (row.failed() > 0 ? " (" + row.failed() + " failed)" : ""));
  }

  private static String number(String format, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
  }
}
