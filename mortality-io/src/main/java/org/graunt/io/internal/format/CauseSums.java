package org.graunt.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.graunt.io.internal.assembly.Bands;

/**
 * Finds causes whose deaths are the sum of other causes' in every cell.
 *
 * <p>Causes are taken from the smallest up. Each is regressed on the smaller ones that are in no
 * sum yet, and those with a coefficient near 1 are then checked against it cell by cell.
 */
final class CauseSums {
  private static final int MOST_CAUSES = 400;

  /** Fewer cells with deaths could agree by chance, unless the sum is of all other causes. */
  private static final int FEWEST_CELLS = 8;

  private static final double ROUNDING = 1e-4;
  private static final double ROUNDED_TOTAL = 0.01;
  private static final double DEPENDENT = 1e-9;

  private final Map<String, double[]> cells;
  private final Map<String, double[]> sample = new HashMap<>();
  private final List<String> basis = new ArrayList<>();

  /** The rows of the Cholesky factor of the basis's inner products. */
  private final List<double[]> factor = new ArrayList<>();

  private CauseSums(Map<String, double[]> cells) {
    this.cells = cells;
  }

  /**
   * Returns the terms of each cause that is a sum.
   *
   * @param cells each cause's deaths in the same cells, with NaN where it has no value
   */
  static Map<String, List<String>> find(Map<String, double[]> cells) {
    return cells.size() < 3 ? Map.of() : new CauseSums(cells).find();
  }

  private Map<String, List<String>> find() {
    Map<String, Double> sizes = new HashMap<>();
    cells.forEach((cause, deaths) -> sizes.put(cause, Bands.sum(deaths)));
    List<String> rising =
        cells.keySet().stream()
            .sorted(Comparator.comparingDouble(cause -> sizes.getOrDefault(cause, 0.0)))
            .toList();
    Map<String, List<String>> sums = new LinkedHashMap<>();
    List<String> free = new ArrayList<>();
    if (cells.size() <= MOST_CAUSES) {
      drawSample();
    }
    for (String cause : rising) {
      boolean largest = cause.equals(rising.get(rising.size() - 1));
      boolean total = largest && (isSum(cause, free, 2) || isRoundedSum(cause, free));
      List<String> terms = total ? List.copyOf(free) : regress(cause);
      if (total || isSum(cause, terms, FEWEST_CELLS)) {
        sums.put(cause, terms);
        free.removeAll(terms);
        basis.clear();
        factor.clear();
        free.forEach(this::extend);
      }
      free.add(cause);
      extend(cause);
    }
    return sums;
  }

  /**
   * Takes cells from all over the table, each as shares, so that no large cell outweighs the rest.
   */
  private void drawSample() {
    int count = cells.values().iterator().next().length;
    int size = Math.min(count, 4 * cells.size() + 100);
    cells.keySet().forEach(cause -> sample.put(cause, new double[size]));
    for (int i = 0; i < size; i++) {
      // A prime stride visits every age and year, whatever their number.
      int cell = size == count ? i : (int) (i * 1_000_003L % count);
      double sum = 0;
      for (double[] deaths : cells.values()) {
        sum += deaths[cell] > 0 ? deaths[cell] : 0;
      }
      for (Map.Entry<String, double[]> cause : cells.entrySet()) {
        sampled(cause.getKey())[i] = cause.getValue()[cell] > 0 ? cause.getValue()[cell] / sum : 0;
      }
    }
  }

  private double[] sampled(String cause) {
    return sample.getOrDefault(cause, new double[0]);
  }

  /** Returns a cause's coordinates on the orthonormal basis, with room for one more. */
  private double[] project(String cause) {
    double[] row = new double[basis.size() + 1];
    for (int i = 0; i < basis.size(); i++) {
      double[] along = sampled(basis.get(i));
      row[i] =
          (dot(along, sampled(cause), along.length) - dot(factor.get(i), row, i))
              / factor.get(i)[i];
    }
    return row;
  }

  private void extend(String cause) {
    double[] row = project(cause);
    double length = dot(sampled(cause), sampled(cause), sampled(cause).length);
    double left = length - dot(row, row, basis.size());
    if (left > DEPENDENT * length) {
      row[basis.size()] = Math.sqrt(left);
      basis.add(cause);
      factor.add(row);
    }
  }

  private List<String> regress(String cause) {
    double[] weights = project(cause);
    List<String> terms = new ArrayList<>();
    for (int i = basis.size() - 1; i >= 0; i--) {
      weights[i] /= factor.get(i)[i];
      for (int j = 0; j < i; j++) {
        weights[j] -= weights[i] * factor.get(i)[j];
      }
      if (weights[i] > 0.5) {
        terms.add(basis.get(i));
      }
    }
    return terms;
  }

  private static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /**
   * Offices round each count on its own, or hide small ones, so a total may miss its parts by a few
   * deaths.
   */
  private boolean isRoundedSum(String cause, List<String> terms) {
    double[] whole = Objects.requireNonNull(cells.get(cause));
    double[] gaps = whole.clone();
    for (String term : terms) {
      double[] part = Objects.requireNonNull(cells.get(term));
      Arrays.setAll(gaps, cell -> gaps[cell] - (part[cell] > 0 ? part[cell] : 0));
    }
    Arrays.setAll(gaps, cell -> Math.abs(gaps[cell]));
    return terms.size() > 1
        && DoubleStream.of(whole).filter(deaths -> deaths > 0).count() >= FEWEST_CELLS
        && Bands.sum(gaps) <= ROUNDED_TOTAL * Bands.sum(whole)
        && DoubleStream.of(gaps).noneMatch(gap -> gap > 3.0 * (terms.size() + 1));
  }

  private boolean isSum(String cause, List<String> terms, int fewestCells) {
    double[] whole = Objects.requireNonNull(cells.get(cause));
    List<double[]> parts =
        terms.stream().map(term -> Objects.requireNonNull(cells.get(term))).toList();
    int agreeing = 0;
    for (int cell = 0; cell < whole.length; cell++) {
      double sum = 0;
      boolean fractional = false;
      boolean complete = true;
      for (double[] part : parts) {
        sum += part[cell] > 0 ? part[cell] : 0;
        fractional |= part[cell] > 1 && part[cell] != Math.rint(part[cell]);
        complete &= !Double.isNaN(part[cell]);
      }
      double slack = ROUNDING * whole[cell] + (fractional ? 0.05 * parts.size() : 0);
      if (sum - whole[cell] > slack || (complete && whole[cell] - sum > slack)) {
        return false;
      }
      agreeing += whole[cell] > 0 && whole[cell] - sum <= slack ? 1 : 0;
    }
    return agreeing >= fewestCells
        && parts.stream().filter(part -> Bands.sum(part) > 0).count() > 1;
  }
}
