package org.graunt.experience;

import static org.graunt.api.BadInputException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;

/**
 * A book's deaths and central exposures by sex, age last birthday and calendar year, by lives and
 * by amounts. It is filled one spell at a time, in memory that does not grow with their number, by
 * one thread.
 */
public final class OwnExperience {
  /** The year of deaths and exposures whose calendar year is not known. */
  public static final int NO_YEAR = 0;

  /**
   * One age in one year.
   *
   * @param deathAmounts the amounts of those who died
   * @param exposedAmounts the sum of time lived × amount
   * @param exposedSquares the sum of time lived × amount², which says how uneven the amounts are
   */
  public record Cell(
      int age,
      int year,
      double deaths,
      double exposure,
      double deathAmounts,
      double exposedAmounts,
      double exposedSquares) {}

  private record Death(Sex sex, String cause, int age, int year) {}

  private static final int AGES = 151;
  private static final int YEARS = 3000;
  private static final int FIGURES = 5;

  /** By sex and year, and within those by age: the figures of a cell in their order. */
  private final double[][][] sums = new double[Sex.values().length][YEARS][0];

  private final Map<Death, Double> byCause = new HashMap<>();
  private boolean lacksAmounts;

  /** Adds a spell. */
  public OwnExperience add(Spell spell) {
    double amount = Double.isNaN(spell.weight()) ? 0 : spell.weight();
    lacksAmounts |= Double.isNaN(spell.weight());
    spell.split(
        (age, year, time, isLast) -> {
          double[] row = row(spell.sex(), year);
          row[FIGURES * age + 1] += time;
          row[FIGURES * age + 3] += time * amount;
          row[FIGURES * age + 4] += time * amount * amount;
          if (isLast && spell.endsInDeath()) {
            row[FIGURES * age]++;
            row[FIGURES * age + 2] += amount;
            byCause.merge(new Death(spell.sex(), spell.cause(), age, year), 1.0, Double::sum);
          }
        });
    return this;
  }

  /** Adds deaths and person-years that were counted elsewhere. */
  public OwnExperience add(Sex sex, int age, int year, double deaths, double exposure) {
    require(age >= 0 && age < AGES, "the age", age, "Give the age last birthday, in years.");
    require(year >= 0 && year < YEARS, "the year", year, "Give a calendar year.");
    require(deaths >= 0 && Double.isFinite(deaths), "deaths", deaths, "Give a count from 0 up.");
    require(exposure >= 0 && Double.isFinite(exposure), "exposure", exposure, "Give person-years.");
    lacksAmounts = true;
    row(sex, year)[FIGURES * age] += deaths;
    row(sex, year)[FIGURES * age + 1] += exposure;
    byCause.merge(new Death(sex, Axes.ALL, age, year), deaths, Double::sum);
    return this;
  }

  private double[] row(Sex sex, int year) {
    double[][] years = sums[sex.ordinal()];
    if (years[year].length == 0) {
      years[year] = new double[FIGURES * AGES];
    }
    return years[year];
  }

  /** Returns whether every spell had an amount. */
  public boolean hasAmounts() {
    return !lacksAmounts;
  }

  /** Returns the sexes in which anybody lived. */
  public List<Sex> sexes() {
    return Stream.of(Sex.values()).filter(sex -> !cells(sex).isEmpty()).toList();
  }

  /** Returns the cells in which anybody lived, by year and then by age. */
  public List<Cell> cells(Sex sex) {
    List<Cell> cells = new ArrayList<>();
    for (int year = 0; year < YEARS; year++) {
      double[] row = sums[sex.ordinal()][year];
      for (int at = 0; at < row.length; at += FIGURES) {
        if (row[at + 1] > 0) {
          cells.add(
              new Cell(
                  at / FIGURES, year, row[at], row[at + 1], row[at + 2], row[at + 3], row[at + 4]));
        }
      }
    }
    return cells;
  }

  /**
   * Returns it as data for a forecast, with deaths by cause. All sexes have the same ages and
   * years, and a cell in which nobody lived has 0 deaths and 0 exposure.
   */
  public Experience asPopulation(String name) {
    List<Cell> all = sexes().stream().flatMap(sex -> cells(sex).stream()).toList();
    if (all.isEmpty()) {
      throw new BadInputException(
          "nobody lived in the study's period.", "Check its start and end.");
    }
    IntSummaryStatistics ages = all.stream().mapToInt(Cell::age).summaryStatistics();
    IntSummaryStatistics years = all.stream().mapToInt(Cell::year).summaryStatistics();
    List<String> causes = byCause.keySet().stream().map(Death::cause).distinct().sorted().toList();
    Axes axes =
        new Axes(
            causes.isEmpty() ? List.of(Axes.ALL) : causes,
            AgeBand.singles(ages.getMin(), ages.getMax()));
    return Experience.of(
        sexes().stream()
            .map(sex -> observations(new Stratum(name, sex), axes, years))
            .toArray(Observations[]::new));
  }

  private Observations observations(Stratum stratum, Axes axes, IntSummaryStatistics years) {
    int first = axes.ageSpan().first();
    return Observations.of(
        stratum,
        axes,
        new Span(years.getMin(), years.getMax()),
        (cause, age, year) ->
            byCause.getOrDefault(
                new Death(stratum.sex(), axes.causes().get(cause), first + age, year), 0.0),
        (age, year) -> row(stratum.sex(), year)[FIGURES * (first + age) + 1]);
  }
}
