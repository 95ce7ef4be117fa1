package org.graunt.io.internal.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.io.internal.text.Labels;

/**
 * Finds old ages whose rates do what mortality does not: they move far more than those of younger
 * ages, or lie below them. The deaths are counted, while the exposures of the very old are often
 * estimated, so the fault is most likely theirs.
 */
final class DoubtfulExposures {
  private static final Span REFERENCE_AGES = new Span(60, 79);
  private static final int LONGEST_STRETCH = 20;

  /** How far an old age's rate may move beyond that of the reference ages, or against it. */
  private static final double WIDEST_DRIFT = Math.log(1.35);

  /** How far a band's rate may lie below that of the band before it, until rates level off. */
  private static final double DEEPEST_DIP = Math.log(1.1);

  private static final int LEVEL_FROM = 100;
  private static final double DEVIATIONS = 4;

  /** The log change of a band's rate, and how far it goes beyond what is believable. */
  private record Drift(
      int band, int from, int to, double change, double reference, double excess) {}

  private final Observations data;
  private final List<AgeBand> ages;

  /** Of all causes, by band and then by year from the first. */
  private final double[][] deaths;

  DoubtfulExposures(Observations data) {
    this.data = data;
    this.ages = data.axes().ages();
    this.deaths = new double[ages.size()][data.years().size()];
    for (int band = 0; band < ages.size(); band++) {
      for (int t = 0; t < data.years().size(); t++) {
        for (int cause = 0; cause < data.axes().causeCount(); cause++) {
          deaths[band][t] += data.deaths(cause, band, data.years().first() + t);
        }
      }
    }
  }

  List<String> list() {
    return Stream.concat(
            oldBands()
                .boxed()
                .flatMap(this::drifts)
                .filter(drift -> drift.excess() > 0)
                .max(Comparator.comparingDouble(Drift::excess))
                .map(this::describe)
                .stream(),
            oldBands().boxed().flatMap(band -> dip(band).stream()).limit(1))
        .toList();
  }

  private IntStream oldBands() {
    return IntStream.range(1, ages.size())
        .filter(band -> ages.get(band).first() > REFERENCE_AGES.last());
  }

  private double deaths(int band, int year) {
    return deaths[band][year - data.years().first()];
  }

  private double rate(int band, int year) {
    return deaths(band, year) / data.exposure(band, year);
  }

  /** Returns what chance can do to the log ratio of two counts. */
  private static double chance(double one, double other) {
    return DEVIATIONS * Math.sqrt(1 / one + 1 / other);
  }

  private Stream<Drift> drifts(int band) {
    return data.years().stream()
        .boxed()
        .flatMap(
            from ->
                IntStream.rangeClosed(
                        from + 1, Math.min(from + LONGEST_STRETCH, data.years().last()))
                    .mapToObj(to -> drift(band, from, to)));
  }

  private Drift drift(int band, int from, int to) {
    double observed = 0;
    double expected = 0;
    for (int younger = 0; younger < ages.size(); younger++) {
      if (REFERENCE_AGES.contains(ages.get(younger))) {
        observed += deaths(younger, to);
        expected += rate(younger, from) * data.exposure(younger, to);
      }
    }
    double reference = Math.log(observed / expected);
    double change = Math.log(rate(band, to) / rate(band, from));
    double beyond = Math.max(change - Math.max(0, reference), Math.min(0, reference) - change);
    double allowed = WIDEST_DRIFT + chance(deaths(band, from), deaths(band, to));
    return new Drift(band, from, to, change, reference, beyond - allowed);
  }

  private String describe(Drift drift) {
    return "Doubtful exposures: from %s to %s the rate at ages %s moves by %s, and that at ages %s by %s. %s"
        .formatted(
            drift.from(),
            drift.to(),
            ages.get(drift.band()),
            Jumps.percent(drift.change()),
            REFERENCE_AGES,
            Jumps.percent(drift.reference()),
            remedy(drift.band()));
  }

  private Optional<String> dip(int band) {
    List<Integer> years =
        data.years().stream()
            .filter(
                year ->
                    Math.log(rate(band - 1, year) / rate(band, year))
                        > DEEPEST_DIP + chance(deaths(band - 1, year), deaths(band, year)))
            .boxed()
            .toList();
    return years.isEmpty() || ages.get(band).first() >= LEVEL_FROM
        ? Optional.empty()
        : Optional.of(
            "Doubtful exposures: in %s the rate at ages %s is well below that at ages %s. %s"
                .formatted(Labels.runs(years), ages.get(band), ages.get(band - 1), remedy(band)));
  }

  private String remedy(int band) {
    return "Consider --ages %s-%s, which leaves older ages to the closure."
        .formatted(ages.get(0).first(), ages.get(band).first() - 1);
  }
}
