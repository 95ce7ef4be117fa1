package org.graunt.core.basis;

import java.util.function.IntToDoubleFunction;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;

/**
 * Yearly falls of q by age and calendar year, such as MP-2021. Its last year holds afterwards, and
 * ages outside it take the nearest one's.
 */
public final class ImprovementScale {
  /** Gives the share by which q in a year lies under q in the year before. */
  @FunctionalInterface
  public interface Source {
    double improvement(int age, int year);
  }

  private final Span ages;
  private final Span years;
  private final double[][] falls;

  private ImprovementScale(Span ages, Span years, Source source) {
    this.ages = ages;
    this.years = years;
    this.falls = new double[ages.size()][years.size()];
    for (int age = ages.first(); age <= ages.last(); age++) {
      for (int year = years.first(); year <= years.last(); year++) {
        double fall = source.improvement(age, year);
        if (!(Math.abs(fall) < 1)) {
          throw new BadInputException(
              "the improvement at age %s%s is %s."
                  .formatted(
                      age, year == 0 ? "" : " in " + year, Double.isNaN(fall) ? "missing" : fall),
              "Give a share for every age and year of the scale: 1.5% is 0.015.");
        }
        falls[age - ages.first()][year - years.first()] = fall;
      }
    }
  }

  public static ImprovementScale of(Span ages, Span years, Source source) {
    return new ImprovementScale(ages, years, source);
  }

  /** Returns a scale that is the same in every year. */
  public static ImprovementScale byAge(Span ages, IntToDoubleFunction improvement) {
    return new ImprovementScale(
        ages, new Span(0, 0), (age, year) -> improvement.applyAsDouble(age));
  }

  /** Returns q in the year {@code to} over q in the year {@code from}. */
  double factor(int age, int from, int to) {
    if (to < from) {
      return 1 / factor(age, to, from);
    }
    if (to > from && from + 1 < years.first()) {
      throw new BadInputException(
          "the scale starts in %s, and the improvement of %s is needed."
              .formatted(years.first(), from + 1),
          "Check the year of the basis, or give a scale that starts earlier.");
    }
    double[] row = falls[Math.max(0, Math.min(age, ages.last()) - ages.first())];
    double factor = 1;
    for (int year = from + 1; year <= to; year++) {
      factor *= 1 - row[Math.min(year, years.last()) - years.first()];
    }
    return factor;
  }
}
