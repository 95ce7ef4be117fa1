package org.graunt.runner.terminal;

/** Ends a strict run whose results were written, but whose answer failed a check. */
public final class FailedChecksException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FailedChecksException() {
    super(
        "The answer failed a check, and --strict is set. The results were written: see checks.csv.");
  }
}
