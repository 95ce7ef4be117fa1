package org.graunt.runner.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.spi.Scenario;
import org.graunt.runner.command.Action;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Plugins;
import org.graunt.study.StudyRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the Maven project of a new plugin, and says how to build and try it. */
@Command(
    name = "new-plugin",
    description = "Write a Maven project for a method of your own.",
    sortOptions = false)
public final class NewPluginCommand implements Action {
  private static final int LONGEST_NAME = 50;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "model, forecaster, closure, shares, scenario, life-table, analysis, product or reader.")
  private String kindName = "";

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "What studies will call the method, such as my-trend.")
  private String name = "";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "A new or empty folder for the project (default: NAME).")
  private @Nullable Path out;

  @Override
  public void run(StudyRunner runner, Terminal terminal) throws IOException {
    PluginKind kind = PluginKind.named(kindName);
    requireFreeName(kind, runner.plugins());
    Path folder = out == null ? Path.of(name) : out;
    requireEmpty(folder);
    Project project = new Project(kind, name, Installation.running());
    try {
      project.writeTo(folder);
    } catch (IOException e) {
      throw new BadInputException(
              "the project cannot be written (" + e.getMessage() + ").",
              "Give --out a folder that you may write to.")
          .at(folder.toString());
    }
    terminal.say(
        "Wrote the %s '%s'. To make it yours, edit %s"
            .formatted(kind.kind.name(), name, folder.resolve(project.method())));
    terminal.say(
        "It works as it is. With Maven and a JDK, these commands test it, build it and try it:");
    commands(project, folder).forEach(command -> terminal.say("  " + command));
  }

  private static List<String> commands(Project project, Path folder) {
    String graunt = project.graunt().launcher();
    String build = "mvn -f " + Installation.word(folder.resolve("pom.xml")) + " package";
    String plugins = " --plugins " + Installation.word(folder.resolve("target"));
    if (project.kind() == PluginKind.READER) {
      return List.of(
          build,
          graunt + " inspect " + Installation.word(folder.resolve(Project.SAMPLE)) + plugins);
    }
    String flags = project.kind().flags.replace("%s", project.name());
    if (project.kind() == PluginKind.PRODUCT) {
      flags +=
          " --set portfolio.interest=0.03 --set portfolio.file="
              + Installation.word(folder.resolve(Project.POLICIES));
    }
    return List.of(
        build,
        graunt + " demo --data-only",
        graunt + " forecast graunt-demo/demo.csv --paths 1000 " + flags + plugins);
  }

  private void requireFreeName(PluginKind kind, Plugins plugins) {
    if (name.length() > LONGEST_NAME || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new BadInputException(
          "'" + name + "' cannot be the name of a method.",
          "Use up to "
              + LONGEST_NAME
              + " lower-case letters, digits and hyphens, starting with a letter, as in my-trend.");
    }
    // An analysis is a key of a study, and a scenario that is listed by name lends its name to
    // results.
    Stream<String> reserved =
        switch (kind) {
          case ANALYSIS -> plugins.studyKeys().stream().map(key -> key.name());
          case SCENARIO -> Stream.of(Scenario.BASELINE, "change");
          default -> Stream.empty();
        };
    if (name.equals("null")
        || Stream.concat(reserved, plugins.extensions(kind.kind).stream().map(Extension::name))
            .anyMatch(name::equalsIgnoreCase)) {
      throw new BadInputException(
          "the name '" + name + "' is taken.", "Choose another, such as my-" + name + ".");
    }
  }

  private static void requireEmpty(Path folder) {
    String[] entries = folder.toAbsolutePath().toFile().list();
    if (Files.exists(folder) && (entries == null || entries.length > 0)) {
      throw new BadInputException(
              "this exists already, and is not an empty folder.", "Name a new folder with --out.")
          .at(folder.toString());
    }
  }
}
