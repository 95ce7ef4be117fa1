package org.graunt.leecarter.internal.cause;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Observations;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;

/**
 * One cause of one stratum, with the rules for sparse data that all models here share.
 *
 * @param observed every usable cell
 * @param counts the cells that a trend is fitted to: without the years in which the cause was not
 *     recorded, and with any cells that {@link Gaps} filled
 */
public record Cause(Observations data, int position, DeathCounts observed, DeathCounts counts) {
  /** The deaths that an age without any is credited with, over all years and causes together. */
  private static final double UNSEEN_DEATHS = 0.5;

  public static List<Cause> allOf(Observations data) {
    return IntStream.range(0, data.axes().causeCount()).mapToObj(i -> of(data, i)).toList();
  }

  public static Cause of(Observations data, int position) {
    DeathCounts observed = DeathCounts.of(data, position);
    return new Cause(data, position, observed, observed.recorded());
  }

  public String name() {
    return data.axes().causes().get(position);
  }

  public Scope scope() {
    return Scope.of(data.stratum(), name());
  }

  public int ages() {
    return counts.ages();
  }

  public int years() {
    return counts.years();
  }

  /** Returns the positions of the years that a trend is fitted to. */
  public int[] fittedYears() {
    return IntStream.range(0, years()).filter(counts::hasYear).toArray();
  }

  /** Returns the positions of the ages with a death in some year. */
  public int[] fittedAges() {
    return IntStream.range(0, ages()).filter(age -> counts.deathsAtAge(age) > 0).toArray();
  }

  /** Returns the positions of the longest run of ages with ample deaths in every year. */
  public int[] ampleAges() {
    int start = 0;
    int bestStart = 0;
    int bestEnd = 0;
    for (int age = 0; age < ages(); age++) {
      if (counts.deathsAtAge(age) == 0 || counts.isSparse(age)) {
        start = age + 1;
      } else if (age + 1 - start >= bestEnd - bestStart) {
        bestStart = start;
        bestEnd = age + 1;
      }
    }
    return IntStream.range(bestStart, bestEnd).toArray();
  }

  /** Returns whether a year has data, but none of this cause although many deaths were due. */
  boolean isUnrecorded(int t) {
    return observed.hasYear(t) && !counts.hasYear(t);
  }

  /** Returns whether some missing cell was given an interpolated count. */
  boolean hasFilledCells() {
    return IntStream.range(0, ages())
        .anyMatch(age -> counts.exposureAtAge(age) > observed.exposureAtAge(age));
  }

  /** Returns a year itself, or the nearest in the trend if the cause is missing at all its ages. */
  int nearestKnownYear(int t) {
    return observed.hasYear(t)
        ? t
        : IntStream.of(fittedYears())
            .boxed()
            .min(Comparator.comparingInt(known -> Math.abs(known - t)))
            .orElse(t);
  }

  /** Returns whether the cause has deaths in at least half the years, and is still recorded. */
  public boolean hasTrend() {
    return observed.hasTrend(counts);
  }

  /** Returns an age itself, or the nearest with exposure if it has none in any year. */
  int nearestExposed(int age) {
    for (int distance = 0; distance < ages(); distance++) {
      if (age >= distance && counts.exposureAtAge(age - distance) > 0) {
        return age - distance;
      }
      if (age + distance < ages() && counts.exposureAtAge(age + distance) > 0) {
        return age + distance;
      }
    }
    return age;
  }

  /** Returns the cause's share of all deaths, over the cells where both are known. */
  double share() {
    double own = 0;
    double all = 0;
    for (int age = 0; age < ages(); age++) {
      own += observed.deathsAtAge(age);
      for (int t = 0; t < years(); t++) {
        all += observed.exposures()[age][t] > 0 ? knownDeaths(age, data.years().first() + t) : 0;
      }
    }
    return own > 0 ? own / all : 0;
  }

  private double knownDeaths(int age, int year) {
    double sum = 0;
    for (int cause = 0; cause < data.axes().causeCount(); cause++) {
      double deaths = data.deaths(cause, age, year);
      sum += deaths > 0 ? deaths : 0;
    }
    return sum;
  }

  /**
   * Completes a level by age. An age without any death takes the cause's share of half a death, so
   * that no all-cause rate is 0, and an age without any exposure takes its neighbour's level.
   */
  public double[] completeLevel(double[] fitted) {
    double[] level = fitted.clone();
    double credited = fittedAges().length < ages() ? UNSEEN_DEATHS * share() : 0;
    for (int age = 0; age < level.length; age++) {
      if (counts.deathsAtAge(age) == 0 && counts.exposureAtAge(age) > 0) {
        level[age] = Math.log(credited / counts.exposureAtAge(age));
      }
    }
    return borrowed(level);
  }

  /** Gives each age without any exposure the value of its neighbour. */
  public double[] borrowed(double[] byAge) {
    double[] filled = new double[byAge.length];
    Arrays.setAll(filled, age -> byAge[nearestExposed(age)]);
    return filled;
  }

  /** Completes loadings by age: an age without any death does not move. */
  public double[] completeLoadings(double[] byAge) {
    double[] moving = new double[byAge.length];
    Arrays.setAll(moving, age -> counts.deathsAtAge(age) > 0 ? byAge[age] : 0);
    return borrowed(moving);
  }

  public Index index(String name, double[] byYear) {
    return Index.of(scope(), name, data.years(), byYear);
  }
}
