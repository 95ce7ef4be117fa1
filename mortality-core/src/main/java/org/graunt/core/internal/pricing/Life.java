package org.graunt.core.internal.pricing;

/**
 * A life between two whole ages, as a mixture of their cohorts.
 *
 * <p>With deaths spread evenly over a year of age, l(x + s + t) = (1 − s)·l(x + t) + s·l(x + 1 +
 * t). So the older cohort has the share s·p/(1 − s·q), where q is the younger one's in its first
 * year.
 *
 * @param fraction s, the part of a year since the last birthday
 */
public record Life(Cohort younger, Cohort older, double fraction) {
  public static Life of(Cohort cohort) {
    return new Life(cohort, cohort, 0);
  }

  double olderShare(Future best) {
    double q = best.chances(younger)[0];
    return fraction * (1 - q) / (1 - fraction * q);
  }
}
