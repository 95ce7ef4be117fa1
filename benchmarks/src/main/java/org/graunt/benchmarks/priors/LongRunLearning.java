package org.graunt.benchmarks.priors;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.graunt.api.Experience;
import org.graunt.benchmarks.priors.Trial.Outcome;
import org.graunt.numerics.fit.Regression;
import org.graunt.numerics.fit.Response;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.outlook.Kinship;
import org.graunt.statespace.auto.internal.outlook.LongRun;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.prior.Prior;
import org.graunt.statespace.auto.internal.prior.Priors;

/**
 * Learns the corrections of the pace and the spread, from origins five years apart, before
 * COVID-19.
 */
final class LongRunLearning {
  private static final int[] HORIZONS = {5, 10, 20, 30};
  private static final int LAST_YEAR = 2019;
  private static final List<Prior> PACE =
      List.of(Prior.PACE, Prior.PACE_BY_ELDERLY, Prior.PACE_BY_OLDEST);
  private static final List<Prior> SPREAD =
      List.of(Prior.SPREAD, Prior.SPREAD_POWER, Prior.SPREAD_POOLING, Prior.SKEW);
  private static final double NUDGE = 1e-4;

  /**
   * All origins share one era, and the next may miss the other way. So the constant of the pace
   * counts for this part of what would have fitted best.
   */
  private static final double TRUST_IN_ERA = 0.5;

  private static final int SMALLEST = 6;

  private final List<Trial> trials;
  private final Priors plain;
  private final List<Outcome> uncorrected;

  /**
   * For each coefficient of the pace, the outcomes when it alone is nudged. Forecasts are all but
   * linear in it.
   */
  private final List<List<Outcome>> nudged;

  LongRunLearning(List<Experience> countries, Priors priors) {
    trials =
        countries.parallelStream()
            .flatMap(
                country ->
                    IntStream.iterate(1969, origin -> origin <= 2009, origin -> origin + 5)
                        .filter(
                            origin ->
                                Trial.years(country).first() <= origin - 19
                                    && origin + 5 <= Trial.years(country).last())
                        .mapToObj(origin -> Trial.of(country, origin, 50, priors)))
            .toList();
    // With so wide a usual spread, the ceiling on a population's own never binds.
    Priors none = priors.with(Prior.SPREAD, 1).with(Prior.SPREAD_POOLING, 0).with(Prior.SKEW, 0);
    for (Prior prior : PACE) {
      none = none.with(prior, 0);
    }
    plain = none;
    uncorrected = outcomes(trials, plain);
    nudged = PACE.stream().map(prior -> outcomes(trials, plain.with(prior, NUDGE))).toList();
  }

  private static List<Outcome> outcomes(List<Trial> some, Priors priors) {
    return some.parallelStream()
        .flatMap(trial -> trial.outcomes(priors, HORIZONS, LAST_YEAR).stream())
        .toList();
  }

  /** Learns from all countries, and prints how the corrections do on each when it is left out. */
  Priors learn(PrintStream out) {
    Map<String, Priors> paceWithout =
        trials.stream()
            .map(Trial::name)
            .distinct()
            .collect(Collectors.toMap(name -> name, this::pace));
    List<Outcome> unseen =
        trials.parallelStream()
            .flatMap(
                trial ->
                    trial
                        .outcomes(
                            paceWithout.getOrDefault(trial.name(), plain), HORIZONS, LAST_YEAR)
                        .stream())
            .toList();
    Map<String, Priors> spreadWithout =
        paceWithout.keySet().stream()
            .collect(Collectors.toMap(name -> name, name -> spread(unseen, name, plain)));
    for (int ahead : HORIZONS) {
      out.printf(
          Locale.ROOT,
          "%2d years, each country left out: error %.3f (uncorrected %.3f), interval score %.2f (%.2f)%n",
          ahead,
          mean(unseen, ahead, one -> Math.abs(one.error())),
          mean(uncorrected, ahead, one -> Math.abs(one.error())),
          mean(unseen, ahead, one -> score(one, spreadWithout.getOrDefault(one.country(), plain))),
          mean(uncorrected, ahead, one -> one.score(1, 0)));
    }
    Priors learnt = spread(unseen, "", pace(""));
    printSharing(learnt, out);
    return learnt;
  }

