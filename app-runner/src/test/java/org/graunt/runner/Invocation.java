package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.io.CsvTables;
import org.graunt.io.MortalityFiles;
import org.graunt.runner.terminal.Terminal;
import org.graunt.testkit.Synthetic;

/** A command line that was run in this JVM, and what it said. */
record Invocation(int exit, String out, String err) {
  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Main.startLightly();
    int exit =
        Main.execute(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Invocation(exit, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  static Invocation succeeding(Object... args) {
    Invocation invocation = of(args);
    assertThat(invocation.exit).as(invocation.err).isZero();
    return invocation;
  }

  /** Returns the root of the checkout. */
  static Path root() {
    return Path.of(System.getProperty("graunt.root", ".."));
  }

  /**
   * Writes a small synthetic tidy file: three causes, both sexes, ages 60 to 71 and twelve years.
   */
  static Path smallData(Path folder) throws IOException {
    Synthetic small = Synthetic.standard().ages(AgeBand.singles(60, 71)).years(2008, 2019);
    return writeTidy(small.volatility(0.01).sampled(1), folder.resolve("small data.csv"));
  }

  static Path writeTidy(Experience data, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      CsvTables.write(MortalityFiles.tidy(data), out);
    }
    return file;
  }
}
