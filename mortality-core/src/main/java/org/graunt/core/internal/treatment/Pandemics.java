package org.graunt.core.internal.treatment;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.graunt.core.internal.simulation.Runs;

/**
 * Keeps a cause that is seen only in a pandemic out of the forecast. The years in which it matters
 * lose their weight, since the other causes were not themselves then either. In the remaining years
 * its deaths are taken away.
 *
 * <p>A new code takes its deaths from other causes, while a pandemic adds them to the total and
 * passes. COVID-19 is also known by its name, because in some countries the total hardly rose.
 */
final class Pandemics {
  private static final Pattern COVID = Pattern.compile("(?i)covid|sars.?cov|corona.?virus|\\bU07");
  private static final int FIRST_COVID_YEAR = 2020;

  /** A cause is absent in a year with less than this part of its highest share. */
  private static final double ABSENT = 0.05;

  /** A year in which the cause takes this share of all deaths is a year of pandemic. */
  private static final double TELLING_SHARE = 0.02;

  /** A cause that keeps half its share for more years than this has come to stay. */
  private static final int LONGEST = 3;

  private static final int FEWEST_YEARS_BEFORE = 3;
  private static final int FEWEST_YEARS_LEFT = 5;
  private static final double DEVIATIONS = 3;

  private Pandemics() {}

  /** Treats the sexes of one population alike, so that a joint model has the same years of each. */
  static void treat(List<Draft> sexes) {
    Set<String> names = new HashSet<>();
    Set<Integer> years = new TreeSet<>();
    for (Draft draft : sexes) {
      double[] all = draft.years().stream().mapToDouble(draft::knownDeaths).toArray();
      for (int cause = 0; cause < draft.causes() && draft.causes() > 1; cause++) {
        double[] shares = shares(draft, cause, all);
        if (isCovid(draft, cause, shares) || addsToTheTotal(draft, cause, shares)) {
          names.add(draft.name(cause));
          IntStream.range(0, shares.length)
              .filter(i -> shares[i] >= TELLING_SHARE)
              .forEach(i -> years.add(draft.years().get(i)));
        }
      }
    }
    boolean enoughLeft =
        sexes.stream().allMatch(draft -> draft.years().size() - years.size() >= FEWEST_YEARS_LEFT);
    List<Integer> excluded = enoughLeft ? List.copyOf(years) : List.of();
    for (Draft draft : sexes) {
      int[] causes =
          IntStream.range(0, draft.causes()).filter(c -> names.contains(draft.name(c))).toArray();
      IntStream.of(causes).forEach(cause -> remove(draft, cause, excluded));
      draft.exclude(causes.length > 0 ? excluded : List.of());
    }
  }

  private static double[] shares(Draft draft, int cause, double[] all) {
    return IntStream.range(0, all.length)
        .mapToDouble(i -> all[i] > 0 ? draft.deaths(cause, draft.years().get(i)) / all[i] : 0)
        .toArray();
  }

  private static int peak(double[] shares) {
    return IntStream.range(0, shares.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> shares[i]))
        .orElse(-1);
  }

  /** A group that holds COVID-19 among older diseases has deaths before it, and does not count. */
  private static boolean isCovid(Draft draft, int cause, double[] shares) {
    if (!COVID.matcher(draft.name(cause)).find()) {
      return false;
    }
    int peak = peak(shares);
    int before = (int) draft.years().stream().filter(year -> year < FIRST_COVID_YEAR).count();
    return peak >= before
        && shares[peak] > 0
        && (before == 0 || new Median().evaluate(shares, 0, before) < ABSENT * shares[peak]);
  }

  private static boolean addsToTheTotal(Draft draft, int cause, double[] shares) {
    int peak = peak(shares);
    if (peak < 0 || shares[peak] < TELLING_SHARE) {
      return false;
    }
    int onset = 0;
    while (shares[onset] < ABSENT * shares[peak]) {
      onset++;
    }
    boolean passes =
        shares.length - onset <= LONGEST || shares[shares.length - 1] < shares[peak] / 2;
    if (onset < FEWEST_YEARS_BEFORE || !passes) {
      return false;
    }
    // Where a cause's absence is written as a missing count, the total is that of the others.
    YearlyLevels total =
        new YearlyLevels(draft, (age, year) -> totalWith(draft, cause, age, year), draft::exposure);
    double excess = total.excess(onset - 1, peak, total.trend(onset));
    return excess > Math.max(-Math.log1p(-shares[peak]) / 2, DEVIATIONS * total.noise(onset));
  }

  private static double totalWith(Draft draft, int pandemic, int age, int year) {
    double sum = 0;
    for (int cause = 0; cause < draft.causes(); cause++) {
      double deaths = draft.deaths(cause, age, year);
      sum += cause == pandemic && Double.isNaN(deaths) ? 0 : deaths;
    }
    return sum;
  }

  private static void remove(Draft draft, int cause, List<Integer> excluded) {
    for (int year : draft.years()) {
      double deaths = draft.deaths(cause, year);
      if (deaths > 0) {
        draft.note(cause, "pandemic", year, -deaths);
      }
      for (int age = 0; age < draft.ages() && !excluded.contains(year); age++) {
        draft.set(cause, age, year, 0);
      }
    }
    draft.warn(
        "%s is seen only in a pandemic, so none of it is forecast%s. An add scenario brings it back."
            .formatted(
                draft.name(cause),
                excluded.isEmpty() ? "" : ", and the fit gives no weight to " + Runs.of(excluded)));
  }
}
