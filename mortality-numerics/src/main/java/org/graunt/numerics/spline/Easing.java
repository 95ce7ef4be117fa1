package org.graunt.numerics.spline;

/** The cubic that leads from 0 to 1, and is level at both ends. */
public final class Easing {
  private Easing() {}

  /**
   * Returns 3u² − 2u³ for u = elapsed/period, which is 0 until the period starts and 1 from its
   * end.
   */
  public static double after(double elapsed, double period) {
    if (elapsed <= 0 || elapsed >= period) {
      return elapsed <= 0 ? 0 : 1;
    }
    double u = elapsed / period;
    return u * u * (3 - 2 * u);
  }

  /** Returns the value that has come so far on the way from start to end. */
  public static double between(double start, double end, double elapsed, double period) {
    return start + (end - start) * after(elapsed, period);
  }
}
