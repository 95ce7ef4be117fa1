package org.graunt.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.fit.Bilinear;

/** Estimates the age patterns and the law of the trends by expectation and maximisation. */
final class Em {
  /** With fewer effective particles than this in some year, the filter has collapsed. */
  static final double FEWEST_EFFECTIVE = 5;

  /** The gain in log likelihood below which an iteration has changed nothing that matters. */
  private static final double TOLERANCE = 5e-4;

  private static final int CALM_ITERATIONS = 3;

  /** Particles start from the Laplace estimate, and their noise allows no finer stopping rule. */
  private static final int PARTICLE_ITERATIONS = 20;

  /**
   * The measures of one E-step.
   *
   * @param objective the log likelihood plus the log prior of the covariances
   */
  record Iteration(
      StateSpace.Filter filter, double logLikelihood, double objective, double sampleSize) {}

  /** The estimates, with the posterior that they give. */
  record Result(
      List<AgePattern> patterns,
      TrendLaw law,
      Posterior posterior,
      List<Iteration> trace,
      boolean converged) {}

  private final int years;
  private final List<AgePattern> patterns = new ArrayList<>();
  private final List<Iteration> trace = new ArrayList<>();

  /** By cause, the trend around which the likelihood is expanded. */
  private final List<double[]> modes = new ArrayList<>();

  private TrendLaw law;

  private Em(int years, TrendLaw law) {
    this.years = years;
    this.law = law;
  }

  /** Starts from Poisson Lee-Carter. Each E-step is one Newton step towards the trends' mode. */
  static Result laplace(List<DeathCounts> causes, int years, int mostIterations) {
    Em em = new Em(years, TrendLaw.independent(new double[0], new double[0]));
    if (causes.isEmpty()) {
      double[][] none = new double[years][0];
      return em.result(
          new Posterior(none, none, em.law.noise(), em.law.noise(), 0, new double[0]), true);
    }
    causes.forEach(em::startFromLeeCarter);
    em.startLaw();
    Posterior posterior = em.expectByLaplace();
    while (em.trace.size() < mostIterations && !em.isCalm()) {
      em.maximise(posterior);
      IntStream.range(0, causes.size()).forEach(em::identify);
      posterior = em.expectByLaplace();
    }
    return em.result(posterior, em.isCalm());
  }

  /**
   * Goes on from a Laplace estimate with particles. They could not find a vague first state, so it
   * keeps the law that the estimate gave it, which also fixes the trends' origin and scale.
   */
  static Result particles(Result start, int count, int mostIterations, RandomGenerator random) {
    Posterior known = start.posterior;
    Em em = new Em(known.years(), start.law.startingFrom(known.means()[0], known.variances()[0]));
    em.patterns.addAll(start.patterns);
    em.trace.addAll(start.trace);
    Posterior posterior = em.expectByParticles(count, random);
    for (int done = 1; done < Math.min(mostIterations, PARTICLE_ITERATIONS); done++) {
      if (posterior.smallestSample() < 2) {
        // An M-step would fit the age patterns to one arbitrary path.
        break;
      }
      em.maximise(posterior);
      posterior = em.expectByParticles(count, random);
    }
    boolean sound = posterior.smallestSample() >= FEWEST_EFFECTIVE;
    return em.result(
        posterior, sound && isLevel(em.trace.subList(start.trace.size(), em.trace.size())));
  }

  private void startFromLeeCarter(DeathCounts counts) {
    Bilinear start = counts.poisson(1);
    double[] trend = start.k()[0].clone();
    double latest = DoubleStream.of(trend).filter(Double::isFinite).findFirst().orElse(0);
    for (int t = 0; t < years; t++) {
      latest = Double.isNaN(trend[t]) ? latest : trend[t];
      trend[t] = latest;
    }
    patterns.add(AgePattern.of(counts, start.a(), start.b()[0]));
    modes.add(trend);
    identify(patterns.size() - 1);
  }

  /**
   * A cause's changes can be put down to its level or to its drift, and each reading is a peak that
   * EM would not leave. So each cause starts from the best of several laws for it alone.
   */
  private void startLaw() {
    List<TrendLaw> best = IntStream.range(0, patterns.size()).mapToObj(this::bestAlone).toList();
    law =
        TrendLaw.independent(
            best.stream().mapToDouble(alone -> Math.sqrt(alone.level().get(0))).toArray(),
            best.stream().mapToDouble(alone -> Math.sqrt(alone.drift().get(0))).toArray());
  }

