package org.graunt.runner.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.runner.command.Action;
import org.graunt.runner.forecast.Runs;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.Results;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the bundled study on synthetic data, and leaves both to be edited. */
@Command(
    name = "demo",
    description = "Run an example on synthetic data, and leave its study to edit.",
    sortOptions = false)
public final class DemoCommand implements Action {

  private static final String SYNTHETIC =
      "The data are synthetic: Synthetica is not a real country.";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description =
          "The folder for the data, the study and the results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("graunt-demo");

  @Option(
      names = "--book",
      description = "Value a synthetic pension scheme, from its members' records to its capital.")
  private boolean book;

  @Option(names = "--data-only", description = "Write the data files and nothing else.")
  private boolean dataOnly;

  @Override
  public void run(StudyRunner runner, Terminal terminal) throws IOException {
    Destination folder = Destination.at(out);
    Map<String, String> files = demo().files();
    terminal.say(SYNTHETIC);
    if (dataOnly) {
      files.forEach((name, text) -> folder.writeEditable(name, text).forEach(terminal::warn));
      terminal.say(
          "They are in "
              + files.keySet().stream()
                  .map(name -> out.resolve(name).toString())
                  .collect(Collectors.joining(", ")));
    } else {
      forecast(files, folder, runner, terminal);
      terminal.say(
          "Next, edit "
              + out.resolve(Runs.STUDY)
              + " and pass it to 'graunt run', or "
              + (book
                  ? "put your own files in its place."
                  : "pass your own data to 'graunt forecast'."));
    }
  }

  private Demo demo() {
    return book ? Demo.BOOK : Demo.COUNTRY;
  }

  /**
   * The study reads its data from files like any other, and the result folder must not change
   * before the end.
   */
  private void forecast(
      Map<String, String> files, Destination folder, StudyRunner runner, Terminal terminal)
      throws IOException {
    Path scratch = Files.createTempDirectory("graunt-demo");
    scratch.toFile().deleteOnExit();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(scratch.resolve(file.getKey()), file.getValue()).toFile().deleteOnExit();
    }
    String study = demo().study();
    Runs.run(
        runner.parse(study, scratch),
        folder,
        terminal,
        Map.of("Note", SYNTHETIC),
        results -> withAll(results, files).withEditable(Runs.STUDY, study));
  }

  private static Results withAll(Results results, Map<String, String> files) {
    Results all = results;
    for (Map.Entry<String, String> file : files.entrySet()) {
      all = all.withEditable(file.getKey(), file.getValue());
    }
    return all;
  }
}
