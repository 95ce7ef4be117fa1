package org.graunt.runner.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study file and its overrides, for the commands that take one. */
public final class StudyArguments {
  private static final int MOST_BYTES = 1 << 20;

  @Parameters(
      paramLabel = "STUDY",
      description = "A study file, in YAML or JSON, or - for standard input.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key, as in --set data.ages=20-95. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  /** Reads the study, and applies the overrides. */
  public Study study(StudyRunner runner) {
    boolean piped = file.toString().equals("-");
    return assign(
        piped ? runner.parse(standardInput(), Path.of("")) : runner.read(file), overrides);
  }

  private static String standardInput() {
    try {
      byte[] text = System.in.readNBytes(MOST_BYTES + 1);
      if (text.length > MOST_BYTES) {
        throw new BadInputException(
            "standard input holds over 1 MB, which is too much for a study.",
            "Name data files under data.files.");
      }
      return new String(text, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Standard input cannot be read: " + e.getMessage(), e);
    }
  }

  /** Applies each {@code key=value} of {@code --set}. */
  public static Study assign(Study study, List<String> assignments) {
    Study changed = study;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
                "'" + assignment + "' is not key=value.",
                "Write it like --set horizon=50 or --set data.ages=20-95.")
            .at("--set");
      }
      changed =
          changed.set(assignment.substring(0, equals), assignment.substring(equals + 1), "--set");
    }
    return changed;
  }
}
