package org.graunt.runner.forecast;

import org.graunt.runner.terminal.FailedChecksException;
import org.graunt.study.Results;
import picocli.CommandLine.Option;

/** The flag with which a failed check fails the command. */
final class Strictness {
  @Option(
      names = "--strict",
      order = 3,
      description = "Exit with 3 if the answer fails a check. The results are still written.")
  private boolean strict;

  void judge(Results results) {
    if (strict && results.projection().filter(it -> !it.failedChecks().isEmpty()).isPresent()) {
      throw new FailedChecksException();
    }
  }
}
