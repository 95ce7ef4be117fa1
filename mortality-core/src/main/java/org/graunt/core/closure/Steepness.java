package org.graunt.core.closure;

import java.util.Arrays;

/**
 * The bounds on how fast a law's curve may rise at old ages. The slope is that of logit(m/ceiling)
 * from age 80 to 100, and is measured against the slope of the law's typical curve, so that the
 * same bounds serve every law.
 */
record Steepness(double typicalSlope) {
  private static final double FLATTEST = 0.4;
  private static final double STEEPEST = 2;

  /** No curve may stay under this rate at age 120. Observed rates pass it before age 100. */
  private static final double LOWEST_LAST_RATE = 0.3;

  private static final int YOUNGER = 80;
  private static final int OLDER = 100;
  private static final int LAST = 120;

  /** Keeps the logarithm finite for a rate at its ceiling. */
  private static final double FLOOR = 1e-12;

  static Steepness of(Law law) {
    return new Steepness(slope(logOdds(new LawCurve(law, law.typical()))));
  }

  /** Returns log((ceiling − m)/m), so that m = ceiling/(1 + exp of it). */
  static double logOdds(double rate, double ceiling) {
    return Math.log(Math.max(FLOOR, ceiling / rate - 1));
  }

  private static double[] logOdds(LawCurve curve) {
    double[] rates = curve.rates(YOUNGER, LAST, YOUNGER);
    double ceiling = curve.law().ceiling();
    return new double[] {
      logOdds(rates[0], ceiling),
      logOdds(rates[OLDER - YOUNGER], ceiling),
      logOdds(rates[LAST - YOUNGER], ceiling)
    };
  }

  private static double slope(double[] logOdds) {
    return logOdds[0] - logOdds[1];
  }

  /** Returns how far a curve lies inside each bound. A negative margin breaks its bound. */
  double[] margins(LawCurve curve) {
    double[] odds = logOdds(curve);
    double ceiling = curve.law().ceiling();
    return new double[] {
      slope(odds) - FLATTEST * typicalSlope,
      STEEPEST * typicalSlope - slope(odds),
      logOdds(Math.min(LOWEST_LAST_RATE, ceiling / 2), ceiling) - odds[2]
    };
  }

  double leastMargin(LawCurve curve) {
    return Arrays.stream(margins(curve)).min().orElseThrow();
  }
}
