package org.graunt.core.internal.treatment;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Some deaths year by year, standardised for age. A position {@code i} counts the years that have
 * weight, and a value that the data cannot give is NaN.
 */
final class YearlyLevels {
  /** A local trend is the median of so many yearly changes on either side. */
  private static final int REACH = 6;

  private static final double MEDIAN_DEVIATION_TO_STANDARD = 1.4826;

  /** Gives a count at an age in a calendar year. */
  @FunctionalInterface
  interface Cells {
    double at(int age, int year);
  }

  private final List<Integer> years;
  private final double[] deaths;
  private final double[] expected;

  /** Measures counts against a base, such as the exposure or all deaths. */
  YearlyLevels(Draft draft, Cells counts, Cells base) {
    this.years = List.copyOf(draft.years());
    this.deaths = new double[years.size()];
    this.expected = new double[years.size()];
    for (int age = 0; age < draft.ages(); age++) {
      Pooled all = Pooled.of(counts, base, age, years);
      for (int i = 0; i < deaths.length; i++) {
        double died = counts.at(age, years.get(i));
        double size = base.at(age, years.get(i));
        if (died >= 0 && size > 0) {
          deaths[i] += died;
          expected[i] += size * all.ratio();
        }
      }
    }
  }

  /** The sums of one age over some years, in the cells where both are known. */
  record Pooled(double deaths, double base) {
    static Pooled of(Cells counts, Cells base, int age, List<Integer> years) {
      double died = 0;
      double size = 0;
      for (int year : years) {
        if (counts.at(age, year) >= 0 && base.at(age, year) > 0) {
          died += counts.at(age, year);
          size += base.at(age, year);
        }
      }
      return new Pooled(died, size);
    }

    double ratio() {
      return base > 0 ? deaths / base : 0;
    }
  }

  static YearlyLevels ofCause(Draft draft, int cause, Cells base) {
    return new YearlyLevels(draft, (age, year) -> draft.deaths(cause, age, year), base);
  }

  int size() {
    return deaths.length;
  }

  double deaths(int i) {
    return deaths[i];
  }

  /** Returns deaths over those that the mean rates of all years would give. */
  double level(int i) {
    return deaths[i] / expected[i];
  }

  private double yearlyChange(int i) {
    return Math.log(level(i) / level(i - 1)) / (years.get(i) - years.get(i - 1));
  }

  private double[] changes(IntStream positions) {
    return positions
        .filter(j -> j > 0 && j < size())
        .mapToDouble(this::yearlyChange)
        .filter(Double::isFinite)
        .toArray();
  }

  private static double median(double[] values) {
    return values.length == 0 ? 0 : new Median().evaluate(values);
  }

  /** Returns the yearly change of the log level around a position, without its own. */
  double trend(int i) {
    return median(changes(IntStream.rangeClosed(i - REACH, i + REACH).filter(j -> j != i)));
  }

  /** Returns how far the log level at one position lies above the trend through an earlier one. */
  double excess(int from, int to, double trend) {
    return Math.log(level(to) / level(from)) - trend * (years.get(to) - years.get(from));
  }

  /** Returns how far the log level leaves its trend on the way into a position. */
  double step(int i) {
    return excess(i - 1, i, trend(i));
  }

  /** Returns the standard deviation of an ordinary step, which is at least that of the counts. */
  double noise(int i) {
    double[] changes = changes(IntStream.range(1, size()).filter(j -> j != i));
    double middle = median(changes);
    double spread = median(DoubleStream.of(changes).map(x -> Math.abs(x - middle)).toArray());
    return Math.max(
        MEDIAN_DEVIATION_TO_STANDARD * spread, Math.sqrt(1 / deaths[i] + 1 / deaths[i - 1]));
  }
}
