package org.graunt.runner.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.graunt.runner.command.Action;
import org.graunt.runner.demo.Demo;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.StudyRunner;
import org.graunt.workbench.Example;
import org.graunt.workbench.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Serves the workbench until the process is stopped. */
@Command(
    name = "workbench",
    description = "Build a study and try what-ifs in your browser.",
    sortOptions = false)
public final class WorkbenchCommand implements Action {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "One study, or data files. With none, the page offers the demo.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "NUMBER",
      description = "The port to listen on (default: any free one).")
  private int port;

  @Override
  public void run(StudyRunner runner, Terminal terminal) throws IOException {
    List<Example> examples =
        List.of(
            example("Open the demo", Demo.COUNTRY),
            example("Open the demo of a pension scheme", Demo.BOOK));
    try (Workbench workbench =
        Workbench.start(runner.plugins(), Path.of(""), files, examples, port)) {
      terminal.say("Open " + workbench.address() + " in your browser.");
      terminal.say(
          "The workbench reads and writes only in "
              + workbench.folder()
              + ". Press Ctrl+C to stop it.");
      terminal.out().flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static Example example(String title, Demo demo) {
    return new Example(title, demo.study(), demo::files);
  }
}