  private static double mean(List<Outcome> outcomes, int ahead, ToDoubleFunction<Outcome> measure) {
    return outcomes.stream()
        .filter(one -> one.ahead() == ahead)
        .mapToDouble(measure)
        .average()
        .orElseThrow();
  }

  /** Minimises the absolute errors over the root of the horizon, by reweighted least squares. */
  private Priors pace(String leftOut) {
    double[] coefficients = new double[PACE.size()];
    for (int round = 0; round < 10; round++) {
      Regression errors = new Regression(Response.NORMAL, coefficients.length);
      for (int i = 0; i < uncorrected.size(); i++) {
        Outcome one = uncorrected.get(i);
        double[] slopes = new double[coefficients.length];
        for (int k = 0; k < slopes.length; k++) {
          slopes[k] = (nudged.get(k).get(i).value() - one.value()) / NUDGE;
        }
        double scale = Math.sqrt(one.ahead());
        double left = Math.abs(one.error() - Vectors.dot(slopes, coefficients));
        double weight =
            one.country().equals(leftOut) ? 0 : 1 / scale / Math.max(left, 0.15 * scale);
        errors.add(weight * one.error(), weight, slopes);
      }
      coefficients = errors.fit().coefficients();
    }
    coefficients[0] *= TRUST_IN_ERA;
    return with(plain, PACE, coefficients);
  }

  private static Priors spread(List<Outcome> unseen, String leftOut, Priors priors) {
    List<Outcome> kept = unseen.stream().filter(one -> !one.country().equals(leftOut)).toList();
    ObjectiveFunction loss =
        new ObjectiveFunction(
            values -> {
              Priors tried = with(priors, SPREAD, values);
              return kept.stream()
                  .mapToDouble(one -> score(one, tried) / Math.sqrt(one.ahead()))
                  .sum();
            });
    return with(
        priors,
        SPREAD,
        new SimplexOptimizer(1e-7, 0)
            .optimize(
                MaxEval.unlimited(),
                loss,
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {0.015, 0.65, 0.5, 0}),
                new NelderMeadSimplex(new double[] {0.003, 0.1, 0.1, 0.05}))
            .getPoint());
  }

  private static double score(Outcome one, Priors priors) {
    return one.score(
        LongRun.spreadFactor(priors, one.ahead(), one.spread()), priors.get(Prior.SKEW));
  }

  private static Priors with(Priors priors, List<Prior> names, double[] values) {
    Priors changed = priors;
    for (int k = 0; k < values.length; k++) {
      changed = changed.with(names.get(k), values[k]);
    }
    return changed;
  }

  /** Prints the errors of the smallest countries when all that have an origin share a forecast. */
  private void printSharing(Priors priors, PrintStream out) {
    Beliefs beliefs = Beliefs.of(priors);
    Set<String> smallest =
        trials.stream()
            .filter(trial -> trial.origin() == 2004)
            .sorted(Comparator.comparingDouble(trial -> trial.fit().member(beliefs).size()))
            .limit(SMALLEST)
            .map(Trial::name)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Outcome> shared = new ArrayList<>();
    for (List<Trial> group :
        trials.stream().collect(Collectors.groupingBy(Trial::origin)).values()) {
      Kinship kinship =
          new Kinship(group.stream().map(trial -> trial.fit().member(beliefs)).toList());
      group.stream()
          .filter(trial -> smallest.contains(trial.name()))
          .forEach(
              trial ->
                  shared.addAll(
                      trial.outcomes(
                          kinship.forecast(trial.fit().member(beliefs)), HORIZONS, LAST_YEAR)));
    }
    List<Outcome> apart =
        outcomes(trials.stream().filter(trial -> smallest.contains(trial.name())).toList(), priors);
    for (int ahead : HORIZONS) {
      out.printf(
          Locale.ROOT,
          "%2d years, %s: error %.3f with share, %.3f without%n",
          ahead,
          smallest,
          mean(shared, ahead, one -> Math.abs(one.error())),
          mean(apart, ahead, one -> Math.abs(one.error())));
    }
  }
}
