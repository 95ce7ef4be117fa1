package org.graunt.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.runner.terminal.Terminal;

/**
 * Runs the main job at a tiny size, so that the launcher can record which classes it loads. Java
 * then maps those from an archive at each start, where it would otherwise parse and verify them.
 */
public final class Rehearsal {
  private static final String SMALL =
      """
      data: {files: [demo.csv], ages: 75+, years: 2008-2019, causes: {heart: [circulatory]}}
      horizon: 2
      paths: 512
      """;

  private Rehearsal() {}

  /** Takes a folder to work in. A step that fails only leaves its classes out of the archive. */
  public static void main(String[] args) throws IOException {
    Path work = Path.of(args[0]);
    String study = Files.writeString(work.resolve("small.yaml"), SMALL).toString();
    String data = work.resolve("demo.csv").toString();
    String out = "--out=" + work.resolve("results");
    Main.startLightly();
    Terminal terminal = Terminal.system();
    Main.execute(terminal, "demo", "--data-only", "--out=" + work);
    Main.execute(terminal, "run", study, out);
    Main.execute(
        terminal,
        "run",
        study,
        out,
        "--set=decompose=true",
        "--set=scenarios={cure: {name: scale, causes: [heart], factor: 0.5}}");
    Main.execute(
        terminal, "run", study, out + "-2", "--set=model=lee-carter", "--set=closure=none");
    Main.execute(terminal, "forecast", data, out, "--ages=90+", "--years=2019", "--horizon=0");
    Main.execute(terminal, "--help");
  }
}
