package org.graunt.core.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.api.AgeBand;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Poisson;

/**
 * A law fitted to one year: first the level of its typical curve, then all coefficients. Where the
 * data cannot bear the second step, the first stands, with a warning.
 */
record LawFit(LawCurve curve, LawLikelihood likelihood, List<String> warnings) {
  /** With fewer deaths, the error of the slope is about twice its spread between populations. */
  private static final double FEWEST_DEATHS = 50;

  static LawFit of(Law law, BandRates bands, int[] fitted) {
    int size = law.typical().length;
    LawLikelihood level = new LawLikelihood(law, bands, fitted, 1);
    PenalisedFit.Solution levelled = PenalisedFit.of(level).from(law.typical());
    List<String> warnings = new ArrayList<>();
    if (size > 1) {
      LawLikelihood full = new LawLikelihood(law, bands, fitted, size);
      PenalisedFit.Solution solution = PenalisedFit.of(full).from(levelled.coefficients());
      LawCurve curve = new LawCurve(law, solution.coefficients());
      Optional<String> fault = fault(full, curve, solution.converged());
      if (fault.isEmpty()) {
        return new LawFit(curve, full, List.of());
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
    return new LawFit(new LawCurve(law, levelled.coefficients()), level, warnings);
  }

  private static Optional<String> fault(LawLikelihood full, LawCurve curve, boolean converged) {
    int[] fitted = full.fitted();
    if (fitted.length < full.free()) {
      return Optional.of("too few old ages have rates");
    }
    if (full.deaths() < FEWEST_DEATHS) {
      return Optional.of("the fitted ages have under " + (int) FEWEST_DEATHS + " deaths");
    }
    AgeBand youngest = full.bands().age(fitted[0]);
    AgeBand oldest = full.bands().age(fitted[fitted.length - 1]);
    if (!(curve.rate(oldest) > curve.rate(youngest))) {
      return Optional.of("the fitted curve turns down, as the rates do not rise with age");
    }
    return converged ? Optional.empty() : Optional.of("the fit of the law did not converge");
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
