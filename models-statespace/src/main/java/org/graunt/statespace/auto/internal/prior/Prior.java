package org.graunt.statespace.auto.internal.prior;

import java.util.Locale;

/**
 * The numbers that were learnt from many countries. The program that learns them is in the
 * benchmarks.
 */
public enum Prior {
  /** What is added to the yearly change of log rates, where the data reach age 94. */
  PACE,
  /** What that gains for each unit by which log rates at 70-84 lie above the usual. */
  PACE_BY_ELDERLY,
  /** The same for ages 85-94. */
  PACE_BY_OLDEST,
  /** The usual standard deviation of the mean log rate is this times a power of the horizon. */
  SPREAD,
  /** That power. */
  SPREAD_POWER,
  /** The weight of the usual standard deviation against a population's own, from ten years on. */
  SPREAD_POOLING,
  /** The part by which rises of mortality are larger, and falls smaller, than normal ones. */
  SKEW,
  /**
   * The standard deviation of the part of a shock that lingers, over that of the part that passes
   * at once.
   */
  SHOCK_LINGERS,
  /** What is left of the lingering part after a year. */
  SHOCK_DECAY,
  /** The rise of log rates that a shock is expected to leave for good. */
  SHOCK_STAYS,
  /** The standard deviation of the part that stays, over that of the part that passes at once. */
  SHOCK_STAY_DOUBT,
  /** The chance that a shock starts in a year. */
  SHOCK_FREQUENCY,
  /** The median of a shock's largest excess, in log rates. */
  SHOCK_SIZE,
  /** The standard deviation of the log of that. */
  SHOCK_SIZE_DOUBT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
