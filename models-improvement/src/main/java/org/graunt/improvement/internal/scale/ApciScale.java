package org.graunt.improvement.internal.scale;

import java.util.Map;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.plugin.Stored;
import org.graunt.numerics.spline.Easing;

/**
 * Falls of log m with an age-period part and a cohort part. After the last year, the first
 * converges to a long-term rate and the second to 0.
 *
 * @param agePeriod by age from {@code firstAge}, and by year up to {@code lastYear}
 * @param cohort likewise
 * @param addition to the age-period part from which the projection starts
 * @param longTerm by age from 0, and flat after its end
 */
@Stored("apci-scale")
public record ApciScale(
    int firstAge,
    int lastYear,
    double[][] agePeriod,
    double[][] cohort,
    double addition,
    double[] longTerm)
    implements Scale {
  private static final ByAge TAPER = ByAge.of(Map.of(100, 1.0, 110, 0.0));
  private static final ByAge AGE_PERIOD_YEARS =
      ByAge.of(Map.of(50, 10.0, 60, 20.0, 80, 20.0, 95, 5.0));
  private static final ByAge COHORT_YEARS =
      ByAge.of(Map.of(20, 10.0, 50, 40.0, 60, 40.0, 95, 5.0, 105, 5.0, 110, 0.0));

  @Override
  public double fall(int age, int year) {
    int elapsed = year - lastYear;
    if (elapsed <= 0) {
      return fitted(agePeriod, age, year) + cohortPart(age, year);
    }
    int then = age - elapsed;
    double start = fitted(agePeriod, age, lastYear) + addition * TAPER.at(age);
    return Easing.between(
            start, longTerm[Math.min(age, longTerm.length - 1)], elapsed, AGE_PERIOD_YEARS.at(age))
        + Easing.between(cohortPart(then, lastYear), 0, elapsed, COHORT_YEARS.at(then));
  }

  private double cohortPart(int age, int year) {
    return age < firstAge ? 0 : fitted(cohort, age, year);
  }

  /** Ages beyond the data have the part of the nearest one. */
  private double fitted(double[][] part, int age, int year) {
    double[] row = part[Math.max(0, Math.min(part.length - 1, age - firstAge))];
    return TAPER.at(age) * row[Math.max(0, row.length - 1 + year - lastYear)];
  }

  @Override
  public double link(double rate) {
    return Math.log(rate);
  }

  @Override
  public double rate(double link) {
    return Math.exp(link);
  }
}
