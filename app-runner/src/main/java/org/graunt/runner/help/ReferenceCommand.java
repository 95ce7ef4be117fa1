package org.graunt.runner.help;

import org.graunt.runner.command.Action;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;

/** Prints the reference page of the manual. */
@Command(name = "reference", description = "Print every key, method and option, in Markdown.")
public final class ReferenceCommand implements Action {

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    terminal.out().print(runner.plugins().reference());
  }
}
