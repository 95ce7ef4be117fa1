package org.graunt.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graunt.api.Experience;
import org.graunt.api.plugin.Plugin;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.JsonText;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.Overrides;
import org.graunt.study.internal.document.YamlText;
import org.graunt.study.internal.plan.Contest;
import org.graunt.study.internal.plan.DataSelection;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.plugin.OptionParser;
import org.graunt.study.internal.results.ResultFolder;
import org.graunt.study.internal.results.TidyFile;

/**
 * A study, to be run from Java. It is immutable, and each setter returns a copy. Its keys are
 * checked when it is loaded or run. A fault is a {@link org.graunt.api.BadInputException} that
 * names the line and carries the key.
 *
 * <pre>{@code
 * Projection projection = Study.read(Path.of("usa.yaml")).set("horizon", "50").run();
 * List<Table<?>> tables = projection.findings().tables();
 * }</pre>
 *
 * <p>A {@link StudyRunner} opens studies that share plugins, data and fits. To share the
 * populations out, take the {@link #pipeline} for all the data and run it on each part.
 */
public final class Study {
  private final StudyRunner runner;
  private final Node document;
  private final Path folder;
  private final Optional<Path> file;

  Study(StudyRunner runner, Node document, Path folder, Optional<Path> file) {
    this.runner = runner;
    this.document = document;
    this.folder = folder;
    this.file = file;
  }

  /** Reads a YAML or JSON file. It may name the methods of every plugin on the class path. */
  public static Study read(Path file) {
    return StudyRunner.of(Plugins.installed()).read(file);
  }

  /** Reads YAML or JSON text whose file names are relative to {@code folder}. */
  public static Study parse(String text, Path folder) {
    return StudyRunner.of(Plugins.installed()).parse(text, folder);
  }

  /**
   * Spells a Java value in YAML for {@link #set}, so that a text stays a text whatever it holds.
   *
   * @param value a text, path, number, flag or constant, or a collection or map of such
   */
  public static String quote(Object value) {
    return YamlText.quoted(Node.of(value));
  }

  /**
   * Overrides a key, such as {@code data.ages}, with a value in YAML. An empty value removes the
   * key.
   */
  public Study set(String key, String value) {
    return set(key, value, "Study.set");
  }

  /** Overrides a key, and says where the value came from, such as a flag, for any error in it. */
  public Study set(String key, String value, String source) {
    // What has no keys is no study, and must be refused as such when it is checked.
    if (document instanceof Node.Scalar || document instanceof Node.Sequence) {
      return this;
    }
    return with(
        OptionParser.under(
            key, () -> Overrides.set(document, key, Documents.parseValue(value, source))));
  }

  /**
   * Returns the value of a key, if it is written: a single value as its text, and a list or a
   * mapping in YAML. Defaults are written only in the {@linkplain Results#study study of results}.
   */
  public Optional<String> get(String key) {
    return Overrides.find(document, key)
        .map(value -> value instanceof Node.Scalar single ? single.text() : YamlText.quoted(value));
  }

  /** Returns the study as YAML, with its overrides and without its comments. */
  public String yaml() {
    return YamlText.asWritten(document);
  }

  /**
   * Returns the study as JSON, with its overrides. Each value that was read from YAML is a string.
   */
  public String json() {
    return JsonText.of(document);
  }

  /** Adds the methods of a plugin jar, or of every jar in a folder. */
  public Study plugins(Path location) {
    return with(runner.plugins().with(location));
  }

  /** Adds the methods of a plugin that is already loaded. */
  public Study plugin(Plugin plugin) {
    return with(runner.plugins().with(plugin));
  }

  /** Checks every key and builds every method, without reading the data. */
  public void check() {
    plan();
  }

  /** Reads the data that the study selects. */
  public Experience load() {
    return runner.memory.load(plan());
  }

  /**
   * Returns the lines of {@code graunt inspect}: what the files hold, and what is doubtful in them.
   * Only the key {@code data} counts.
   */
  public List<String> inspect() {
    return selection().inspect();
  }

