package org.graunt.runner.help;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the completion script. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "%nLoad it with: source <(graunt completion)")
public final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    CommandLine graunt = spec.commandLine().getParent();
    graunt.getOut().print(AutoComplete.bash(graunt.getCommandName(), graunt));
  }
}
