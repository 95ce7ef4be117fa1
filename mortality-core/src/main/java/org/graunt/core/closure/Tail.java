package org.graunt.core.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.spi.CauseShares;

/**
 * The ages that a closure replaces in one year.
 *
 * @param totals the law's all-cause rate, by age from the first replaced one
 * @param shares by age likewise, and then by cause
 */
record Tail(
    LawFit fit,
    Optional<Join> join,
    CauseShares method,
    CauseShares.Curve split,
    double[] totals,
    double[][] shares,
    List<String> warnings) {
  /** No closed rate exceeds this, at which two lives in a billion survive the year. */
  static final double HIGHEST_RATE = 20;

  /** Fits the law and the shares, unless the year has no rates at old ages. */
  static Optional<Tail> of(
      Law law, CauseShares method, BandRates bands, OldAges old, Optional<Join> join) {
    if (old.fitted().length == 0) {
      return Optional.empty();
    }
    LawFit fit = LawFit.of(law, bands, old.fitted());
    double[] totals = totals(fit.curve(), join, old);
    List<CauseShares.Band> deaths = new ArrayList<>();
    for (int band : old.shareBands()) {
      deaths.add(
          new CauseShares.Band(fit.curve().meanAge(bands.age(band)), bands.deathsByCause(band)));
    }
    CauseShares.Curve split =
        bands.causeCount() == 1 || deaths.isEmpty()
            ? ConstantShares.ofAllAges(bands)
            : method.fit(List.copyOf(deaths));
    double[][] shares = new double[totals.length][];
    for (int step = 0; step < shares.length; step++) {
      shares[step] = split.at(old.from() + step);
    }
    List<String> warnings = new ArrayList<>(fit.warnings());
    warnings.addAll(split.warnings());
    shapeWarning(fit.curve(), old).ifPresent(warnings::add);
    if (old.blend() == 0 && join.isPresent() && join.get().isMissedBy(fit.curve())) {
      warnings.add(
          "the %s curve misses the last rate before it by more than a quarter, so rates step where it starts. closure.csv gives each year's step. Set closure.blend to 5 to spread it over five ages, or lower closure.from."
              .formatted(law.name()));
    }
    return Optional.of(new Tail(fit, join, method, split, totals, shares, warnings));
  }

  /** Returns a curve's rates at the replaced ages. */
  static double[] totals(LawCurve curve, Optional<Join> join, OldAges old) {
    int risingFrom = old.fittedAges().first();
    double[] totals = curve.rates(old.from(), old.lastAge(), risingFrom);
    if (old.blend() > 0) {
      join.ifPresent(at -> at.blend(curve, old.blend(), totals));
    }
    return totals;
  }

  private static Optional<String> shapeWarning(LawCurve curve, OldAges old) {
    double[] totals = totals(curve, Optional.empty(), old);
    double last = totals[totals.length - 1];
    String law = curve.law().name();
    if (last > curve.rate(old.lastAge())) {
      return Optional.of(
          "the %s curve turns down before age %s, so rates are held at its peak. Try other fitAges or another law."
              .formatted(law, old.lastAge()));
    }
    if (last >= HIGHEST_RATE) {
      return Optional.of(
          "the %s curve makes death certain by age %s, so rates are capped at %s."
              .formatted(law, old.lastAge(), (int) HIGHEST_RATE));
    }
    return Optional.empty();
  }
}
