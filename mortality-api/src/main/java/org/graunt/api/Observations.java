package org.graunt.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The deaths and exposures of one stratum, by cause, age band and calendar year. A missing cell is
 * NaN, never zero, and a year absent from the source is a year of missing cells.
 */
public final class Observations {
  private final Stratum stratum;
  private final Axes axes;
  private final Span years;
  private final Set<Integer> excludedYears;
  private final boolean counted;
  private final double[][][] deaths;
  private final double[][] exposures;

  /** Gives the deaths at a position on the axes in a calendar year. */
  @FunctionalInterface
  public interface Deaths {
    double deaths(int cause, int age, int year);
  }

  /** Gives the person-years lived in an age band in a calendar year. */
  @FunctionalInterface
  public interface Exposures {
    double exposure(int age, int year);
  }

  private Observations(
      Stratum stratum,
      Axes axes,
      Span years,
      Set<Integer> excluded,
      boolean counted,
      Deaths counts,
      Exposures lived) {
    this.stratum = stratum;
    this.axes = axes;
    this.years = years;
    this.counted = counted;
    this.excludedYears =
        excluded.stream().filter(years::contains).collect(Collectors.toUnmodifiableSet());
    this.deaths = new double[axes.causeCount()][axes.ageCount()][years.size()];
    this.exposures = new double[axes.ageCount()][years.size()];
    for (int age = 0; age < axes.ageCount(); age++) {
      for (int t = 0; t < years.size(); t++) {
        int year = years.first() + t;
        exposures[age][t] = checked("exposure", lived.exposure(age, year), age, year);
        for (int cause = 0; cause < axes.causeCount(); cause++) {
          deaths[cause][age][t] = checked("deaths", counts.deaths(cause, age, year), age, year);
        }
      }
    }
  }

  /** Tabulates deaths and exposures. Negative and infinite values are refused. */
  public static Observations of(
      Stratum stratum, Axes axes, Span years, Deaths deaths, Exposures exposures) {
    return new Observations(stratum, axes, years, Set.of(), true, deaths, exposures);
  }

  private double checked(String what, double value, int age, int year) {
    if (value < 0 || Double.isInfinite(value)) {
      throw new BadInputException(
          "%s is %s (%s, %s, age %s).".formatted(what, value, stratum, year, axes.ages().get(age)),
          "Give a finite number that is not negative, or mark the cell as missing.");
    }
    return value;
  }

  public Stratum stratum() {
    return stratum;
  }

  public Axes axes() {
    return axes;
  }

  public Span years() {
    return years;
  }

  /**
   * Returns the years that have no weight in a fit, though they keep their place in the calendar.
   */
  public Set<Integer> excludedYears() {
    return excludedYears;
  }

  /**
   * Returns false if the source gave rates alone, so that deaths and exposures are nominal and only
   * their ratio is real.
   */
  public boolean hasCounts() {
    return counted;
  }

  /** Marks the deaths and exposures as nominal. */
  public Observations withoutCounts() {
    return new Observations(
        stratum, axes, years, excludedYears, false, this::deaths, this::exposure);
  }

  public double deaths(int cause, int age, int year) {
    return deaths[cause][age][year - years.first()];
  }

  public double exposure(int age, int year) {
    return exposures[age][year - years.first()];
  }

  /** Returns deaths over exposure, or NaN where either is missing or nobody was exposed. */
  public double rate(int cause, int age, int year) {
    double exposure = exposure(age, year);
    return exposure > 0 ? deaths(cause, age, year) / exposure : Double.NaN;
  }

  /** Returns the observed rates of a year. */
  public Rates rates(int year) {
    return Rates.of(year, axes, (cause, age) -> rate(cause, age, year));
  }

  /** Returns whether a cell has weight in a fit: it has a rate, and its year is not excluded. */
  public boolean isUsable(int cause, int age, int year) {
    return !Double.isNaN(rate(cause, age, year)) && !excludedYears.contains(year);
  }

