package org.graunt.statespace.auto.internal.outlook;

/**
 * The Kalman filter of a level that moves by a fading slope and by steps, and is seen with passing
 * shocks. The level starts at 0, and the slope from its stationary law.
 */
final class Innovations {
  /**
   * What a unit surprise adds to the level, to the slope, and to this year's value alone.
   *
   * @param deviation that of the value, as seen from the start
   */
  record Year(double toLevel, double toSlope, double passing, double deviation) {}

  private record Spread(double level, double cross, double slope) {}

  private final double persistence;
  private final double slopeVariance;
  private final double stepVariance;
  private final double passingVariance;
  private Spread filtered;
  private Spread unseen;

  /** Takes the part of the slope that is left after a year, and three standard deviations. */
  Innovations(double persistence, double slope, double step, double passing) {
    this.persistence = persistence;
    this.slopeVariance = slope * slope;
    this.stepVariance = step * step;
    this.passingVariance = passing * passing;
    this.filtered = new Spread(0, 0, slopeVariance);
    this.unseen = filtered;
  }

  Year next() {
    Spread ahead = advance(filtered);
    double surprise = Math.sqrt(ahead.level + passingVariance);
    double toLevel = ahead.level / surprise;
    double toSlope = ahead.cross / surprise;
    filtered =
        new Spread(
            ahead.level - toLevel * toLevel,
            ahead.cross - toLevel * toSlope,
            ahead.slope - toSlope * toSlope);
    unseen = advance(unseen);
    return new Year(
        toLevel, toSlope, passingVariance / surprise, Math.sqrt(unseen.level + passingVariance));
  }

  private Spread advance(Spread now) {
    double slope = slopeVariance + persistence * persistence * (now.slope - slopeVariance);
    double carried = persistence * now.cross;
    return new Spread(now.level + 2 * carried + slope + stepVariance, carried + slope, slope);
  }
}
