package org.graunt.api;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The causes and age bands of a table. Methods that take an {@code int cause} or {@code int age}
 * mean a position in these lists.
 *
 * @param causes distinct names; data without causes have the one cause {@link #ALL}
 * @param ages bands in rising order, without gap or overlap
 */
public record Axes(List<String> causes, List<AgeBand> ages) {
  /** The name of the sum of all causes. */
  public static final String ALL = "all";

  public Axes {
    causes = List.copyOf(causes);
    ages = List.copyOf(ages);
    if (causes.isEmpty() || ages.isEmpty() || Set.copyOf(causes).size() < causes.size()) {
      throw new BadInputException(
          "the causes " + causes + " and ages " + ages + " do not make a table.",
          "Give at least one age and one cause, and name each cause once.");
    }
    if (causes.size() > 1 && causes.contains(ALL)) {
      throw new BadInputException(
          "'all' names the sum of causes, so it cannot be one of them.", "Give it another name.");
    }
    for (int age = 1; age < ages.size(); age++) {
      requireAdjacent(ages.get(age - 1), ages.get(age));
    }
  }

  private static void requireAdjacent(AgeBand younger, AgeBand older) {
    if (older.first() <= younger.last()) {
      throw new BadInputException(
          "the age bands " + younger + " and " + older + " overlap.",
          "Keep one set of bands, in rising order.");
    }
    if (older.first() > younger.last() + 1) {
      throw new BadInputException(
          "no age band lies between " + younger + " and " + older + ".",
          "Add the missing ages, or select the ages on one side of the gap.");
    }
  }

  public int causeCount() {
    return causes.size();
  }

  public int ageCount() {
    return ages.size();
  }

  /** Returns whether the table splits deaths by cause, as opposed to holding {@link #ALL} alone. */
  public boolean hasCauses() {
    return !causes.get(0).equals(ALL);
  }

  /** Returns the position of a cause, in any letter case, or refuses with the nearest name. */
  public int cause(String name) {
    int exact = causes.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    return IntStream.range(0, causes.size())
        .filter(cause -> causes.get(cause).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> BadInputException.unknown("cause", name, causes));
  }

  /** Returns the position of the band that holds an age, or refuses with the ages there are. */
  public int bandOf(int age) {
    // No band is narrower than a year, so none further on can hold the age.
    for (int band = Math.min(ages.size() - 1, Math.max(age, 0) - ages.get(0).first());
        band >= 0;
        band--) {
      if (ages.get(band).contains(age)) {
        return band;
      }
    }
    throw new BadInputException(
        "the table has no age " + age + ".", "Its ages are " + ageSpan() + ".");
  }

  /** Returns the ages that the bands cover. */
  public Span ageSpan() {
    return new Span(ages.get(0).first(), ages.get(ages.size() - 1).last());
  }

  public Axes withAges(List<AgeBand> newAges) {
    return new Axes(causes, newAges);
  }

  public Axes withCauses(List<String> newCauses) {
    return new Axes(newCauses, ages);
  }
}
