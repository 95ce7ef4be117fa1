package org.graunt.core.basis;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;

/**
 * The probabilities of death that a {@link Basis} gives one sex, by attained age, whole years since
 * selection, and calendar year.
 *
 * <p>In a year that {@link #followsPaths follows the paths}, q is its {@link #level} times the
 * population's Q = 1 − e^−m on that path. In any other year it is the level itself.
 */
public final class BasisRates {
  /** The duration of a life that is past any select period. */
  public static final int ULTIMATE = BaseTable.OLDEST;

  private final Optional<BaseTable> table;
  private final IntToDoubleFunction multiple;
  private final int baseYear;
  private final Optional<ImprovementScale> scale;
  private final Optional<PopulationRates> population;
  private final boolean projected;

  BasisRates(
      Optional<BaseTable> table,
      IntToDoubleFunction multiple,
      int baseYear,
      Optional<ImprovementScale> scale,
      Optional<PopulationRates> population,
      boolean projected) {
    this.table = table;
    this.multiple = multiple;
    this.baseYear = baseYear;
    this.scale = scale;
    this.population = population;
    this.projected = projected;
  }

  public Span ages() {
    return table.map(BaseTable::ages).orElseGet(() -> population.orElseThrow().ages());
  }

  /** Returns the year to which the base rates apply. It is 0 if they never change and name none. */
  public int year() {
    return baseYear;
  }

  /** Returns the projected stratum whose paths and scenarios it follows, if it follows any. */
  public Optional<Stratum> stratum() {
    return population.filter(any -> projected).map(PopulationRates::stratum);
  }

  /** Returns the population from which it takes rates or improvements, if there is one. */
  public Optional<String> population() {
    return population.map(nation -> nation.stratum().population());
  }

  /** Returns whether it has a rate at an age and duration. */
  public boolean covers(int age, int duration) {
    return table.isPresent() ? table.get().q(age, duration) >= 0 : ages().contains(age);
  }

  /** Returns whether q is 1 at an age, whatever the factor and the improvements. */
  public boolean endsLife(int age, int duration) {
    return table.isPresent()
        ? table.get().q(age, duration) == 1
        : population.orElseThrow().endsLife(age);
  }

  public boolean followsPaths(int year) {
    return projected && year > population.orElseThrow().lastObserved();
  }

  /** Returns the position of the population's band whose rates an age follows. */
  public int band(int age) {
    return population.orElseThrow().band(age);
  }

  /** Returns q, or its ratio to the population's Q in a year that follows the paths. */
  public double level(int age, int duration, int year) {
    double times = multiple.applyAsDouble(age);
    if (projected) {
      PopulationRates nation = population.orElseThrow();
      double ratio =
          table.isEmpty() ? times : times * table.get().q(age, duration) / divisor(nation, age);
      return followsPaths(year) ? ratio : Math.min(1, ratio * nation.q(age, year));
    }
    double base =
        table.isPresent()
            ? table.get().q(age, duration)
            : population.orElseThrow().q(age, baseYear);
    return Math.min(1, times * base * scale.map(it -> it.factor(age, baseYear, year)).orElse(1.0));
  }

  private double divisor(PopulationRates nation, int age) {
    double base = nation.q(age, baseYear);
    if (!(base > 0)) {
      throw new BadInputException(
          "there is no improvement at age %s from %s, as the rate of %s is zero or missing."
              .formatted(age, baseYear, nation.stratum()),
          "Choose another base year, or select ages that have deaths.");
    }
    return base;
  }

  /** Returns the ultimate q on the baseline's central path, or NaN at an age that it lacks. */
  public double q(int age, int year) {
    return q(age, ULTIMATE, year, Scenario.BASELINE);
  }

  /** Returns q on a scenario's central path, or NaN at an age and duration that it lacks. */
  public double q(int age, int duration, int year, String scenario) {
    if (!covers(age, duration)) {
      return Double.NaN;
    }
    if (endsLife(age, duration)) {
      return 1;
    }
    double level = level(age, duration, year);
    return followsPaths(year)
        ? Math.min(1, level * population.orElseThrow().projected(age, year, scenario))
        : level;
  }

  /** Refuses a base year whose rates the projection, once it has run, will not have. */
  public void check() {
    if (table.isPresent() || !projected) {
      population.ifPresent(nation -> nation.requireYear(baseYear));
    }
  }
}
