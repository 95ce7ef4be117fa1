package org.graunt.runner.forecast;

import java.nio.file.Path;
import java.util.Map;
import org.graunt.runner.command.Action;
import org.graunt.runner.command.StudyArguments;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a study file. */
@Command(name = "run", description = "Run a study file.", sortOptions = false)
public final class RunCommand implements Action {
  @Mixin private StudyArguments study = new StudyArguments();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for the results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("graunt-results");

  @Mixin private Strictness strictness = new Strictness();

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    strictness.judge(
        Runs.run(study.study(runner), Destination.at(out), terminal, Map.of(), results -> results));
  }
}
