package org.graunt.core.internal.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Span;
import org.graunt.core.internal.decomposition.Contributions;

/** The cause and the ages that do most for a failed check, and a study that would do better. */
record Culprit(Answer answer, Optional<String> cause, Span ages) {
  private static final int AGES_IN_A_GROUP = 10;

  /** From this age on, doubtful exposures are the likeliest reason for an absurd trend. */
  private static final int OLDEST = 80;

  private static final int RECENT_YEARS = 20;

  /** Finds the largest sums of some part by cause and band, from one band on. */
  static Culprit of(Answer answer, int firstBand, ToDoubleBiFunction<Integer, Integer> part) {
    Axes axes = answer.axes();
    List<AgeBand> ages = axes.ages();
    double[] byCause = new double[axes.causeCount()];
    double[] byGroup = new double[group(ages.get(ages.size() - 1)) + 1];
    for (int cause = 0; cause < byCause.length; cause++) {
      for (int band = firstBand; band < ages.size(); band++) {
        double value = part.applyAsDouble(cause, band);
        byCause[cause] += Double.isNaN(value) ? 0 : value;
        byGroup[group(ages.get(band))] += Double.isNaN(value) ? 0 : value;
      }
    }
    List<AgeBand> counted = ages.subList(firstBand, ages.size());
    int worst = largest(byGroup, counted.stream().mapToInt(Culprit::group));
    List<AgeBand> inside = counted.stream().filter(band -> group(band) == worst).toList();
    return new Culprit(
        answer,
        byCause.length > 1
            ? Optional.of(axes.causes().get(largest(byCause, IntStream.range(0, byCause.length))))
            : Optional.empty(),
        new Span(inside.get(0).first(), inside.get(inside.size() - 1).last()));
  }

  /** Explains how the life expectancy at a band changed between two years. */
  static Culprit ofChange(Answer answer, int band, int from, int to) {
    double sign = Math.signum(answer.expectancy(to, band) - answer.expectancy(from, band));
    if (Double.isFinite(answer.expectancy(from, 0) + answer.expectancy(to, 0))) {
      Contributions parts =
          Contributions.between(answer.tables().apply(from), answer.tables().apply(to));
      return of(answer, band, (cause, age) -> sign * parts.of(cause, age));
    }
    return of(
        answer,
        band,
        (cause, age) ->
            Math.abs(
                answer.rates().at(to, cause, age).value()
                    - answer.rates().at(from, cause, age).value()));
  }

  private static int group(AgeBand band) {
    return band.first() / AGES_IN_A_GROUP;
  }

  private static int largest(double[] values, IntStream among) {
    return among.boxed().max(Comparator.comparingDouble(i -> values[i])).orElseThrow();
  }

  /** Returns two sentences: who is behind it, and what to try. */
  String sentences() {
    return cause
            .map(name -> "The largest parts come from " + name + " and from ages ")
            .orElse("The largest part comes from ages ")
        + ages
        + ". "
        + advice();
  }

  String advice() {
    Span years = answer.data().years();
    List<AgeBand> bands = answer.data().axes().ages();
    String data;
    if (ages.first() >= OLDEST && bands.get(0).first() < OLDEST - AGES_IN_A_GROUP) {
      int last = Math.max(OLDEST + 4, ages.first() - 1);
      int end = Math.min(last, bands.get(bands.size() - 1).first() - 1);
      data =
          "leave the oldest ages to the closure with data.ages: "
              + bands.get(0).first()
              + "-"
              + end;
    } else if (years.size() > RECENT_YEARS + RECENT_YEARS / 2) {
      data =
          "fit recent years with data.years: "
              + new Span(years.last() - RECENT_YEARS + 1, years.last());
    } else {
      data =
          cause
              .map(name -> "merge " + name + " with related causes under data.causes")
              .orElse("shorten the horizon");
    }
    return "Try model: auto if the study has another, or " + data + ".";
  }
}
