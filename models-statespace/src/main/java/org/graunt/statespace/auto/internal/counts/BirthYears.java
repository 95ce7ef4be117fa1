package org.graunt.statespace.auto.internal.counts;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.plugin.Stored;

/**
 * How single years of birth differ from the smooth cohort effect, as 1919 and 1946 do in many
 * countries. Only data by single age show it.
 *
 * @param first the earliest year of birth
 * @param effects on the log rate, by year of birth
 */
@Stored("auto-birth-years")
public record BirthYears(int first, double[] effects) {
  /** Deaths' worth of belief that a year has no effect: a standard deviation of 2%. */
  private static final double PRIOR = 2500;

  /** Estimates one sex's effects from deaths and fitted deaths that start in a calendar year. */
  public static BirthYears estimate(List<AgeBand> ages, Counts fitted, int sex, int firstYear) {
    int oldest = ages.get(ages.size() - 1).first();
    double[] deaths = new double[fitted.years() + oldest];
    double[] expected = new double[deaths.length];
    for (int age = 0; age < ages.size(); age++) {
      if (shows(ages.get(age))) {
        for (int year = 0; year < fitted.years(); year++) {
          int birth = year + oldest - ages.get(age).first();
          deaths[birth] += fitted.deaths()[year][sex][age];
          expected[birth] += fitted.exposures()[year][sex][age];
        }
      }
    }
    double[] effects = new double[deaths.length];
    Arrays.setAll(effects, birth -> Math.log((deaths[birth] + PRIOR) / (expected[birth] + PRIOR)));
    return new BirthYears(firstYear - oldest, effects);
  }

  /** Early childhood is left out: its misfit would follow a cohort for life. */
  private static boolean shows(AgeBand age) {
    return age.isSingle() && age.first() >= 5;
  }

  public double effect(AgeBand age, int year) {
    int birth = year - age.first() - first;
    return shows(age) && birth >= 0 && birth < effects.length ? effects[birth] : 0;
  }
}
