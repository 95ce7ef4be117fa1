package org.graunt.multinomial.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.core.model.DeathCounts;

/**
 * A stratum's data as multinomial observations. A band of width n starts with l = E/n + D/2 lives.
 * Where a cause is missing the survivors are unknown, so that age and year is left out.
 *
 * @param causes the positions on the axes of the causes in the regression
 * @param logits for each age, whether it has survivors in every year
 */
record Trials(Observations data, int[] causes, boolean[] logits, List<Trial> all) {
  static Trials of(Observations data) {
    int[] causes = DeathCounts.trendingCauses(data);
    boolean[] logits = new boolean[data.axes().ageCount()];
    List<Trial> all = new ArrayList<>();
    for (int age = 0; age < logits.length; age++) {
      AgeBand band = data.axes().ages().get(age);
      List<Trial> rates = logRates(data, causes, age);
      List<Trial> odds =
          band.isOpen()
              ? List.of()
              : rates.stream().map(trial -> asLogit(trial, band.width())).toList();
      logits[age] = !band.isOpen() && odds.stream().allMatch(trial -> trial.reference() > 0);
      all.addAll(logits[age] ? odds : rates);
    }
    if (all.isEmpty()) {
      throw new BadInputException(
          "some cause is missing at every age in every year, so the survivors are never known.",
          "Fill in the missing deaths, or remove the cause that lacks them.");
    }
    return new Trials(data, causes, logits, all);
  }

  private static List<Trial> logRates(Observations data, int[] causes, int age) {
    return data.years().stream()
        .filter(year -> IntStream.of(causes).allMatch(cause -> data.isUsable(cause, age, year)))
        .mapToObj(
            year ->
                new Trial(
                    age,
                    year - data.years().first() + 1,
                    IntStream.of(causes)
                        .mapToDouble(cause -> data.deaths(cause, age, year))
                        .toArray(),
                    data.exposure(age, year),
                    false))
        .toList();
  }

  private static Trial asLogit(Trial rates, int width) {
    double alive = rates.size() / width + DoubleStream.of(rates.deaths()).sum() / 2;
    return new Trial(rates.age(), rates.time(), rates.deaths(), alive, true);
  }

  int ageCount() {
    return logits.length;
  }

  /** Returns the number of responses. */
  int cells() {
    return all.size() * causes.length;
  }

  int year(Trial trial) {
    return data.years().first() + trial.time() - 1;
  }

  /** Returns the years with a trial, counted from 1. */
  int[] times() {
    return all.stream().mapToInt(Trial::time).distinct().sorted().toArray();
  }

  String causeName(int cause) {
    return data.axes().causes().get(causes[cause]);
  }

  /** Returns the cause with the most deaths, which makes the steadiest reference. */
  int largestCause() {
    return IntStream.range(0, causes.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                cause -> all.stream().mapToDouble(trial -> trial.deaths()[cause]).sum()))
        .orElseThrow();
  }

  Trials with(List<Trial> others) {
    return new Trials(data, causes, logits, others);
  }
}
