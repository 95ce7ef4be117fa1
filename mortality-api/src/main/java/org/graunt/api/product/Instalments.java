package org.graunt.api.product;

/**
 * Regular payments, numbered from 0 at their start. Those from {@code first} up to but not
 * including {@code end} are paid.
 *
 * @param start the years until the first period begins
 * @param frequency the payments in a year
 * @param yearly the sum of the first year's payments
 * @param rise the share by which each later year's payments exceed the year's before
 */
public record Instalments(
    double start, int frequency, Timing timing, double yearly, double rise, int first, int end) {
  public Instalments {
    if (!(start >= 0) || frequency < 1 || first < 0 || !Double.isFinite(yearly + rise)) {
      throw new IllegalArgumentException(
          "instalments cannot start at %s with number %s, and be %s a year that sum to %s"
              .formatted(start, first, frequency, yearly));
    }
  }

  /** Keeps those for the first years from the start. */
  public Instalments within(double years) {
    return new Instalments(start, frequency, timing, yearly, rise, first, Math.min(end, in(years)));
  }

  /** Drops those for the first years from the start. */
  public Instalments after(double years) {
    return new Instalments(start, frequency, timing, yearly, rise, Math.max(first, in(years)), end);
  }

  public Instalments times(double share) {
    return new Instalments(start, frequency, timing, share * yearly, rise, first, end);
  }

  /** Counts the payments in some years. The slack forgives a twelfth written as 0.083. */
  private int in(double years) {
    double periods = years * frequency;
    return (int)
        (timing == Timing.ADVANCE ? Math.ceil(periods - 0.01) : Math.floor(periods + 0.01));
  }
}
