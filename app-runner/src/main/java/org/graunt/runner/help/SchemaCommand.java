package org.graunt.runner.help;

import org.graunt.runner.command.Action;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;

/** Prints the JSON Schema of studies. */
@Command(name = "schema", description = "Print the JSON Schema of study files, for editors.")
public final class SchemaCommand implements Action {

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    terminal.out().print(runner.plugins().schema());
  }
}