  /** Returns the years with at least one usable cell, in order. */
  public List<Integer> usableYears() {
    int ages = axes.ageCount();
    return years.stream()
        .filter(
            year ->
                IntStream.range(0, axes.causeCount() * ages)
                    .anyMatch(cell -> isUsable(cell / ages, cell % ages, year)))
        .boxed()
        .toList();
  }

  /**
   * Returns the exposures that weigh a year's rates: its own, or the last observed for a later
   * year.
   */
  public double[] weights(int year) {
    double[] weights = new double[axes.ageCount()];
    for (int age = 0; age < weights.length; age++) {
      int source = Math.min(year, years.last());
      while (year > years.last() && source > years.first() && Double.isNaN(exposure(age, source))) {
        source--;
      }
      weights[age] = exposure(age, source);
    }
    return weights;
  }

  /** Keeps the bands that lie wholly inside a span of ages. */
  public Observations ages(Span span) {
    List<AgeBand> kept = axes.ages().stream().filter(span::contains).toList();
    if (kept.isEmpty()) {
      throw new BadInputException(
          "no age band of " + stratum + " lies wholly inside " + span + ".",
          "The data have ages " + axes.ageSpan() + ": choose whole bands among them.");
    }
    int skipped = axes.ages().indexOf(kept.get(0));
    return new Observations(
        stratum,
        axes.withAges(kept),
        years,
        excludedYears,
        counted,
        (cause, age, year) -> deaths(cause, skipped + age, year),
        (age, year) -> exposure(skipped + age, year));
  }

  /** Keeps the years inside a span. */
  public Observations years(Span span) {
    if (span.first() > years.last() || span.last() < years.first()) {
      throw new BadInputException(
          "the data for " + stratum + " have no year in " + span + ".",
          "They cover " + years + ": choose years among those.");
    }
    Span kept =
        new Span(Math.max(span.first(), years.first()), Math.min(span.last(), years.last()));
    return new Observations(
        stratum, axes, kept, excludedYears, counted, this::deaths, this::exposure);
  }

  /** Takes the weight from more years. */
  public Observations excludeYears(Collection<Integer> more) {
    Set<Integer> excluded = new HashSet<>(excludedYears);
    excluded.addAll(more);
    return new Observations(stratum, axes, years, excluded, counted, this::deaths, this::exposure);
  }

  /** Replaces the causes and their deaths, and keeps all else. */
  public Observations withDeaths(List<String> causes, Deaths newDeaths) {
    return new Observations(
        stratum, axes.withCauses(causes), years, excludedYears, counted, newDeaths, this::exposure);
  }

  /**
   * Sums the causes that a function gives the same name. Groups come in order of first appearance.
   */
  public Observations groupCauses(UnaryOperator<String> groupOf) {
    List<String> assigned = axes.causes().stream().map(groupOf).toList();
    List<String> groups = assigned.stream().distinct().toList();
    int[] group = assigned.stream().mapToInt(groups::indexOf).toArray();
    return withDeaths(
        groups,
        (wanted, age, year) -> {
          double sum = 0;
          for (int cause = 0; cause < group.length; cause++) {
            sum += group[cause] == wanted ? deaths(cause, age, year) : 0;
          }
          return sum;
        });
  }

  /** Sums all causes into one. */
  public Observations allCauses() {
    return groupCauses(cause -> Axes.ALL);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observations that
        && stratum.equals(that.stratum)
        && axes.equals(that.axes)
        && years.equals(that.years)
        && excludedYears.equals(that.excludedYears)
        && Arrays.deepEquals(deaths, that.deaths)
        && Arrays.deepEquals(exposures, that.exposures);
  }

  @Override
  public int hashCode() {
    return Objects.hash(stratum, axes, years, excludedYears, Arrays.deepHashCode(deaths));
  }

  @Override
  public String toString() {
    return stratum + ": " + years + ", ages " + axes.ageSpan() + ", causes " + axes.causes();
  }
}
