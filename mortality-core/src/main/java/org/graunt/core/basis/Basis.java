package org.graunt.core.basis;

import static org.graunt.api.BadInputException.require;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.core.Projection;

/**
 * An assumption about a book's mortality: base tables, a factor, and improvements. Without tables
 * it takes a projected population's rates, and unless told otherwise it improves as that population
 * does. It is immutable, and each setter returns a copy.
 *
 * <p>What is set for {@link Sex#TOTAL} applies to each sex that has nothing of its own.
 *
 * <pre>{@code
 * Basis pensioners = Basis.named("pensioners").table(Sex.MALE, table).year(2012).factor(0.9);
 * }</pre>
 */
public final class Basis {
  private final String name;
  private final Map<Sex, BaseTable> tables = new EnumMap<>(Sex.class);
  private final Map<Sex, ImprovementScale> scales = new EnumMap<>(Sex.class);
  private final Map<Sex, double[]> adjustments = new EnumMap<>(Sex.class);
  private final Map<Sex, Double> levelErrors = new EnumMap<>(Sex.class);
  private OptionalInt year = OptionalInt.empty();
  private Optional<String> population = Optional.empty();
  private double factor = 1;
  private boolean projected = true;

  private Basis(String name) {
    this.name = name;
  }

  /** Returns a basis that is the population's own projected rates, until it is changed. */
  public static Basis named(String name) {
    return new Basis(name);
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private Basis with(Consumer<Basis> change) {
    Basis copy = new Basis(name);
    copy.tables.putAll(tables);
    copy.scales.putAll(scales);
    copy.adjustments.putAll(adjustments);
    copy.levelErrors.putAll(levelErrors);
    copy.year = year;
    copy.population = population;
    copy.factor = factor;
    copy.projected = projected;
    change.accept(copy);
    return copy;
  }

  public String name() {
    return name;
  }

  /** Adds a table. A later table for the same sex fills in the ages that earlier ones lack. */
  public Basis table(Sex sex, BaseTable table) {
    return with(copy -> copy.tables.merge(sex, table, BaseTable::orElse));
  }

  /** Returns the table that applies to a sex, before the factor and any adjustment. */
  public Optional<BaseTable> table(Sex sex) {
    return forSex(tables, sex);
  }

  /** Returns the sexes that have a table of their own. */
  public List<Sex> sexes() {
    return List.copyOf(tables.keySet());
  }

  /** Sets the calendar year to which the tables apply: by default the last year of the data. */
  public Basis year(int calendarYear) {
    return with(copy -> copy.year = OptionalInt.of(calendarYear));
  }

  public OptionalInt year() {
    return year;
  }

  /** Names the population that it follows, for the policies that name none. */
  public Basis population(String followed) {
    return with(copy -> copy.population = Optional.of(followed));
  }

  /** Multiplies every q but a last one of 1. */
  public Basis factor(double multiple) {
    require(
        multiple > 0 && multiple <= 20, "factor", multiple, "Give a multiple of q: 90% is 0.9.");
    return with(copy -> copy.factor = multiple);
  }

  /** Improves a sex by a scale, and no sex by the projection. */
  public Basis scale(Sex sex, ImprovementScale scale) {
    return with(
        copy -> {
          copy.scales.put(sex, scale);
          copy.projected = false;
        });
  }

  /** Keeps the rates of its year for ever. */
  public Basis withoutImprovement() {
    return with(
        copy -> {
          copy.scales.clear();
          copy.projected = false;
        });
  }

  /** Multiplies a sex's q at each attained age, as its own experience suggests. */
  public Basis adjusted(Sex sex, IntToDoubleFunction multiple) {
    double[] byAge = IntStream.rangeClosed(0, BaseTable.OLDEST).mapToDouble(multiple).toArray();
    for (double each : byAge) {
      require(each >= 0 && Double.isFinite(each), "an adjustment", each, "Give a multiple of q.");
    }
    return with(copy -> copy.adjustments.put(sex, byAge));
  }

  /**
   * States how well the level of a sex's rates is known, as the standard error of its logarithm. An
   * error of {@link Sex#TOTAL} moves both sexes together.
   */
  public Basis levelError(Sex sex, double standardError) {
    require(
        standardError >= 0 && standardError <= 1,
        "levelError",
        standardError,
        "Give a share from 0 to 1: 5% is 0.05.");
    return with(copy -> copy.levelErrors.put(sex, standardError));
  }

  /** Returns the errors of its level, which are independent of each other. */
  public Map<Sex, Double> levelErrors() {
    return Collections.unmodifiableMap(levelErrors);
  }

  /** Returns whether it takes its rates or its improvements from a projection. */
  public boolean needsProjection() {
    return projected || tables.isEmpty();
  }

  /** Returns whether its rates are the same in every year. */
  public boolean isConstant() {
    return !projected && scales.isEmpty();
  }

  /** Returns the rates of a sex, for a basis that needs no projection. */
  public BasisRates rates(Sex sex) {
    if (needsProjection()) {
      throw new BadInputException(
          "the basis '%s' takes its %s from the study's projection, and there is none."
              .formatted(name, tables.isEmpty() ? "rates" : "improvements"),
          tables.isEmpty()
              ? "Give it tables, or give the study data."
              : "Give the study data, or set the basis's improvement to a scale or to none.");
    }
    return rates(sex, Optional.empty());
  }

  /** Returns the rates of a sex, beside the basis's own population or the only one. */
  public BasisRates rates(Sex sex, Projection projection) {
    return needsProjection()
        ? rates(
            sex, Optional.of(PopulationRates.of(projection, population, sex, !tables.isEmpty())))
        : rates(sex);
  }

  private BasisRates rates(Sex sex, Optional<PopulationRates> followed) {
    requireSex(tables, sex, "table");
    requireSex(scales, sex, "scale");
    if (!scales.isEmpty() && year.isEmpty()) {
      throw new BadInputException(
          "the basis '" + name + "' has a scale, and no year from which to improve.",
          "Set its year to the one to which its tables apply, such as 2012 for Pri-2012.");
    }
    Optional<double[]> adjustment = forSex(adjustments, sex);
    return new BasisRates(
        table(sex),
        age -> factor * adjustment.map(byAge -> byAge[age]).orElse(1.0),
        year.orElse(followed.map(PopulationRates::lastObserved).orElse(0)),
        forSex(scales, sex),
        followed,
        projected);
  }

  private void requireSex(Map<Sex, ?> bySex, Sex sex, String what) {
    if (!bySex.isEmpty() && forSex(bySex, sex).isEmpty()) {
      throw new BadInputException(
          "the basis '%s' has no %s for the sex %s, only for %s."
              .formatted(name, what, sex, bySex.keySet()),
          "Add one, or set the sex of a file to total so that it applies to all.");
    }
  }

  private static <T> Optional<T> forSex(Map<Sex, T> bySex, Sex sex) {
    return Optional.ofNullable(bySex.getOrDefault(sex, bySex.get(Sex.TOTAL)));
  }
}
