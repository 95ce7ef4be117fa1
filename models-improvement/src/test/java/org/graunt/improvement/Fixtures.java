package org.graunt.improvement;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;

/** Populations without noise, whose rates a test states. */
final class Fixtures {
  static final Span YEARS = new Span(1990, 2019);
  private static final int FIRST_AGE = 50;
  private static final double EXPOSURE = 1e6;

  private Fixtures() {}

  /** Returns ages 50 to 89, given the rate by age and year. */
  static Observations of(
      String population, Sex sex, Span years, ToDoubleBiFunction<Integer, Integer> rate) {
    return Observations.of(
        new Stratum(population, sex),
        new Axes(List.of(Axes.ALL), AgeBand.singles(FIRST_AGE, 89)),
        years,
        (cause, age, year) -> EXPOSURE * rate.applyAsDouble(FIRST_AGE + age, year),
        (age, year) -> EXPOSURE);
  }

  static Experience men(ToDoubleBiFunction<Integer, Integer> rate) {
    return Experience.of(of("A", Sex.MALE, YEARS, rate));
  }

  /** Returns a Gompertz rate that falls by 2% a year in logs. */
  static double steady(int age, int year) {
    return Math.exp(-10.5 + 0.095 * age - 0.02 * (year - YEARS.first()));
  }

  static Improvements.Row improvement(Projection projection, int age, int year) {
    return projection
        .findings()
        .rows(Improvements.Row.class)
        .filter(row -> row.year() == year && row.age().contains(age))
        .findFirst()
        .orElseThrow();
  }
}
