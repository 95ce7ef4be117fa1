package org.graunt.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.Pipeline;
import org.graunt.core.internal.treatment.Treatment;
import org.graunt.core.model.Bootstrap;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.fits.SavedFit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Tuple2;

/**
 * Refits bootstrap samples anywhere, and sends each as a saved fit to the task that projects it.
 */
final class BootstrapTasks {
  private static final Logger LOG = LoggerFactory.getLogger(BootstrapTasks.class);

  /** The refit of one sample of some populations, as a compressed saved fit. */
  record Sample(List<String> populations, int number, byte[] fit) implements Serializable {}

  private BootstrapTasks() {}

  /** Returns the samples by the number of their part. */
  static JavaPairRDD<Integer, Sample> of(
      JavaSparkContext context, Worker worker, List<Division.Batch> batches) {
    return context
        .parallelize(batches, batches.size())
        .flatMapToPair(
            batch -> worker.perform(batch.populations(), bundle -> refit(batch, worker, bundle)));
  }

  private static List<Tuple2<Integer, Sample>> refit(
      Division.Batch batch, Worker worker, Bundle.Opened bundle) throws IOException {
    Experience data = worker.shipment().data(batch.populations());
    Pipeline pipeline = bundle.planWithoutBacktest().pipeline(data);
    pipeline.model().check(data, pipeline.paths());
    Experience treated = treatment(pipeline, data).treated();
    IntFunction<Fit> refits =
        ((Bootstrap) pipeline.model()).refits(treated, FitContext.seeded(pipeline.seed()));
    List<Tuple2<Integer, Sample>> samples = new ArrayList<>();
    for (int number = batch.first(); number < batch.end(); number++) {
      Optional<Fit> fit = attempt(refits, number);
      try {
        if (fit.isPresent()) {
          byte[] packed = pack(fit.get(), treated, bundle);
          samples.add(new Tuple2<>(batch.part(), new Sample(batch.populations(), number, packed)));
        }
      } catch (BadInputException unsaveable) {
        LOG.warn("The forecast task will refit the samples itself: {}", unsaveable.problem());
        break;
      }
    }
    return samples;
  }

  /** A failed sample is not sent. The forecast task tries it again, and counts the failure. */
  private static Optional<Fit> attempt(IntFunction<Fit> refits, int number) {
    try {
      return Optional.of(refits.apply(number));
    } catch (RuntimeException failure) {
      LOG.debug("Bootstrap sample {} failed", number, failure);
      return Optional.empty();
    }
  }

  private static byte[] pack(Fit fit, Experience data, Bundle.Opened bundle) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      SavedFit.write(trimmed(fit, data), Node.of(Map.of()), data, bundle.catalogue(), out);
    }
    return bytes.toByteArray();
  }

  /** Keeps what a bootstrap reads of a refit: its decoders, its jump-off and its parameters. */
  private static Fit trimmed(Fit fit, Experience data) {
    List<StratumFit> strata = new ArrayList<>();
    for (StratumFit one : fit.strata()) {
      int jumpOff = Collections.max(data.get(one.stratum()).usableYears());
      strata.add(new StratumFit(one.stratum(), one.decoder(), List.of(one.fitted(jumpOff))));
    }
    List<Rows.Parameter> parameters = fit.findings().rows(Rows.Parameter.class).toList();
    return new Fit(strata, fit.estimations(), Findings.of(Rows.Parameter.table(parameters)));
  }

  /** Returns the fit that the pipeline's bootstrap would have made by itself. */
  static Fit gather(
      Pipeline pipeline, Experience data, Iterable<Sample> samples, Bundle.Opened bundle) {
    return treatment(pipeline, data).fit(treated -> fit(pipeline, treated, samples, bundle));
  }

  private static Treatment treatment(Pipeline pipeline, Experience data) {
    return Treatment.of(data, pipeline.model(), pipeline.treated(), pipeline.codingBreaks());
  }

  private static Fit fit(
      Pipeline pipeline, Experience data, Iterable<Sample> samples, Bundle.Opened bundle) {
    Bootstrap bootstrap = (Bootstrap) pipeline.model();
    List<Fit> fits = new ArrayList<>();
    for (List<String> group : Division.groups(bootstrap, data.populations())) {
      Experience own = data.populations(group);
      Map<Integer, Sample> ready =
          StreamSupport.stream(samples.spliterator(), false)
              .filter(sample -> sample.populations.equals(group))
              .collect(Collectors.toMap(Sample::number, Function.identity()));
      fits.add(
          bootstrap.fit(
              own,
              FitContext.seeded(pipeline.seed()),
              number ->
                  Optional.ofNullable(ready.get(number))
                      .map(sample -> unpack(sample, own, bundle))));
    }
    return Fit.join(fits);
  }

  private static Fit unpack(Sample sample, Experience data, Bundle.Opened bundle) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(sample.fit))) {
      Path file = bundle.folder().resolve(UUID.randomUUID() + ".json");
      try {
        Files.copy(in, file);
        return SavedFit.read(file).restore(data, bundle.catalogue());
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
