package org.graunt.core.internal.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.matrix.Vectors;

/**
 * Finds zeros that stand for small counts, and gives each its expected value between its bounds.
 *
 * <p>The sign of suppression is a gap: many zeros stand beside counts of 10 or 12, say, and no
 * count lies between. A cause's deaths are then taken as Poisson with mean exposure × r(age) ×
 * k(year), censored at the gap, and fitted by EM. An age or a year in which the cause shows no
 * death at all has its maximum at 0, and so keeps its zeros.
 */
final class SuppressedCounts {
  /** Publishers withhold counts below some threshold between these two. */
  private static final double LOWEST_THRESHOLD = 2.5;

  private static final double HIGHEST_THRESHOLD = 21;

  /** So many zeros beside counts just above the gap are not chance. */
  private static final int FEWEST_ZEROS = 10;

  private static final int ROUNDS = 40;

  private SuppressedCounts() {}

  static void treat(Draft draft) {
    double smallest = smallestCount(draft);
    if (smallest < LOWEST_THRESHOLD
        || smallest > HIGHEST_THRESHOLD
        || zerosBesideSmallCounts(draft, 2 * smallest) < FEWEST_ZEROS) {
      return;
    }
    int bound = (int) Math.ceil(smallest) - 1;
    List<String> names = new ArrayList<>();
    for (int cause = 0; cause < draft.causes(); cause++) {
      if (impute(draft, cause, bound)) {
        names.add(draft.name(cause));
      }
    }
    draft.warn(
        "no count lies between 0 and %s, so small ones seem to be suppressed. The model reads such zeros as counts within that range, for %s."
            .formatted(bound + 1, String.join(", ", names)));
  }

  private static double smallestCount(Draft draft) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int cause = 0; cause < draft.causes(); cause++) {
      for (int age = 0; age < draft.ages(); age++) {
        for (int year : draft.years()) {
          double count = draft.deaths(cause, age, year);
          smallest = count > 0 ? Math.min(smallest, count) : smallest;
        }
      }
    }
    return smallest;
  }

  /** Counts, age by age, the pairs of a zero and a small count in years when a cause was in use. */
  private static int zerosBesideSmallCounts(Draft draft, double small) {
    int pairs = 0;
    for (int cause = 0; cause < draft.causes(); cause++) {
      int[] years = yearsInUse(draft, cause);
      for (int age = 0; age < draft.ages(); age++) {
        int zeros = 0;
        int smalls = 0;
        for (int year : years) {
          zeros += isHidden(draft, cause, age, year) ? 1 : 0;
          smalls +=
              draft.deaths(cause, age, year) > 0 && draft.deaths(cause, age, year) < small ? 1 : 0;
        }
        pairs += Math.min(zeros, smalls);
      }
    }
    return pairs;
  }

  private static int[] yearsInUse(Draft draft, int cause) {
    return draft.years().stream()
        .mapToInt(year -> year)
        .filter(year -> draft.deaths(cause, year) > 0)
        .toArray();
  }

  private static boolean isHidden(Draft draft, int cause, int age, int year) {
    return draft.deaths(cause, age, year) == 0 && draft.exposure(age, year) > 0;
  }

  private static boolean impute(Draft draft, int cause, int bound) {
    int[] years = yearsInUse(draft, cause);
    double[][] counts = new double[draft.ages()][years.length];
    double[][] exposures = new double[draft.ages()][years.length];
    for (int age = 0; age < counts.length; age++) {
      for (int t = 0; t < years.length; t++) {
        if (draft.deaths(cause, age, years[t]) >= 0 && draft.exposure(age, years[t]) > 0) {
          counts[age][t] = draft.deaths(cause, age, years[t]);
          exposures[age][t] = draft.exposure(age, years[t]);
        }
      }
    }
    double[][] expected = completed(counts, exposures, bound);
    boolean changed = false;
    for (int t = 0; t < years.length; t++) {
      double gained = 0;
      for (int age = 0; age < counts.length; age++) {
        if (isHidden(draft, cause, age, years[t])) {
          draft.set(cause, age, years[t], expected[age][t]);
          gained += expected[age][t];
        }
      }
      if (gained > 0) {
        draft.note(cause, "suppressed", years[t], gained);
        changed = true;
      }
    }
    return changed;
  }

  private static double[][] completed(double[][] seen, double[][] exposures, int bound) {
    double[][] counts = Arrays.stream(seen).map(double[]::clone).toArray(double[][]::new);
    double[] byAge = new double[seen.length];
    double[] byYear = new double[seen[0].length];
    Arrays.fill(byYear, 1);
    int[] hidden =
        IntStream.range(0, byAge.length * byYear.length)
            .filter(cell -> seen[cell / byYear.length][cell % byYear.length] == 0)
            .toArray();
    for (int round = 0; round < ROUNDS && hidden.length > 0; round++) {
      Arrays.setAll(
          byAge, age -> quotient(Vectors.sum(counts[age]), Vectors.dot(exposures[age], byYear)));
      double[] deaths = new double[byYear.length];
      double[] base = new double[byYear.length];
      for (int age = 0; age < byAge.length; age++) {
        Vectors.addScaled(1, counts[age], deaths);
        Vectors.addScaled(byAge[age], exposures[age], base);
      }
      Arrays.setAll(byYear, t -> quotient(deaths[t], base[t]));
      for (int cell : hidden) {
        int age = cell / byYear.length;
        int t = cell % byYear.length;
        counts[age][t] = meanUpTo(bound, exposures[age][t] * byAge[age] * byYear[t]);
      }
    }
    return counts;
  }

  private static double quotient(double deaths, double base) {
    return base > 0 ? deaths / base : 0;
  }

  /** Returns the mean of a Poisson count, given that it is no more than a bound. */
  private static double meanUpTo(int bound, double mean) {
    double term = 1;
    double mass = 1;
    double moment = 0;
    for (int count = 1; count <= bound; count++) {
      term *= mean / count;
      mass += term;
      moment += count * term;
    }
    return moment / mass;
  }
}
