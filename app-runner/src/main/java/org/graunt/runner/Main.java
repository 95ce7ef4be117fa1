package org.graunt.runner;

import org.graunt.runner.terminal.Terminal;

/** Starts the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    startGuiceLightly();
    System.exit(execute(Terminal.system(), args));
  }

  /** Generating classes for a handful of objects would only slow the start. */
  static void startGuiceLightly() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
  }

  /** Runs a command and returns its exit code. */
  static int execute(Terminal terminal, String... args) {
    return new Commands(terminal).execute(args);
  }
}
