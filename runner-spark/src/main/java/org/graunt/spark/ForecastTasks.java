package org.graunt.spark;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.results.Output;
import scala.Tuple2;

/** Fits, projects and writes each part of the data, after any bootstrap samples made ahead. */
final class ForecastTasks {
  private static final String POPULATION = "population";

  private ForecastTasks() {}

  static JavaRDD<Receipt> of(JavaSparkContext context, Worker worker, Division division) {
    List<List<String>> parts = division.parts();
    List<Tuple2<Integer, List<String>>> numbered =
        IntStream.range(0, parts.size())
            .mapToObj(part -> new Tuple2<>(part, parts.get(part)))
            .toList();
    JavaPairRDD<Integer, List<String>> tasks = context.parallelizePairs(numbered, parts.size());
    boolean parted = parts.size() > 1;
    if (division.batches().isEmpty()) {
      return tasks.flatMap(task -> forecast(worker, task._1(), task._2(), List.of(), parted));
    }
    // A small number hashes to itself, so each part keeps a task of its own.
    return tasks
        .cogroup(BootstrapTasks.of(context, worker, division.batches()), parts.size())
        .flatMap(
            task ->
                forecast(
                    worker, task._1(), task._2()._1().iterator().next(), task._2()._2(), parted));
  }

  private static Iterator<Receipt> forecast(
      Worker worker,
      int part,
      List<String> populations,
      Iterable<BootstrapTasks.Sample> samples,
      boolean parted)
      throws Exception {
    return worker.perform(
        populations,
        bundle -> {
          Experience data = worker.shipment().data(populations);
          Plan plan = bundle.planWithoutBacktest();
          Pipeline pipeline = plan.pipeline(data);
          Projection projection =
              samples.iterator().hasNext()
                  ? pipeline.run(data, BootstrapTasks.gather(pipeline, data, samples, bundle))
                  : plan.run(data, Progress.SILENT);
          if (parted) {
            requireApart(projection);
          }
          Findings findings = projection.findings();
          return List.of(worker.write(part, populations, findings, otherFiles(plan, projection)));
        });
  }

  /** Returns the saved fit and the exports, which only a study in one task has. */
  private static List<Output> otherFiles(Plan plan, Projection projection) {
    List<String> tables = Output.tables(projection.findings()).stream().map(Output::name).toList();
    return plan.outputs(projection).stream().filter(file -> !tables.contains(file.name())).toList();
  }

  /** Catches a method that claims to treat populations apart, and whose results say otherwise. */
  private static void requireApart(Projection projection) {
    String remedy =
        "Run the study on one machine. The method's author should let treatsPopulationsApart return false.";
    boolean spans =
        !projection.experience().populations().contains(Axes.ALL)
            && projection.fit().stream()
                .flatMap(fit -> fit.estimations().stream())
                .anyMatch(estimation -> estimation.scope().population().equals(Axes.ALL));
    if (spans) {
      throw new BadInputException(
          "the model says that it treats populations apart, and makes an estimate for all of them.",
          remedy);
    }
    for (Table<?> table : projection.findings().tables()) {
      if (!table.columns().contains(POPULATION)) {
        throw new BadInputException(
            "the table %s has no column %s, so it cannot be made one population at a time."
                .formatted(table.name(), POPULATION),
            remedy);
      }
    }
  }
}
