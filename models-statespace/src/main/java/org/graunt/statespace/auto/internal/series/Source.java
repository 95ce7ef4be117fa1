package org.graunt.statespace.auto.internal.series;

import java.util.Locale;

/**
 * The sources of change in a log rate, each with the prior of its size. A prior is log-normal
 * around a standard deviation at age 65. It is wider for a cause with a small share of deaths.
 */
public enum Source {
  /** Lasting steps of the level, such as a change of coding. */
  STEP(0.006, 0.008, 0.7, 0.7, 8),
  /** Lasting steps of a few neighbouring ages. */
  LOCAL_STEP(0.004, 0.004, 0.5, 1.0, 7),
  /** A yearly improvement that fades, and differs smoothly between ages. */
  TREND(0.007, 0.011, 0.6, 1.5, 3.5),
  /** A yearly improvement that fades, of a few neighbouring ages. */
  LOCAL_TREND(0.002, 0.004, 0.6, 2.0, 6),
  /** A yearly improvement that lasts, and is the same for the sexes. */
  LASTING(0.003, 0.003, 0.0, 1.5, 3),
  /** The effect of the year of birth. */
  COHORT(0.09, 0.075, 0.0, 0.7, 1.8),
  /** Good and bad years, such as a winter of influenza. */
  PASSING(0.008, 0.007, 0.15, 2.0, 8),
  /** Noise of one age band and sex beyond Poisson's. */
  NOISE(0.008, 0.008, 0.2, 0.7, 10),
  /** Parts of the first state whose prior is not estimated. */
  FIXED(1, 1, 0, 0, 1);

  /** Causes rarer than this share are no more erratic than those that have it. */
  private static final double SMALLEST_SHARE = 0.01;

  private final double ofTotal;
  private final double ofCause;
  private final double rarity;
  private final double doubt;
  private final double ceiling;

  Source(double ofTotal, double ofCause, double rarity, double doubt, double ceiling) {
    this.ceiling = ceiling;
    this.ofTotal = ofTotal;
    this.ofCause = ofCause;
    this.rarity = rarity;
    this.doubt = doubt;
  }

  /** Returns the prior's median variance for the all-cause rate. */
  public double varianceOfTotal() {
    return ofTotal * ofTotal;
  }

  /**
   * Returns the most that the total's variance may be of its prior: about as much as any country
   * with sound data has needed. Doubtful exposures at a few ages look like much more.
   */
  double ceilingOfTotal() {
    return ceiling * ceiling;
  }

  /** Returns the prior's median variance for the log share of a cause. */
  double varianceOfCause(double share) {
    return ofCause * ofCause * Math.pow(Math.max(share, SMALLEST_SHARE), -rarity);
  }

  /** Returns the prior's standard deviation of the log variance. */
  public double doubt() {
    return doubt;
  }

  /** Returns whether each year has a weight of its own, which gives Student's tails. */
  boolean hasHeavyTails() {
    return this == STEP || this == PASSING;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
