package org.graunt.core.closure;

import java.util.Optional;

/**
 * Where the law takes over from the data or the model.
 *
 * @param band the position of the band that holds the last age before the law
 * @param rate the all-cause rate of that single age
 * @param noise the standard deviation of its logarithm, which is 0 in a projected year
 */
record Join(int age, int band, double rate, double noise) {
  /** A law that misses the rate by more than this factor makes a step that shows. */
  private static final double WIDEST_MISS = 1.25;

  private static final double DEVIATIONS = 3;

  /** Returns the join, unless no age with deaths comes just before the law. */
  static Optional<Join> of(BandRates bands, Ungrouping ungrouping, int from, boolean observed) {
    int age = from - 1;
    int position = age - bands.age(0).first();
    double rate = 0;
    for (int cause = 0; position >= 0 && cause < bands.causeCount(); cause++) {
      rate += ungrouping.rate(cause, position);
    }
    if (!(rate > 0)) {
      return Optional.empty();
    }
    int band = bands.rates().axes().bandOf(age);
    return Optional.of(new Join(age, band, rate, observed ? 1 / Math.sqrt(bands.deaths(band)) : 0));
  }

  /** Returns the law's rate over this one. */
  double step(LawCurve curve) {
    return curve.rate(age) / rate;
  }

  boolean isMissedBy(LawCurve curve) {
    return Math.abs(Math.log(step(curve))) > Math.max(Math.log(WIDEST_MISS), DEVIATIONS * noise);
  }

  /** Returns the join with its log rate moved. */
  Join shifted(double change) {
    return new Join(age, band, rate * Math.exp(change), noise);
  }

  /**
   * Spreads the step evenly, on the log scale, over the first replaced ages. Rates that would fall
   * on the way are held until the law catches up.
   *
   * @param totals the law's rates, which are changed in place
   */
  void blend(LawCurve curve, int ages, double[] totals) {
    double step = step(curve);
    double held = rate;
    for (int i = 0; i < totals.length; i++) {
      double left = Math.max(0, 1 - (i + 1.0) / (ages + 1));
      held = Math.min(curve.law().ceiling(), Math.max(held, totals[i] / Math.pow(step, left)));
      totals[i] = held;
    }
  }
}
