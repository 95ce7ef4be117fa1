package org.graunt.runner;

import org.graunt.runner.terminal.Terminal;

/** Starts the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    startLightly();
    System.exit(execute(Terminal.system(), args));
  }

  /** Guice need not generate classes for a handful of objects, nor picocli look for Groovy. */
  static void startLightly() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
  }

  /** Runs a command and returns its exit code. */
  static int execute(Terminal terminal, String... args) {
    return new Commands(terminal).execute(args);
  }
}
