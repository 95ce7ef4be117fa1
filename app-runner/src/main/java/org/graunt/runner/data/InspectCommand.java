package org.graunt.runner.data;

import org.graunt.runner.command.Action;
import org.graunt.runner.command.DataArguments;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tells what data files hold, and what is doubtful in them. */
@Command(
    name = "inspect",
    description = "Tell what data files hold, and what is doubtful in them.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class InspectCommand implements Action {
  @Mixin private DataArguments arguments = new DataArguments();

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    arguments.study(runner).inspect().forEach(terminal::say);
  }
}
