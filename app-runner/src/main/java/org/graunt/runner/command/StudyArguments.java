package org.graunt.runner.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study file and its overrides, for the commands that take one. */
public final class StudyArguments {
  @Parameters(paramLabel = "STUDY", description = "A study file, in YAML or JSON.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key, as in --set data.ages=20-95. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  /** Reads the study, and applies the overrides. */
  public Study study(StudyRunner runner) {
    return assign(runner.read(file), overrides);
  }

  /** Applies each {@code key=value} of {@code --set}. */
  public static Study assign(Study study, List<String> assignments) {
    Study changed = study;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
                "'" + assignment + "' is not key=value.",
                "Write it like --set horizon=50 or --set data.ages=20-95.")
            .at("--set");
      }
      changed =
          changed.set(assignment.substring(0, equals), assignment.substring(equals + 1), "--set");
    }
    return changed;
  }
}
