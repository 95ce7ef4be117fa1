package org.graunt.core.basis;

/** How survival runs within a year of age, for payments that fall inside the year. */
public enum Fractions {
  /** Deaths are spread evenly over the year. */
  UNIFORM,
  /** The force of mortality is the same all year. */
  CONSTANT_FORCE,
  /**
   * Discounted survival is a straight line over the year. This takes (m − 1)/2m of a year's payment
   * off the yearly annuity-due, as published annuity factors often do.
   */
  WOOLHOUSE
}
