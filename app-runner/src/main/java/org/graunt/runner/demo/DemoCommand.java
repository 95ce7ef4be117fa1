package org.graunt.runner.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.graunt.io.CsvTables;
import org.graunt.runner.command.Action;
import org.graunt.runner.forecast.Runs;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the bundled study on synthetic data, and leaves both to be edited. */
@Command(
    name = "demo",
    description = "Run an example on synthetic data, and leave its study to edit.",
    sortOptions = false)
public final class DemoCommand implements Action {
  private static final String DATA = "demo.csv";
  private static final String SYNTHETIC =
      "The data are synthetic: Synthetica is not a real country.";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description =
          "The folder for the data, the study and the results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("graunt-demo");

  @Option(names = "--data-only", description = "Write " + DATA + " and nothing else.")
  private boolean dataOnly;

  @Override
  public void run(StudyRunner runner, Terminal terminal) throws IOException {
    Destination folder = Destination.at(out);
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    CsvTables.write(Synthetica.table(), csv);
    String data = csv.toString(UTF_8);
    terminal.say(SYNTHETIC);
    if (dataOnly) {
      folder.writeEditable(DATA, data).forEach(terminal::warn);
      terminal.say("They are in " + out.resolve(DATA));
    } else {
      forecast(data, folder, runner, terminal);
      terminal.say(
          "Next, edit "
              + out.resolve(Runs.STUDY)
              + " and pass it to 'graunt run', or pass your own data to 'graunt forecast'.");
    }
  }

  /**
   * The study reads its data from a file like any other, and the result folder must not change
   * before the end.
   */
  private static void forecast(
      String data, Destination folder, StudyRunner runner, Terminal terminal) throws IOException {
    Path scratch = Files.createTempDirectory("graunt-demo");
    Path file = scratch.resolve(DATA);
    scratch.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    Files.writeString(file, data);
    String study = bundledStudy();
    Runs.run(
        runner.parse(study, scratch),
        folder,
        terminal,
        Map.of("Note", SYNTHETIC),
        results -> results.withEditable(DATA, data).withEditable(Runs.STUDY, study));
  }

  private static String bundledStudy() throws IOException {
    try (InputStream study =
        Objects.requireNonNull(DemoCommand.class.getResourceAsStream(Runs.STUDY))) {
      return new String(study.readAllBytes(), UTF_8);
    }
  }
}
