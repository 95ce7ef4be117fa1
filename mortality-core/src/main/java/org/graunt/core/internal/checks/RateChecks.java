package org.graunt.core.internal.checks;

import static org.graunt.core.internal.checks.Verdict.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Rates;
import org.graunt.api.Span;

/** The checks of central rates. Each reports its worst projected year. */
final class RateChecks {
  /** The most that one cause has added in 30 years, as a share of all deaths at the start. */
  private static final double RECORD_RISE = 0.34;

  /** A standardised rate may change by this factor in 30 years. */
  private static final double FASTEST_FACTOR = 5;

  /** Rates are compared in groups of five ages, between these two. */
  private static final Span RISING_AGES = new Span(50, 99);

  private static final int AGES_IN_A_GROUP = 5;

  /** Where deaths are many, no such group on record lies even 3% below the one before. */
  private static final double DEEPEST_DIP = 0.1;

  private final Answer answer;
  private final List<Rates> projected;

  RateChecks(Answer answer) {
    this.answer = answer;
    this.projected =
        answer.projected().stream().mapToObj(year -> answer.tables().apply(year).rates()).toList();
  }

  private static double weighted(Rates rates, int cause, double[] weights) {
    double sum = 0;
    for (int band = 0; band < weights.length; band++) {
      sum += weights[band] > 0 ? weights[band] * rates.rate(cause, band) : 0;
    }
    return sum;
  }

  private static double weighted(Rates rates, double[] weights) {
    return IntStream.range(0, rates.axes().causeCount())
        .mapToDouble(cause -> weighted(rates, cause, weights))
        .sum();
  }

  /** Checks what each cause adds to the deaths of the first projected year, at that year's ages. */
  Optional<Verdict> runawayCause() {
    Rates first = projected.get(0);
    int causes = first.axes().causeCount();
    double[] lived = answer.yearsLived(first.year());
    double all = weighted(first, lived);
    double[] start =
        IntStream.range(0, causes).mapToDouble(c -> weighted(first, c, lived)).toArray();
    return Verdict.worst(
        projected.stream()
            .skip(1)
            .filter(rates -> causes > 1 && all > 0)
            .flatMap(
                rates ->
                    IntStream.range(0, causes)
                        .mapToObj(cause -> rise(rates, cause, lived, start[cause], all))));
  }

  private Verdict rise(Rates rates, int cause, double[] lived, double start, double all) {
    Rates first = projected.get(0);
    double end = weighted(rates, cause, lived);
    double limit = Limits.ALLOWANCE * RECORD_RISE * Limits.span(rates.year() - first.year());
    return new Verdict(
        "runaway-cause",
        "runaway-cause",
        (end - start) / all,
        limit,
        () -> {
          String name = first.axes().causes().get(cause);
          Span ages =
              Culprit.of(
                      answer,
                      0,
                      (other, band) ->
                          other == cause
                              ? lived[band] * (rates.rate(cause, band) - first.rate(cause, band))
                              : 0)
                  .ages();
          return text(
              "%s runs away, most of all at ages %s. Its rate grows %.1f-fold from %d to %d, which adds %.0f%% to all deaths where the limit is %.0f%%. Try model: auto if the study has another, name any change in its coding under codingBreaks, or merge it with related causes under data.causes.",
              name,
              ages,
              end / start,
              first.year(),
              rates.year(),
              100 * (end - start) / all,
              100 * limit);
        });
  }

  /** Checks the log change of the standardised rate, for data that have no life expectancy. */
  Optional<Verdict> pace() {
    List<Integer> known = answer.knownYears(0);
    Rates start = known.isEmpty() ? projected.get(0) : answer.tables().apply(known.get(0)).rates();
    double[] lived = answer.yearsLived(start.year());
    double before = weighted(start, lived);
    double chance =
        known.isEmpty() ? 0 : 3 / Math.sqrt(Math.max(1, answer.deathsFrom(0, start.year())));
    return Verdict.worst(
        projected.stream()
            .filter(rates -> before > 0)
            .map(
                rates -> {
                  double change = Math.log(weighted(rates, lived) / before);
                  double limit =
                      Math.log(FASTEST_FACTOR) * Limits.span(rates.year() - start.year());
                  return new Verdict(
                      "pace",
                      "pace-of-rates",
                      change,
                      Math.copySign(Math.hypot(limit, chance), change),
                      () ->
                          text(
                              "the standardised death rate is multiplied by %.2g from %d to %d, which is not believable. %s",
                              Math.exp(change),
                              start.year(),
                              rates.year(),
                              Culprit.of(
                                      answer,
                                      0,
                                      (cause, band) ->
                                          change
                                              * lived[band]
                                              * (rates.rate(cause, band) - start.rate(cause, band)))
                                  .sentences()));
                }));
  }

  /** Checks that no group of adult ages has a rate far below that of a younger one. */
  Optional<Verdict> fallWithAge() {
    List<AgeBand> ages = projected.get(0).axes().ages();
    List<List<Integer>> groups =
        List.copyOf(
            IntStream.range(0, ages.size())
                .filter(band -> RISING_AGES.contains(ages.get(band).first()))
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        band -> ages.get(band).first() / AGES_IN_A_GROUP,
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    List<Verdict> verdicts = new ArrayList<>();
    for (Rates rates : projected) {
      double[] means =
          groups.stream()
              .mapToDouble(
                  group -> group.stream().mapToDouble(rates::total).average().orElseThrow())
              .toArray();
      for (int older = 1, peak = 0; older < means.length; older++) {
        if (means[peak] > 0) {
          verdicts.add(
              dip(rates, groups.get(peak), groups.get(older), 1 - means[older] / means[peak]));
        }
        peak = means[older] > means[peak] ? older : peak;
      }
    }
    return Verdict.worst(verdicts.stream());
  }

  private Verdict dip(Rates rates, List<Integer> younger, List<Integer> older, double fall) {
    return new Verdict(
        "fall-with-age",
        "fall-with-age",
        fall,
        DEEPEST_DIP,
        () ->
            text(
                "in %d the death rate at ages %s is %.0f%% below that at ages %s, and adult rates do not fall with age. %s If the dip is where a closure starts, set closure.blend.",
                rates.year(),
                ages(rates, older),
                100 * fall,
                ages(rates, younger),
                new Culprit(answer, Optional.empty(), ages(rates, older)).advice()));
  }

  private static Span ages(Rates rates, List<Integer> bands) {
    List<AgeBand> ages = rates.axes().ages();
    return new Span(ages.get(bands.get(0)).first(), ages.get(bands.get(bands.size() - 1)).last());
  }
}
