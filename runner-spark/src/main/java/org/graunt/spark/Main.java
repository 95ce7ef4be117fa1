package org.graunt.spark;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.graunt.api.BadInputException;
import org.graunt.api.table.Rows;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The entry point for {@code spark-submit}. It exits with 2 on bad input, 3 on a failed check under
 * {@code --strict}, and 1 on any other fault.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    int status = commandLine().execute(arguments);
    // YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Submission())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(Main::report);
  }

  private static int report(Exception failure, CommandLine command, CommandLine.ParseResult unused)
      throws Exception {
    if (!(failure instanceof BadInputException || failure instanceof UncheckedIOException)) {
      throw failure;
    }
    command.getErr().println(failure.getMessage());
    return failure instanceof BadInputException ? 2 : 1;
  }

  @Command(
      name = "spark-submit graunt-spark.jar",
      description = "Run a study file on Spark.",
      sortOptions = false)
  private static final class Submission implements Callable<Integer> {
    private static final int MOST_WARNINGS_SHOWN = 20;

    @CommandLine.Spec private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "A study file, in YAML or JSON.")
    private Path file = Path.of("");

    @Option(
        names = {"-o", "--out"},
        paramLabel = "DIR",
        required = true,
        description = "The folder for the results, on a file system that the executors share.")
    private String out = "";

    @Option(names = "--format", paramLabel = "NAME", description = "parquet (the default) or csv.")
    private Format format = Format.PARQUET;

    @Option(
        names = "--set",
        paramLabel = "KEY=VALUE",
        description = "Override a key, as in --set data.ages=20-95. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(
        names = "--plugins",
        paramLabel = "PATH",
        description = "A plugin jar, or a folder of them, to send with the job. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--strict", description = "Exit with 3 if the answer fails a check.")
    private boolean strict;

    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "Show this help.")
    @SuppressWarnings("unused") // Picocli reads it.
    private boolean help;

    @Override
    public Integer call() {
      Job job = study().job();
      SparkConf settings =
          new SparkConf()
              .setIfMissing("spark.app.name", "Graunt: " + file.getFileName())
              .set("spark.serializer", Job.SERIALIZER);
      try (JavaSparkContext context = new JavaSparkContext(settings)) {
        Job.Outcome outcome = job.run(context, out);
        tell(outcome);
        boolean failed =
            outcome.warnings().stream().anyMatch(text -> text.startsWith(Rows.Check.FAILED));
        return strict && failed ? 3 : 0;
      }
    }

    private SparkStudy study() {
      SparkStudy study = SparkStudy.read(file).format(format);
      for (String override : overrides) {
        study = study.assign(override);
      }
      for (Path location : plugins) {
        study = study.plugins(location);
      }
      return study;
    }

    private void tell(Job.Outcome outcome) {
      PrintWriter err = command.commandLine().getErr();
      List<String> warnings = outcome.warnings();
      warnings.stream().limit(MOST_WARNINGS_SHOWN).forEach(text -> err.println("Warning: " + text));
      if (warnings.size() > MOST_WARNINGS_SHOWN) {
        err.println(warnings.size() - MOST_WARNINGS_SHOWN + " more warnings are in manifest.json.");
      }
      command.commandLine().getOut().println(outcome.tasks() + "\nResults are in " + out);
    }
  }
}
