package org.graunt.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.graunt.api.Experience;
import org.graunt.api.table.Findings;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.Overrides;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.plugin.Catalogue;

/**
 * A study file, to be run on Spark. It is immutable, and each setter returns a copy. The study, its
 * files and its plugins need to be on the driver alone.
 *
 * <pre>{@code
 * List<String> warnings = SparkStudy.read(Path.of("world.yaml")).run(context, "hdfs:///results");
 * }</pre>
 */
public final class SparkStudy {
  private final Path file;
  private final Node document;
  private final List<Path> plugins;
  private final Format format;

  private SparkStudy(Path file, Node document, List<Path> plugins, Format format) {
    this.file = file;
    this.document = document;
    this.plugins = plugins;
    this.format = format;
  }

  /** Reads a YAML or JSON file. Its tables will be written as Parquet. */
  public static SparkStudy read(Path file) {
    return new SparkStudy(file, Documents.read(file), List.of(), Format.PARQUET);
  }

  /**
   * Overrides a key, such as {@code data.ages}, with a value in YAML. An empty value removes it.
   */
  public SparkStudy set(String key, String value) {
    Node changed = Overrides.set(document, key, Documents.parseValue(value, "SparkStudy.set"));
    return new SparkStudy(file, changed, plugins, format);
  }

  SparkStudy assign(String assignment) {
    return new SparkStudy(file, Overrides.assign(document, assignment), plugins, format);
  }

  /** Adds a plugin jar, or every jar in a folder. They travel with the job. */
  public SparkStudy plugins(Path location) {
    return new SparkStudy(
        file, document, Stream.concat(plugins.stream(), Stream.of(location)).toList(), format);
  }

  public SparkStudy format(Format chosen) {
    return new SparkStudy(file, document, plugins, chosen);
  }

  /**
   * Runs the study, and writes all of its results or none.
   *
   * @param context one that uses Spark's default serializer; it stays open
   * @param results a folder on any of Hadoop's file systems that the executors share
   * @return the warnings, which the manifest holds too
   * @throws org.graunt.api.BadInputException if the driver or a task refuses the study
   * @throws java.io.UncheckedIOException if the results cannot be written
   */
  public List<String> run(JavaSparkContext context, String results) {
    return job().run(context, results).warnings();
  }

  /** Checks the study and reads its data, which needs no cluster yet. */
  Job job() {
    Catalogue catalogue = Catalogue.installed();
    for (Path location : plugins) {
      catalogue = catalogue.with(location);
    }
    Plan plan = Plan.of(document, Plan.folderOf(file), catalogue).alsoReading(file);
    Experience data = plan.load();
    Plan resolved = Plan.of(plan.resolved(data), Plan.folderOf(file), catalogue);
    return new Job(
        plan, resolved, data, Bundle.of(plan.manifest(data, Findings.NONE), plugins), format);
  }
}
