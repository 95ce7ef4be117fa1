package org.graunt.runner.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * Where a command speaks: results on {@code out}, and progress, warnings and errors on {@code err}.
 *
 * @param interactive whether a person is watching {@code err}
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  @SuppressWarnings(
      "SystemConsoleNull") // Only a guess for Windows: at worst a log gets a progress bar.
  public static Terminal system() {
    // Java cannot tell whether standard error alone is a terminal, so the launcher does.
    String told = System.getProperty("graunt.terminal");
    boolean interactive = told == null ? System.console() != null : Boolean.parseBoolean(told);
    // Java sets this property only for a terminal. Files and pipes get UTF-8.
    String encoding = System.getProperty("sun.stdout.encoding", "UTF-8");
    Charset charset = Charset.isSupported(encoding) ? Charset.forName(encoding) : UTF_8;
    return new Terminal(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        interactive);
  }

  /** Prints a line of results. */
  public void say(String line) {
    out.println(printable(line));
  }

  public void warn(String warning) {
    err.println("Warning: " + printable(warning));
  }

  public void error(String message) {
    err.println(printable(message));
  }

  /** Names come from users' files, and a control character in one could command the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }
}
