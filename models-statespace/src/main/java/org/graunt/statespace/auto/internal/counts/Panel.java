package org.graunt.statespace.auto.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.table.Scope;

/**
 * The sexes of one population that are fitted together, over the years that are used.
 *
 * @param window the calendar years that are used; year 0 of the counts is its first
 */
public record Panel(List<Observations> sexes, Span window) {
  /** Older years belong to other regimes of mortality, and no longer improve a forecast. */
  private static final int LONGEST_WINDOW = 50;

  public static final int FEWEST_YEARS = 3;

  /** An all-cause count has no weight if more than this part of it had to be imputed. */
  private static final double MOST_IMPUTED = 0.2;

  /** Pairs the women and men of each population, if their axes and years agree. */
  public static List<Panel> of(Experience experience) {
    record Key(String population, boolean bothSexes, Axes axes, Span years) {}
    Map<Key, List<Observations>> groups = new LinkedHashMap<>();
    for (Observations data : experience.strata()) {
      boolean bothSexes = data.stratum().sex() == Sex.TOTAL;
      Key key = new Key(data.stratum().population(), bothSexes, data.axes(), data.years());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(data);
    }
    groups
        .values()
        .forEach(sexes -> sexes.sort(Comparator.comparing(data -> data.stratum().sex())));
    return groups.values().stream().map(sexes -> new Panel(sexes, window(sexes))).toList();
  }

  private static Span window(Collection<Observations> sexes) {
    int first = 0;
    int last = 0;
    for (Observations data : sexes) {
      List<Integer> usable = data.usableYears();
      if (usable.size() < FEWEST_YEARS) {
        throw new BadInputException(
            "auto needs %d years of data, and %s has only %s."
                .formatted(FEWEST_YEARS, data.stratum(), usable),
            "Give more years, or set horizon to 0 to describe the data.");
      }
      int start =
          Math.max(data.years().first(), usable.get(usable.size() - 1) - LONGEST_WINDOW + 1);
      first = last == 0 ? start : Math.min(first, start);
      last = data.years().last();
    }
    return new Span(first, last);
  }

  public Axes axes() {
    return sexes.get(0).axes();
  }

  /** Returns the scope of a cause in all these sexes. */
  public Scope scope(String cause) {
    Scope first = Scope.of(sexes.get(0).stratum(), cause);
    return sexes.size() == 1 ? first : new Scope(first.population(), Axes.ALL, cause);
  }

  public Counts cause(int cause) {
    return counts(
        (t, sex, age) -> {
          Observations data = sexes.get(sex);
          int year = window.first() + t;
          return data.isUsable(cause, age, year) ? data.deaths(cause, age, year) : Double.NaN;
        });
  }

  public Counts allCauses() {
    Counts counts = counts((t, sex, age) -> allDeaths(sexes.get(sex), age, window.first() + t));
    for (int sex = 0; sex < sexes.size(); sex++) {
      if (Arrays.stream(counts.recentDeaths(sex)).sum() == 0) {
        throw new BadInputException(
            "%s has no deaths to fit in %s.".formatted(sexes.get(sex).stratum(), window),
            "Choose more ages or years, or pool it with other populations.");
      }
    }
    return counts;
  }

  private Counts counts(Counts.Cells deaths) {
    return Counts.of(
        window.size(),
        sexes.size(),
        axes().ageCount(),
        deaths,
        (t, sex, age) -> sexes.get(sex).exposure(age, window.first() + t));
  }

  /** Sums the causes, so that a gap in a small one does not cost the all-cause count. */
  private static double allDeaths(Observations data, int age, int year) {
    double known = 0;
    double imputed = 0;
    boolean any = false;
    for (int cause = 0; cause < data.axes().causeCount(); cause++) {
      if (data.isUsable(cause, age, year)) {
        known += data.deaths(cause, age, year);
        any = true;
      } else {
        imputed += data.exposure(age, year) * nearbyRate(data, cause, age, year);
      }
    }
    return any && imputed <= MOST_IMPUTED * (known + imputed) ? known + imputed : Double.NaN;
  }

  /**
   * Returns the last rate before a year, or else the first after it. A cause that is first recorded
   * in the second half of the years is new, and had no deaths before.
   */
  private static double nearbyRate(Observations data, int cause, int age, int year) {
    Span years = data.years();
    for (int earlier = year - 1; earlier >= years.first(); earlier--) {
      if (data.isUsable(cause, age, earlier)) {
        return data.rate(cause, age, earlier);
      }
    }
    for (int later = year + 1; later <= years.first() + years.size() / 2; later++) {
      if (data.isUsable(cause, age, later)) {
        return data.rate(cause, age, later);
      }
    }
    return 0;
  }
}
