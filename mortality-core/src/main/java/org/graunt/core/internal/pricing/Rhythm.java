package org.graunt.core.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.product.Timing;
import org.graunt.numerics.kernel.Kernels;

/**
 * One year of instalments that sum to 1, spread over the nodes of a grid, for each year in which it
 * might begin. Many policies share one, so none of them discounts its payments one by one.
 *
 * <p>Unless it begins on 1 January, the year has an early and a late part, in two calendar years.
 */
final class Rhythm {
  /** A start is rounded to this part of a year, in which months and hundredths are exact. */
  static final int TICKS = 1200;

  /**
   * What tells one rhythm from another.
   *
   * @param phase the ticks from 1 January to the start
   * @param first the first of the year's instalments that is paid
   * @param end the first after that which is not
   */
  record Key(int phase, int frequency, Timing timing, int first, int end) {}

  /**
   * The payments that fall in one calendar year. Each row has a cell for each of that year's nodes,
   * and a last one for payments that hang on no node.
   *
   * @param paid one row, not discounted
   * @param worth a row for each calendar year, discounted
   * @param timed the same, times the years until payment
   * @param delay 0 for the early part and 1 for the late
   */
  record Part(double[] paid, double[] worth, double[] timed, int delay) {}

  private final List<Part> parts = new ArrayList<>();

  Rhythm(Key key, Grid grid) {
    int width = grid.steps() + 2;
    boolean arrears = key.timing == Timing.ARREARS;
    for (int number = key.first; number < key.end; number++) {
      double offset =
          (double) (key.phase * key.frequency + (number + (arrears ? 1 : 0)) * TICKS)
              / (TICKS * key.frequency);
      int delay = (arrears ? offset > 1 : offset >= 1) ? 1 : 0;
      if (parts.isEmpty() || parts.get(parts.size() - 1).delay != delay) {
        int cells = grid.years() * width;
        parts.add(new Part(new double[width], new double[cells], new double[cells], delay));
      }
      add(parts.get(parts.size() - 1), offset - delay, 1.0 / key.frequency, grid);
    }
  }

  private static void add(Part part, double partOfYear, double amount, Grid grid) {
    int width = part.paid.length;
    double[] shares = new double[width];
    Arrays.setAll(shares, node -> amount * (node < width - 1 ? grid.weight(node, partOfYear) : 1));
    Kernels.addScaled(1, shares, part.paid);
    for (int year = 0; year < grid.years(); year++) {
      double time = year + partOfYear;
      double discount = grid.discountAt(time);
      for (int node = 0; node < width; node++) {
        double worth =
            shares[node] * (node < width - 1 ? grid.discountOn(discount, year, node) : discount);
        part.worth[year * width + node] += worth;
        part.timed[year * width + node] += worth * time;
      }
    }
  }

  List<Part> parts() {
    return parts;
  }
}