  /**
   * Writes the data as one tidy table, as {@code graunt convert} does: a workbook if the name ends
   * in {@code .xlsx}, and else CSV. Only the key {@code data} counts.
   */
  public Conversion convert(Path target) {
    DataSelection selection = selection();
    return new Conversion(TidyFile.write(target, selection.inputs().values(), selection::counts));
  }

  /** Returns the study's pipeline. The data decide only the default closure. */
  public Pipeline pipeline(Experience data) {
    return plan().pipeline(data);
  }

  /**
   * Reads the data and runs the study. No file is written. A study without data has no projection,
   * and needs {@link #run(Progress)}.
   */
  public Projection run() {
    Plan plan = plan();
    return runner.memory.run(plan, runner.memory.load(plan), Progress.SILENT);
  }

  /**
   * Reads the data and runs the study, as {@code graunt run} does. No file is written.
   *
   * @param progress is called from any thread. It cancels the run by throwing {@link
   *     java.util.concurrent.CancellationException}, which this method then throws too
   */
  public Results run(Progress progress) {
    Plan plan = plan();
    progress.update("Reading", 0);
    if (!plan.hasData()) {
      return Results.of(this, plan, Optional.empty(), plan.runWithoutData());
    }
    return Results.of(this, plan, runner.memory.run(plan, runner.memory.load(plan), progress));
  }

  /**
   * Ranks models out of sample, as {@code graunt backtest} does, by the settings under the key
   * {@code backtest}. Nothing is projected.
   *
   * @param models names of models, or of entries under {@code backtest.models}. If empty, the
   *     study's own model meets those entries, or else {@code auto} and {@code lee-carter}
   * @param progress as for {@link #run(Progress)}
   */
  public Results backtest(List<String> models, Progress progress) {
    Plan written = plan();
    progress.update("Reading", 0);
    Experience data = runner.memory.load(written);
    Plan entered = with(Contest.enterBacktest(written, data, models)).plan();
    return Results.of(this, entered, Optional.of(data), Contest.backtest(entered, data, progress));
  }

  /**
   * Runs several models on the study's data and settings, as {@code graunt compare} does. The rows
   * are those of {@link org.graunt.api.table.ComparisonRows}. Only the study's own model gets its
   * assumptions.
   *
   * @param models names of models, or of entries under {@code compare.models}. If empty, the
   *     study's own model meets those entries, or else {@code auto} and {@code lee-carter}
   * @param progress as for {@link #run(Progress)}
   */
  public Results compare(List<String> models, Progress progress) {
    Plan written = plan();
    progress.update("Reading", 0);
    Experience data = runner.memory.load(written);
    Plan entered = with(Contest.enterComparison(written, data, models)).plan();
    return Results.of(this, entered, Optional.of(data), Contest.compare(entered, data, progress));
  }

  /**
   * Writes a run of this study as {@code graunt run} would, but without the report: all files or
   * none.
   *
   * @throws java.io.UncheckedIOException if the files cannot be written
   */
  public void write(Projection projection, Path results) {
    Destination.at(results).write(Results.of(this, plan(), projection));
  }

  Study with(Node changed) {
    return new Study(runner, changed, folder, file);
  }

  private Study with(Plugins plugins) {
    return new Study(new StudyRunner(plugins, runner.memory, runner.guard), document, folder, file);
  }

  /** Returns the document as a study in another folder would spell it, once it is resolved. */
  String yamlIn(ResultFolder other) {
    return YamlText.of(document, name -> other.nameOf(folder.resolve(name)));
  }

  private DataSelection selection() {
    return DataSelection.of(document, folder, runner.plugins().catalogue, runner.guard);
  }

  private Plan plan() {
    Plan plan = Plan.of(document, folder, runner.plugins().catalogue, runner.guard);
    return file.map(plan::alsoReading).orElse(plan);
  }
}
