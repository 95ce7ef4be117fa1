package org.graunt.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.results.Manifest;

/**
 * The driver's side of a study: it sends the work out, and gets only receipts back.
 *
 * @param plan the study as it was written
 * @param resolved the study with its defaults filled in, as the tasks see it
 */
record Job(Plan plan, Plan resolved, Experience data, Bundle bundle, Format format) {
  /** The Kryo that Spark ships cannot rebuild records. */
  static final String SERIALIZER = "org.apache.spark.serializer.JavaSerializer";

  private static final long POLL_MILLIS = 20;

  /** How many tasks of each kind a job had. */
  record Tasks(int forecasts, int bootstrap, int backtest) {
    @Override
    public String toString() {
      return "Tasks: %s for forecasts, %s for bootstrap samples, %s for the backtest."
          .formatted(forecasts, bootstrap, backtest);
    }
  }

  record Outcome(Tasks tasks, List<String> warnings) {}

  Outcome run(JavaSparkContext context, String results) {
    requireSerializer(context);
    Division division = Division.of(resolved, data, context.defaultParallelism());
    try (ResultStore store = ResultStore.open(results, context.hadoopConfiguration());
        Shipment shipment = Shipment.send(context, bundle, data)) {
      Worker worker =
          new Worker(
              shipment,
              new PartWriter(context, store.staging(), format),
              context.sc().collectionAccumulator());
      JavaRDD<Receipt> forecasts = ForecastTasks.of(context, worker, division);
      List<Receipt> receipts =
          await(
              division.trials().isEmpty()
                  ? forecasts
                  : forecasts.union(BacktestTasks.of(context, worker, division.trials())),
              worker.refusals());
      List<String> warnings = warnings(division, receipts);
      Manifest origin = plan.manifest(data, Findings.NONE.warn(warnings));
      store.commit(receipts, PartsManifest.json(origin, format, receipts));
      return new Outcome(division.tasks(), warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(
          results + ": the results cannot be written: " + e.getMessage(), e);
    }
  }

  private static void requireSerializer(JavaSparkContext context) {
    String serializer = context.getConf().get("spark.serializer", SERIALIZER);
    if (!serializer.equals(SERIALIZER)) {
      throw new BadInputException(
          "spark.serializer is " + serializer + ", and Graunt needs Spark's default.",
          "Set it to " + SERIALIZER + ".");
    }
  }

  /** Waits for all tasks, but stops them at the first refusal, which no retry would cure. */
  private static List<Receipt> await(
      JavaRDD<Receipt> tasks, CollectionAccumulator<BadInputException> refusals) {
    JavaFutureAction<List<Receipt>> running = tasks.collectAsync();
    try {
      while (!running.isDone() && refusals.isZero()) {
        Thread.sleep(POLL_MILLIS);
      }
      if (!refusals.isZero()) {
        throw refusals.value().get(0);
      }
      return running.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(
          "the job failed, and the results were left as they were", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the job was interrupted", e);
    } finally {
      running.cancel(true);
    }
  }

  private List<String> warnings(Division division, List<Receipt> receipts) {
    return Stream.of(
            data.warnings(),
            plan.closureWarnings(data),
            division.warnings(),
            receipts.stream().flatMap(receipt -> receipt.warnings().stream()).toList())
        .flatMap(List::stream)
        .distinct()
        .sorted(Comparator.comparing(text -> !text.startsWith(Rows.Check.FAILED)))
        .toList();
  }
}
