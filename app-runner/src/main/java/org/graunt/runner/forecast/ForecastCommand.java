package org.graunt.runner.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graunt.api.BadInputException;
import org.graunt.runner.command.Action;
import org.graunt.runner.command.DataArguments;
import org.graunt.runner.command.StudyArguments;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Runs the main job on data files, and leaves the study that it ran. Most of its flags are keys of
 * a study.
 */
@Command(
    name = "forecast",
    description = "Forecast data files, and write the study that does so.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nA value may be YAML, as in --model '{name: lee-carter, rank: 2}'.")
public final class ForecastCommand implements Action {
  private static final String HEADER =
      "# The study that graunt forecast ran, with every default filled in.\n# Edit it, and run it with: graunt run "
          + Runs.STUDY
          + "\n";

  @Mixin private DataArguments arguments = new DataArguments();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      order = 0,
      description = "The folder for the results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("graunt-results");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 2,
      description = "Set any key, as in --set decompose=true. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private Strictness strictness = new Strictness();

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    arguments.files().forEach(ForecastCommand::requireData);
    Study study = StudyArguments.assign(arguments.study(runner), overrides);
    Destination folder = Destination.at(out);
    strictness.judge(
        Runs.run(
            study,
            folder,
            terminal,
            Map.of(),
            results -> results.withEditable(Runs.STUDY, HEADER + folder.yamlOf(results))));
  }

  private static void requireData(Path file) {
    if (file.toString().matches("(?is).*\\.ya?ml")) {
      throw new BadInputException(
              "this is a study, and forecast takes data files.", "Use graunt run.")
          .at(file.toString());
    }
  }
}
