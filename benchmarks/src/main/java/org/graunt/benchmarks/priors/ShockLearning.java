package org.graunt.benchmarks.priors;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Experience;
import org.graunt.api.Span;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.counts.ShockYears;
import org.graunt.statespace.auto.internal.prior.Prior;
import org.graunt.statespace.auto.internal.prior.Priors;

/**
 * Learns how often shocks come, how large they are and how they end, from every one in the data.
 */
final class ShockLearning {
  /** Only the later ones tell what stays from what lingers. */
  private static final int[] HORIZONS = {1, 2, 3, 4, 6, 8, 10, 12};

  /** Fits see only adults and the last years, which is quick and says as much about a shock. */
  private static final int YEARS = 25;

  private static final int FIRST_AGE = 30;

  /** The step of the search in each prior. */
  private static final Map<Prior, Double> STEPS =
      new EnumMap<>(
          Map.of(
              Prior.SHOCK_LINGERS,
              0.2,
              Prior.SHOCK_DECAY,
              0.15,
              Prior.SHOCK_STAYS,
              0.0075,
              Prior.SHOCK_STAY_DOUBT,
              0.1));

  private record Shock(Experience country, int year, double excess, boolean starts) {}

  private final List<Shock> shocks = new ArrayList<>();
  private final Map<Priors, Map<String, Double>> losses = new LinkedHashMap<>();
  private int years;

  ShockLearning(List<Experience> countries) {
    for (Experience whole : countries) {
      Experience country = whole.ages(FIRST_AGE, Span.OPEN);
      Span span = Trial.years(country);
      double[] excesses = ShockYears.find(new Panel(country.strata(), span).allCauses());
      years += excesses.length;
      for (int t = 1; t < excesses.length; t++) {
        if (excesses[t] > 0) {
          shocks.add(new Shock(country, span.first() + t, excesses[t], excesses[t - 1] == 0));
        }
      }
    }
  }

  /**
   * Searches one prior at a time, and prints how the choice does on each country when it is left
   * out.
   */
  Priors learn(Priors start, PrintStream out) {
    Priors best = start;
    for (int known = -1; known < losses.size(); ) {
      known = losses.size();
      for (Map.Entry<Prior, Double> step : STEPS.entrySet()) {
        Priors centre = best;
        best =
            DoubleStream.of(0, -1, 1)
                .map(
                    sign ->
                        Math.rint(1e4 * (centre.get(step.getKey()) + sign * step.getValue())) / 1e4)
                .filter(value -> value >= 0 && value < 1)
                .mapToObj(value -> centre.with(step.getKey(), value))
                .min(Comparator.comparingDouble(tried -> loss(tried, "")))
                .orElseThrow();
        out.printf(
            Locale.ROOT,
            "%s=%s: loss %.2f%n",
            step.getKey(),
            best.get(step.getKey()),
            loss(best, ""));
      }
    }
    double unseen = 0;
    for (String country : byCountry(best).keySet()) {
      unseen +=
          byCountry(
                  Collections.min(
                      losses.keySet(), Comparator.comparingDouble(tried -> loss(tried, country))))
              .getOrDefault(country, 0.0);
    }
    Priors passing =
        best.with(Prior.SHOCK_LINGERS, 0)
            .with(Prior.SHOCK_DECAY, 0)
            .with(Prior.SHOCK_STAYS, 0)
            .with(Prior.SHOCK_STAY_DOUBT, 0);
    out.printf(
        Locale.ROOT,
        "%d shock years, each country left out: loss %.3f of that if shocks passed at once%n",
        shocks.size(),
        unseen / loss(passing, ""));
    return withFrequency(best);
  }

  private Priors withFrequency(Priors priors) {
    double[] logs =
        shocks.stream()
            .filter(Shock::starts)
            .mapToDouble(shock -> Math.log(shock.excess))
            .toArray();
    return priors
        .with(Prior.SHOCK_FREQUENCY, (double) logs.length / years)
        .with(Prior.SHOCK_SIZE, Math.exp(StatUtils.mean(logs)))
        .with(Prior.SHOCK_SIZE_DOUBT, Math.sqrt(StatUtils.variance(logs)));
  }

  private double loss(Priors priors, String leftOut) {
    return byCountry(priors).entrySet().stream()
        .filter(entry -> !entry.getKey().equals(leftOut))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private Map<String, Double> byCountry(Priors priors) {
    return losses.computeIfAbsent(
        priors,
        tried ->
            shocks.parallelStream()
                .filter(
                    shock ->
                        shock.year - YEARS / 2 >= Trial.years(shock.country).first()
                            && shock.year < Trial.years(shock.country).last())
                .collect(
                    Collectors.groupingBy(
                        shock -> shock.country.populations().get(0),
                        Collectors.summingDouble(shock -> loss(shock, tried)))));
  }

  /**
   * Scores the centre and the interval about equally, in the ordinary years that follow. The
   * logarithm keeps one country from outweighing all others.
   */
  private double loss(Shock shock, Priors priors) {
    return Trial.of(shock.country, shock.year, YEARS, priors)
        .outcomes(priors, HORIZONS, Integer.MAX_VALUE)
        .stream()
        .filter(
            one ->
                shocks.stream()
                    .noneMatch(
                        other ->
                            other.country.populations().equals(shock.country.populations())
                                && other.year == shock.year + one.ahead()))
        .mapToDouble(
            one -> Math.log1p(Math.abs(one.error()) + one.score(1, priors.get(Prior.SKEW)) / 6))
        .sum();
  }
}
