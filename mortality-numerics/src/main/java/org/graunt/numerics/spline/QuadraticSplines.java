package org.graunt.numerics.spline;

/**
 * B-splines of degree 2 on evenly spaced knots, of which three are non-zero at any point.
 *
 * <p>Outside the knots a curve goes on in a straight line. That is exactly what further knots give
 * under a second-order penalty, since without data their coefficients continue linearly.
 *
 * @param first the lowest knot
 * @param last the highest knot, above the lowest
 * @param intervals how many lie between them
 */
public record QuadraticSplines(double first, double last, int intervals) {
  /** The splines that are non-zero at a point: three {@code values}, from spline {@code first}. */
  public record Row(int first, double[] values) {}

  /** Covers a range with knots that are about {@code spacing} apart. */
  public static QuadraticSplines covering(double first, double last, double spacing) {
    return new QuadraticSplines(
        first, last, (int) Math.max(1, Math.round((last - first) / spacing)));
  }

  /** Returns the number of splines. */
  public int size() {
    return intervals + 2;
  }

  /** Returns the distance between knots. */
  public double spacing() {
    return (last - first) / intervals;
  }

  public Row at(double x) {
    double position = (x - first) / spacing();
    int interval = (int) Math.max(0, Math.min(intervals - 1, position));
    double t = position - interval;
    if (t < 0) {
      return new Row(interval, new double[] {0.5 - t, 0.5 + t, 0});
    }
    if (t > 1) {
      return new Row(interval, new double[] {0, 1.5 - t, t - 0.5});
    }
    return new Row(interval, new double[] {(1 - t) * (1 - t) / 2, 0.5 + t * (1 - t), t * t / 2});
  }
}
