package org.graunt.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One year's central death rates by cause and age band. A missing rate is NaN. */
public final class Rates {
  private final int year;
  private final Axes axes;
  private final double[] values;

  /** Gives the rate at a position on the axes. */
  @FunctionalInterface
  public interface Source {
    double rate(int cause, int age);
  }

  private Rates(int year, Axes axes, double[] values) {
    this.year = year;
    this.axes = axes;
    this.values = values;
  }

  /** Tabulates a source. A negative rate is a fault of the caller and is refused. */
  public static Rates of(int year, Axes axes, Source source) {
    int ages = axes.ageCount();
    double[] values = new double[axes.causeCount() * ages];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = source.rate(cell / ages, cell % ages);
      if (values[cell] < 0) {
        throw new IllegalArgumentException(
            "negative rate %s for %s at age %s in %s"
                .formatted(
                    values[cell],
                    axes.causes().get(cell / ages),
                    axes.ages().get(cell % ages),
                    year));
      }
    }
    return new Rates(year, axes, values);
  }

  public int year() {
    return year;
  }

  public Axes axes() {
    return axes;
  }

  public double rate(int cause, int age) {
    return values[cause * axes.ageCount() + Objects.checkIndex(age, axes.ageCount())];
  }

  /** Returns the all-cause rate, which is missing if any cause is. */
  public double total(int age) {
    double total = 0;
    int ages = axes.ageCount();
    for (int cell = Objects.checkIndex(age, ages); cell < values.length; cell += ages) {
      total += values[cell];
    }
    return total;
  }

  /** Returns the all-cause rate of every band. */
  public double[] totals() {
    double[] totals = new double[axes.ageCount()];
    for (int first = 0; first < values.length; first += totals.length) {
      for (int age = 0; age < totals.length; age++) {
        totals[age] += values[first + age];
      }
    }
    return totals;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rates that
        && year == that.year
        && axes.equals(that.axes)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(year, axes, Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return "Rates of " + year + " at ages " + axes.ageSpan() + " for " + axes.causes();
  }
}
