package org.graunt.runner.forecast;

import org.graunt.core.Projection;
import org.graunt.runner.terminal.FailedChecksException;
import picocli.CommandLine.Option;

/** The flag with which a failed check fails the command. */
final class Strictness {
  @Option(
      names = "--strict",
      order = 3,
      description = "Exit with 3 if the answer fails a check. The results are still written.")
  private boolean strict;

  void judge(Projection projection) {
    if (strict && !projection.failedChecks().isEmpty()) {
      throw new FailedChecksException();
    }
  }
}
