package org.graunt.runner.demo;

import java.util.Locale;
import org.graunt.api.Sex;

/**
 * A cause of death in the synthetic country, in the manner of Heligman and Pollard: a childhood
 * term, a hump in youth, and a log-quadratic rise with age. The figures are invented, and chosen to
 * resemble a rich country.
 */
enum DemoCause {
  // infant and youth rates, rate at 70 (each per 100,000 women in 2005), slope and bend with age,
  // men's excess, yearly trend, its yearly change, and the size of yearly shocks
  INFECTIOUS(15, 1, 25, 0.095, 0, 1.5, 0.008, -0.0012, 0.035),
  NEOPLASMS(3, 0, 620, 0.058, 0.00070, 1.6, -0.011, -0.0004, 0.006),
  CIRCULATORY(8, 0.5, 420, 0.135, 0.00015, 2.0, -0.034, 0.0004, 0.012),
  DEMENTIA(0, 0, 30, 0.225, 0.00130, 1.0, 0.045, -0.0008, 0.020),
  RESPIRATORY(18, 0.5, 140, 0.115, 0, 1.7, -0.012, 0, 0.030),
  DIGESTIVE(6, 0, 70, 0.080, 0.00010, 1.6, -0.010, 0, 0.012),
  EXTERNAL(20, 19, 16, 0.125, 0, 1.8, -0.010, 0.0012, 0.018),
  OTHER(350, 3, 190, 0.098, -0.00045, 1.3, -0.008, 0.0002, 0.012);

  private static final int BASE_YEAR = 2005;
  private static final double PER = 100_000;

  private final double infant;
  private final double youth;
  private final double at70;
  private final double slope;
  private final double bend;
  private final double maleRatio;
  private final double trend;
  private final double trendChange;
  private final double volatility;

  DemoCause(
      double infant,
      double youth,
      double at70,
      double slope,
      double bend,
      double maleRatio,
      double trend,
      double trendChange,
      double volatility) {
    this.infant = infant;
    this.youth = youth;
    this.at70 = at70;
    this.slope = slope;
    this.bend = bend;
    this.maleRatio = maleRatio;
    this.trend = trend;
    this.trendChange = trendChange;
    this.volatility = volatility;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the death rate, given the year's shock in standard deviations. */
  double rate(Sex sex, double age, int year, double shock) {
    double t = year - BASE_YEAR;
    boolean male = sex == Sex.MALE;
    double change = trend * t + trendChange * t * t / 2 + volatility * shock;
    double young =
        childhood(age) * (male ? 1.2 : 1) * StrictMath.exp(-0.03 * t)
            + hump(age) * (male ? 3 : 1) * StrictMath.exp(change - 0.008 * t);
    // Men's excess, and the pace of change, both fade at the oldest ages. Men also catch up with
    // time.
    double fade = 1 - 0.75 * Math.max(0, age - 65) / 35;
    double excess = male ? StrictMath.pow(maleRatio, fade * (1 - 0.008 * t)) : 1;
    return (young + ageing(age) * excess * StrictMath.exp(fade * change)) / PER;
  }

  private double childhood(double age) {
    if (age < 1) {
      return infant;
    }
    double background = this == NEOPLASMS ? 2 : 0;
    return background
        + (this == EXTERNAL ? 0.4 : 0.06)
            * infant
            / StrictMath.pow(age, this == EXTERNAL ? 0.5 : 1.1);
  }

  /**
   * Rises sharply in the late teens, peaks at about 21, and keeps most of its height through adult
   * life.
   */
  private double hump(double age) {
    double peak = (age - 21) / 5;
    return youth * (0.7 / (1 + StrictMath.exp(16 - age)) + 0.4 * StrictMath.exp(-peak * peak));
  }

  private double ageing(double age) {
    double z = age - 70;
    return at70 * StrictMath.exp(slope * z - bend * z * z);
  }
}