  private TrendLaw bestAlone(int cause) {
    AgePattern.Evidence[][] evidence = new AgePattern.Evidence[years][1];
    for (int t = 0; t < years; t++) {
      evidence[t][0] = patterns.get(cause).evidence(t, modes.get(cause)[t]);
    }
    return TrendLaw.candidates()
        .map(
            alone ->
                Map.entry(
                    alone, TrendSystem.smooth(alone, evidence).logLikelihood() + alone.logPrior()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** Gives a cause's trend a mean of 0, and its loadings a root mean square of 1. */
  private void identify(int cause) {
    AgePattern pattern = patterns.get(cause);
    double[] trend = modes.get(cause);
    double centre =
        IntStream.range(0, years)
            .filter(pattern.counts()::hasYear)
            .mapToDouble(t -> trend[t])
            .average()
            .orElse(0);
    double scale = pattern.scale() > 0 ? pattern.scale() : 1;
    patterns.set(cause, pattern.restated(centre, scale));
    Arrays.setAll(trend, t -> (trend[t] - centre) * scale);
  }

  private Posterior expectByLaplace() {
    AgePattern.Evidence[][] evidence = new AgePattern.Evidence[years][patterns.size()];
    for (int cause = 0; cause < patterns.size(); cause++) {
      for (int t = 0; t < years; t++) {
        evidence[t][cause] = patterns.get(cause).evidence(t, modes.get(cause)[t]);
      }
    }
    Posterior posterior = TrendSystem.smooth(law, evidence);
    IntStream.range(0, patterns.size())
        .forEach(cause -> modes.set(cause, posterior.meansOf(cause)));
    return traced(StateSpace.Filter.LAPLACE, posterior);
  }

  private Posterior expectByParticles(int count, RandomGenerator random) {
    ParticleSmoother.Likelihood poisson =
        (t, state) ->
            IntStream.range(0, patterns.size())
                .mapToDouble(cause -> patterns.get(cause).logLikelihood(t, state[cause]))
                .sum();
    return traced(
        StateSpace.Filter.PARTICLE, ParticleSmoother.smooth(law, poisson, years, count, random));
  }

  private void maximise(Posterior posterior) {
    law = law.improved(posterior);
    for (int cause = 0; cause < patterns.size(); cause++) {
      patterns.set(
          cause,
          patterns.get(cause).improved(posterior.meansOf(cause), posterior.variancesOf(cause)));
    }
  }

  private Posterior traced(StateSpace.Filter filter, Posterior posterior) {
    double logLikelihood =
        posterior.logLikelihood() + patterns.stream().mapToDouble(AgePattern::constant).sum();
    trace.add(
        new Iteration(
            filter, logLikelihood, logLikelihood + law.logPrior(), posterior.smallestSample()));
    return posterior;
  }

  private boolean isCalm() {
    return trace.size() > CALM_ITERATIONS
        && IntStream.range(trace.size() - CALM_ITERATIONS, trace.size())
            .allMatch(
                i -> Math.abs(trace.get(i).objective - trace.get(i - 1).objective) < TOLERANCE);
  }

  /** Returns whether the last two quarters of a noisy trace agree within three standard errors. */
  private static boolean isLevel(List<Iteration> trace) {
    int quarter = trace.size() / 4;
    if (quarter < 2) {
      return false;
    }
    double[] objectives = trace.stream().mapToDouble(Iteration::objective).toArray();
    int last = objectives.length - quarter;
    double rise =
        StatUtils.mean(objectives, last, quarter)
            - StatUtils.mean(objectives, last - quarter, quarter);
    double variance =
        StatUtils.variance(objectives, last, quarter)
            + StatUtils.variance(objectives, last - quarter, quarter);
    return Math.abs(rise) <= 3 * Math.sqrt(variance / quarter);
  }

  private Result result(Posterior posterior, boolean converged) {
    return new Result(List.copyOf(patterns), law, posterior, List.copyOf(trace), converged);
  }
}
