package org.graunt.runner.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files of a command that takes no study, and the flags that {@link KeyFlags} gave it. */
public final class DataArguments {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Data files, in any format that Graunt reads.")
  private List<Path> files = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  public List<Path> files() {
    return files;
  }

  /** Returns the study that the files and the flags make. */
  public Study study(StudyRunner runner) {
    Study study =
        runner
            .parse("", Path.of(""))
            .set("data.files", Study.quote(files), command.qualifiedName());
    return KeyFlags.applied(command, study);
  }
}
