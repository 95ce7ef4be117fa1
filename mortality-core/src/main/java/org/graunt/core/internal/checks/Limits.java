package org.graunt.core.internal.checks;

/**
 * What life expectancy at one age may do, in years. The records are those of 24 national series of
 * the Human Mortality Database from 1950 to 2019, and docs/checks.md says how the limits follow
 * from them.
 */
record Limits(int age) {
  private static final int[] AGES = {0, 20, 40, 65, 80};

  /** The largest gain and the largest fall over any stretch of up to 30 years. */
  private static final double[] GAIN = {15.0, 12.2, 9.4, 5.9, 3.4};

  private static final double[] FALL = {6.7, 7.5, 6.5, 2.8, 1.7};

  /** The fall and the gain that one year in 200 exceeded. */
  private static final double[] BAD_YEAR = {1.16, 1.14, 1.05, 0.87, 0.76};

  private static final double[] GOOD_YEAR = {2.25, 1.65, 1.43, 1.06, 0.81};

  /** The widest lead of women over men. */
  private static final double[] GAP = {12.7, 12.5, 10.4, 5.2, 2.4};

  /** The standard error of an observed life expectancy, times the root of the deaths behind it. */
  private static final double[] ERROR = {15, 13, 11, 8, 5};

  /** Records are there to be broken, but not by more than a quarter. */
  static final double ALLOWANCE = 1.25;

  /** Returns the part of a record over 30 years that another number of years may have. */
  static double span(int years) {
    return (1 + 2.0 * years / 30) / 3;
  }

  private double of(double[] byAge) {
    for (int i = 1; i < AGES.length; i++) {
      if (age <= AGES[i]) {
        return byAge[i] + (byAge[i - 1] - byAge[i]) * (AGES[i] - age) / (AGES[i] - AGES[i - 1]);
      }
    }
    return byAge[AGES.length - 1];
  }

  double gain(int years) {
    return ALLOWANCE * of(GAIN) * span(years);
  }

  double fall() {
    return of(FALL);
  }

  double yearlyMove() {
    return of(BAD_YEAR);
  }

  double jumpOff(int years) {
    return of(GOOD_YEAR) * Math.sqrt(years);
  }

  /** Returns the widest 95% interval: from the record fall to the record gain. */
  double width(int years) {
    return ALLOWANCE * (of(GAIN) + of(FALL)) * span(years);
  }

  double gap() {
    return ALLOWANCE * of(GAP);
  }

  /** Returns three standard errors of a life expectancy that rests on so many deaths. */
  double chance(double deaths) {
    return 3 * of(ERROR) / Math.sqrt(Math.max(1, deaths));
  }
}
