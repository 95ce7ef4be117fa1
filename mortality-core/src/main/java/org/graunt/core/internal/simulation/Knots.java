package org.graunt.core.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;

/**
 * The positions at which bounds come from the paths. Between two of them, bounds stand in
 * interpolated ratios to their central value.
 *
 * @param positions in rising order, with the first and the last
 */
record Knots(int[] positions) {
  private static final int ROUND_AGES = 5;

  static Knots everyAge(Axes axes) {
    return new Knots(IntStream.range(0, axes.ageCount()).toArray());
  }

  /**
   * Takes the ages at which an abridged life table starts a band, every wider band, and the last
   * few, where the table's end tells.
   */
  static Knots roundAges(Axes axes) {
    List<AgeBand> ages = axes.ages();
    return new Knots(
        IntStream.range(0, ages.size())
            .filter(i -> i == 0 || i >= ages.size() - ROUND_AGES || isRound(ages.get(i)))
            .toArray());
  }

  private static boolean isRound(AgeBand age) {
    return !age.isSingle() || age.first() == 1 || age.first() % ROUND_AGES == 0;
  }

  int count() {
    return positions.length;
  }

  int get(int knot) {
    return positions[knot];
  }

  /** Returns the fractional place of a position among the knots. */
  double place(int position) {
    int found = Arrays.binarySearch(positions, position);
    if (found >= 0) {
      return found;
    }
    int below = -found - 2;
    return below
        + (double) (position - positions[below]) / (positions[below + 1] - positions[below]);
  }

  /** Completes a year of bounds that are known at the knots, given the central values. */
  void fill(Bounds bounds, int year, double[] central) {
    IntFunction<Estimate> known = knot -> bounds.around(central[get(knot)], year, get(knot));
    for (int position = 0; position < central.length; position++) {
      double place = place(position);
      if (place != (int) place) {
        Estimate value = at(place, known, central[position]);
        bounds.set(year, position, value.lower(), value.upper());
      }
    }
  }

  /** Gives a value its bounds at a fractional place among some that are known. */
  static Estimate at(double place, IntFunction<Estimate> known, double value) {
    int below = (int) place;
    return between(known.apply(below), known.apply((int) Math.ceil(place)), place - below, value);
  }

  /**
   * Gives a value the bounds whose ratios to it lie part of the way between those of two others.
   */
  static Estimate between(Estimate first, Estimate second, double part, double value) {
    return new Estimate(
        value,
        value * ratio(first, second, part, Estimate::lower),
        value * ratio(first, second, part, Estimate::upper));
  }

  private static double ratio(
      Estimate below, Estimate above, double part, ToDoubleFunction<Estimate> bound) {
    double first = below.value() > 0 ? bound.applyAsDouble(below) / below.value() : 1;
    double second = above.value() > 0 ? bound.applyAsDouble(above) / above.value() : 1;
    return part == 0 || first == 0 ? first : first * Math.pow(second / first, part);
  }
}
