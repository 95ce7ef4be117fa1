package org.graunt.runner.terminal;

import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import org.graunt.api.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * Turns a failure into a message and an exit code: 2 for bad input or usage, 3 for a failed check,
 * and 1 for anything else.
 */
public final class Failures {
  private static final int FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int FAILED_CHECK = 3;

  private final Terminal terminal;
  private final BooleanSupplier debugging;

  public Failures(Terminal terminal, BooleanSupplier debugging) {
    this.terminal = terminal;
    this.debugging = debugging;
  }

  public int usage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(terminal.err());
      return BAD_INPUT;
    }
    terminal.error(String.valueOf(mistake.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
    terminal.error("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  public int report(Throwable failure) {
    if (failure instanceof FailedChecksException) {
      terminal.error(String.valueOf(failure.getMessage()));
      return FAILED_CHECK;
    }
    if (debugging.getAsBoolean()) {
      failure.printStackTrace(terminal.err());
    }
    // Guice and thread pools wrap what they catch.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        terminal.error(String.valueOf(cause.getMessage()));
        return BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        terminal.error(
            "Graunt ran out of memory, with "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB to use.\nReduce the paths, populations, ages, causes or scenarios, or allow more, as in GRAUNT_OPTS=-Xmx8g.");
        return FAULT;
      }
    }
    terminal.error(
        failure instanceof UncheckedIOException
            ? String.valueOf(failure.getMessage())
            : "Graunt failed: "
                + failure
                + "\nThis is a fault in Graunt or in a plugin. Run again with --debug, and report what that prints.");
    return FAULT;
  }
}
