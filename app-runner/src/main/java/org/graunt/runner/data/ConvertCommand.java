package org.graunt.runner.data;

import java.nio.file.Path;
import org.graunt.runner.command.Action;
import org.graunt.runner.command.DataArguments;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Conversion;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the tidy table of some files. */
@Command(
    name = "convert",
    description = "Write data files as one tidy table.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ConvertCommand implements Action {
  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE.csv",
      description = "The table to write. A name that ends in .xlsx gives a workbook.")
  private Path out = Path.of("");

  @Mixin private DataArguments arguments = new DataArguments();

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    Conversion conversion = arguments.study(runner).convert(out);
    conversion.data().warnings().forEach(terminal::warn);
    terminal.say("Wrote " + out + ": " + conversion.summary());
  }
}
