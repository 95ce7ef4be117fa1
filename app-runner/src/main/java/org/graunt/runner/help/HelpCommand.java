package org.graunt.runner.help;

import org.graunt.api.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Explains Graunt, or one of its commands. */
@Command(name = "help", description = "Explain a command.")
public final class HelpCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
  private String name = "";

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    CommandLine graunt = spec.commandLine().getParent();
    CommandLine command = name.isEmpty() ? graunt : graunt.getSubcommands().get(name);
    if (command == null) {
      throw BadInputException.unknown("command", name, graunt.getSubcommands().keySet());
    }
    command.usage(graunt.getOut());
  }
}
