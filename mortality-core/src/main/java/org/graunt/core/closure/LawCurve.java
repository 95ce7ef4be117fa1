package org.graunt.core.closure;

import org.graunt.api.AgeBand;

/**
 * A law at given coefficients. A band wider than one age has no age of its own, so its rate is that
 * of the law's life table: deaths over years lived. For an open band that is 1/e.
 */
record LawCurve(Law law, double[] coefficients) {
  /** The age at which the life table of an open band is cut short. */
  private static final int END_OF_LIFE = 125;

  /** Keeps logarithms and ratios of rates finite. */
  private static final double LOWEST_RATE = 1e-12;

  private static final double SMALL_RATE = 0.1;

  /** The step of a central difference, at which rounding and truncation are both near 1e-10. */
  static final double STEP = 1e-5;

  /** What a cohort of one goes through in a band. */
  private record Passage(double deaths, double lived, double agesAtDeath) {}

  /** Returns the curve with one coefficient moved. */
  LawCurve shifted(int position, double change) {
    double[] moved = coefficients.clone();
    moved[position] += change;
    return new LawCurve(law, moved);
  }

  double rate(int age) {
    return Math.max(LOWEST_RATE, Math.min(law.ceiling(), law.rate(coefficients, age)));
  }

  double rate(AgeBand band) {
    if (band.isSingle()) {
      return rate(band.first());
    }
    Passage passage = through(band);
    return passage.deaths / passage.lived;
  }

  /** Returns the mean age at death in a band, in completed years. */
  double meanAge(AgeBand band) {
    if (band.isSingle()) {
      return band.first();
    }
    Passage passage = through(band);
    return passage.agesAtDeath / passage.deaths;
  }

  private Passage through(AgeBand band) {
    int last = Math.max(band.first(), Math.min(band.last(), END_OF_LIFE));
    double alive = 1;
    double deaths = 0;
    double lived = 0;
    double ages = 0;
    double rate = 0;
    for (int age = band.first(); age <= last; age++) {
      rate = band.isOpen() ? Math.max(rate, rate(age)) : rate(age);
      double dying = band.isOpen() && age == last ? alive : alive * chanceOfDying(rate);
      deaths += dying;
      lived += dying / rate;
      ages += dying * age;
      alive -= dying;
    }
    return new Passage(deaths, lived, ages);
  }

  /** Java's expm1 is slow, and only a small rate needs it. */
  private static double chanceOfDying(double rate) {
    return rate > SMALL_RATE ? 1 - Math.exp(-rate) : -Math.expm1(-rate);
  }

  /**
   * Returns the rates of some ages. Past {@code risingFrom}, they are held where they would fall.
   */
  double[] rates(int first, int last, int risingFrom) {
    double[] rates = new double[last - first + 1];
    double held = 0;
    for (int age = Math.min(first, risingFrom); age <= last; age++) {
      held = age > risingFrom ? Math.max(held, rate(age)) : rate(age);
      if (age >= first) {
        rates[age - first] = held;
      }
    }
    return rates;
  }
}
