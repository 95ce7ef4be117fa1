package org.graunt.runner.terminal;

import org.graunt.core.Progress;

/** One line that shows how far a run has come, on a terminal only. Closing it wipes the line. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int CELLS = 30;

  private final Terminal terminal;
  private String shown = "";

  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void update(String stage, double fraction) {
    if (terminal.interactive()) {
      int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
      int full = percent * CELLS / 100;
      show(
          percent == 0
              ? stage + "..."
              : stage + " [" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + percent + "%");
    }
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      terminal
          .err()
          .print(
              "\r"
                  + line
                  + " ".repeat(Math.max(0, shown.length() - line.length()))
                  + (line.isEmpty() ? "\r" : ""));
      terminal.err().flush();
      shown = line;
    }
  }

  @Override
  public synchronized void close() {
    show("");
  }
}
