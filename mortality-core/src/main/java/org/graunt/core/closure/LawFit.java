package org.graunt.core.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Poisson;

/**
 * A law fitted to one year: first the level of its typical curve, then all coefficients. Where the
 * deaths are few, or the curve breaks the bounds of {@link Steepness}, its shape is moved towards
 * the typical one by just as much as is needed. The curve so never jumps from one year to the next.
 *
 * @param trust how far the deaths can bear a shape of their own, from 0 to 1
 */
record LawFit(LawCurve curve, LawLikelihood likelihood, double trust, List<String> warnings) {
  /** With fewer deaths, the error of the slope is about twice its spread between populations. */
  private static final double FEWEST_DEATHS = 50;

  /** With this many, the fitted shape stands. */
  private static final double ENOUGH_DEATHS = 100;

  /** The search for a bound ends within 2^-20 of the way to the typical shape. */
  private static final int HALVINGS = 20;

  static LawFit of(Law law, BandRates bands, int[] fitted) {
    LawLikelihood level = new LawLikelihood(law, bands, fitted, 1);
    PenalisedFit.Solution levelled = PenalisedFit.of(level).from(law.typical());
    List<String> warnings = new ArrayList<>();
    if (law.typical().length > 1) {
      LawLikelihood full = new LawLikelihood(law, bands, fitted, law.typical().length);
      PenalisedFit.Solution free = PenalisedFit.of(full).from(levelled.coefficients());
      Optional<String> fault = fault(full, free);
      if (fault.isEmpty()) {
        return bounded(level, full, levelled.coefficients(), free.coefficients());
      }
      warnings.add(
          "%s, so %s keeps a typical slope and only its level is fitted. Pool populations or change fitAges."
              .formatted(fault.get(), law.name()));
    }
    if (!levelled.converged()) {
      warnings.add(
          "the level of %s did not converge, so the closed rates are rough. Check the rates at the oldest ages."
              .formatted(law.name()));
    }
    return new LawFit(new LawCurve(law, levelled.coefficients()), level, 0, warnings);
  }

  /** A search that ran off beyond a bound is no fault: the bound will bring it back. */
  private static Optional<String> fault(LawLikelihood full, PenalisedFit.Solution free) {
    if (full.fitted().length < full.free()) {
      return Optional.of("too few old ages have rates");
    }
    if (full.deaths() < FEWEST_DEATHS) {
      return Optional.of("the fitted ages have under " + (int) FEWEST_DEATHS + " deaths");
    }
    LawCurve curve = new LawCurve(full.law(), free.coefficients());
    return free.converged() || Steepness.of(full.law()).leastMargin(curve) < 0
        ? Optional.empty()
        : Optional.of("the fit of the law did not converge");
  }

  private static LawFit bounded(
      LawLikelihood level, LawLikelihood full, double[] typical, double[] free) {
    String name = full.law().name();
    Steepness steepness = Steepness.of(full.law());
    double trust = Math.min(1, (full.deaths() - FEWEST_DEATHS) / (ENOUGH_DEATHS - FEWEST_DEATHS));
    List<String> warnings = new ArrayList<>();
    LawCurve curve = new LawCurve(full.law(), free);
    if (trust < 1) {
      curve = between(level, typical, free, trust);
      warnings.add(
          "the fitted ages have under %s deaths, so %s leans towards a typical slope."
              .formatted((int) ENOUGH_DEATHS, name));
    }
    if (steepness.leastMargin(curve) < 0) {
      double inside = 0;
      double outside = trust;
      for (int halving = 0; halving < HALVINGS; halving++) {
        double middle = (inside + outside) / 2;
        if (steepness.leastMargin(between(level, typical, free, middle)) >= 0) {
          inside = middle;
        } else {
          outside = middle;
        }
      }
      curve = between(level, typical, free, inside);
      warnings.add(
          "old-age rates rise more slowly or more steeply than in any known population, so the slope of %s is held at its bound. Check the exposures at the oldest ages, or change fitAges."
              .formatted(name));
    }
    return new LawFit(curve, full, trust, warnings);
  }

  /** Returns the shape that lies a share of the way from typical to free, at its best level. */
  private static LawCurve between(
      LawLikelihood level, double[] typical, double[] free, double share) {
    double[] start = typical.clone();
    for (int k = 1; k < start.length; k++) {
      start[k] += share * (free[k] - typical[k]);
    }
    return new LawCurve(level.law(), PenalisedFit.of(level).from(start).coefficients());
  }

  /**
   * Returns the published parameters, and the Poisson log-likelihood and AIC of the fitted bands.
   */
  Map<String, Double> statistics() {
    BandRates bands = likelihood.bands();
    double logLikelihood = 0;
    for (int band : likelihood.fitted()) {
      double expected = curve.rate(bands.age(band)) * bands.exposures()[band];
      logLikelihood += Poisson.logLikelihood(bands.deaths(band), expected);
    }
    Map<String, Double> statistics = new TreeMap<>(curve.law().parameters(curve.coefficients()));
    statistics.put("log_likelihood", logLikelihood);
    statistics.put("parameters", (double) likelihood.free());
    statistics.put("aic", 2 * likelihood.free() - 2 * logLikelihood);
    return statistics;
  }
}
