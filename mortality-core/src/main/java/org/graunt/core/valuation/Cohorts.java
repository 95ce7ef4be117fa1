package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.core.Projection;
import org.graunt.core.basis.BaseTable;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.BasisRates;
import org.graunt.core.internal.pricing.Cohort;
import org.graunt.core.internal.pricing.Life;
import org.jspecify.annotations.Nullable;

/** Finds the cohorts of each life, on its basis, and refuses a life that the basis lacks. */
final class Cohorts {
  /** A table that stops short of q = 1 is taken to end life only if it reaches this age. */
  private static final int CLOSES_FROM = 100;

  private static final Basis POPULATION = Basis.named("");

  /**
   * The rates of one sex on one basis.
   *
   * @param label what its rows are called in results
   * @param firstYear the year at whose start its lives are valued
   * @param lastYear the last year that a term may reach
   */
  record Source(Basis basis, Sex sex, BasisRates rates, String label, int firstYear, int lastYear) {
    boolean hasTable() {
      return basis.table(sex).isPresent();
    }

    boolean stopsShort() {
      return !rates.endsLife(rates.ages().last(), BasisRates.ULTIMATE);
    }
  }

  private record Named(Optional<String> basis, Optional<String> population, Sex sex) {}

  /** A source's cohorts, by whether they close its table, by duration and by age. */
  private static final class Family {
    final Source source;
    final int selectPeriod;
    final boolean canClose;
    final @Nullable Cohort[] cohorts;

    Family(Source source) {
      this.source = source;
      this.selectPeriod = source.basis.table(source.sex).map(BaseTable::selectPeriod).orElse(0);
      this.canClose =
          source.hasTable() && source.stopsShort() && source.rates.ages().last() >= CLOSES_FROM;
      this.cohorts = new Cohort[2 * (selectPeriod + 1) * (BaseTable.OLDEST + 2)];
    }
  }

  private final Optional<Projection> projection;
  private final List<Basis> bases;
  private final OptionalInt year;
  private final Map<Named, Family> byNames = new HashMap<>();
  private final Map<String, Family> byLabel = new LinkedHashMap<>();
  private final List<Cohort> all = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Cohorts(Optional<Projection> projection, List<Basis> bases, OptionalInt year) {
    this.projection = projection;
    this.bases = bases;
    this.year = year;
  }

  /** Returns the cohorts found so far, in the order of their numbers. */
  List<Cohort> all() {
    return all;
  }

  Source sourceOf(Cohort cohort) {
    return sources.get(cohort.number());
  }

  List<Source> sources() {
    return byLabel.values().stream().map(family -> family.source).toList();
  }

  /** Returns the projected strata that any life follows. */
  List<Stratum> strata() {
    return sources().stream()
        .flatMap(source -> source.rates.stratum().stream())
        .distinct()
        .sorted(Comparator.comparing(Stratum::toString))
        .toList();
  }

  /** Returns the year at whose start the lives that follow a stratum are valued. */
  int yearOf(Stratum stratum) {
    return year.orElseGet(() -> projection.orElseThrow().of(stratum).observedYears().last() + 1);
  }

  int horizon() {
    return projection.orElseThrow().pipeline().horizon();
  }

  /** Returns what was assumed on the way. */
  Set<String> warnings() {
    return warnings;
  }

  /** Finds a life of a policy: its holder or a spouse. */
  Life lifeOf(Policy policy, Sex sex, double age, int duration) {
    Family family =
        byNames.computeIfAbsent(
            new Named(policy.basisName(), policy.population(), sex), this::family);
    boolean closes = family.canClose && policy.term().isEmpty();
    int whole = (int) Math.min(age, BaseTable.OLDEST + 1);
    int past = Math.min(duration, family.selectPeriod);
    Cohort younger = cohort(family, whole, past, closes);
    if (younger.years() == 0) {
      throw lacking(family, (int) age, past);
    }
    Cohort older = age == whole ? younger : cohort(family, whole + 1, past, closes);
    return age == whole || older.years() == 0
        ? Life.of(younger)
        : new Life(younger, older, age - whole);
  }

  private Cohort cohort(Family family, int age, int duration, boolean closes) {
    int place = (2 * duration + (closes ? 1 : 0)) * (BaseTable.OLDEST + 2) + age;
    Cohort cohort = family.cohorts[place];
    if (cohort == null) {
      Source source = family.source;
      cohort = new Cohort(all.size(), source.rates, age, duration, source.firstYear, closes);
      family.cohorts[place] = cohort;
      all.add(cohort);
      sources.add(source);
      if (closes) {
        warnings.add(
            "The table of '%s' ends at age %s with q under 1. Policies for life take q to be 1 there."
                .formatted(source.label, source.rates.ages().last()));
      }
    }
    return cohort;
  }

  private static BadInputException lacking(Family family, int age, int duration) {
    Source source = family.source;
    String ages = "Its ages are " + source.rates.ages() + ". Correct the age, ";
    if (!source.hasTable()) {
      return new BadInputException(
          "the projection of " + source.label + " has no age " + age + ".",
          ages + "widen data.ages, or add a closure.");
    }
    return duration < family.selectPeriod
        ? new BadInputException(
            "the basis '%s' has no select rate for issue age %s after %s years."
                .formatted(source.label, age - duration, duration),
            "Correct the age or the duration, or leave the duration empty for ultimate rates.")
        : new BadInputException(
            "the basis '" + source.label + "' has no rate at age " + age + ".",
            ages + "or add a table that has it.");
  }

  private Family family(Named named) {
    Basis chosen = basis(named.basis);
    Basis basis = named.population.map(chosen::population).orElse(chosen);
    Optional<Projection> followed = projection.filter(any -> basis.needsProjection());
    BasisRates rates =
        followed.isPresent() ? basis.rates(named.sex, followed.get()) : basis.rates(named.sex);
    int lastYear = Integer.MAX_VALUE;

    if (rates.stratum().isPresent()) {
      int horizon = followed.orElseThrow().pipeline().horizon();
      if (horizon == 0) {
        throw new BadInputException(
            "policies are valued on projected years, and the horizon is 0.",
            "Set a horizon, or remove the portfolio.");
      }
      lastYear = followed.get().of(rates.stratum().get()).observedYears().last() + horizon;
    }
    rates.check();
    String label =
        Stream.of(basis.name(), rates.population().orElse(""), named.sex.toString())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    Source source =
        new Source(
            basis,
            named.sex,
            rates,
            label,
            rates.stratum().map(this::yearOf).orElseGet(this::commonYear),
            lastYear);
    return byLabel.computeIfAbsent(label, first -> new Family(source));
  }

  private Basis basis(Optional<String> name) {
    if (bases.isEmpty()) {
      return POPULATION;
    }
    List<String> names = bases.stream().map(Basis::name).toList();
    if (name.isEmpty() && bases.size() > 1) {
      throw new BadInputException(
          "it names no basis.", "Name one of " + names + " in the column basis.");
    }
    String wanted = name.orElse(names.get(0));
    return Stream.concat(
            bases.stream().filter(basis -> basis.name().equals(wanted)),
            bases.stream().filter(basis -> basis.name().equalsIgnoreCase(wanted)))
        .findFirst()
        .orElseThrow(() -> BadInputException.unknown("basis", wanted, names));
  }

  private int commonYear() {
    if (year.isPresent() || projection.isPresent()) {
      return year.orElseGet(
          () ->
              projection.orElseThrow().experience().strata().stream()
                  .mapToInt(data -> data.years().last() + 1)
                  .max()
                  .orElseThrow());
    }
    if (bases.stream().anyMatch(basis -> !basis.isConstant())) {
      throw new BadInputException(
          "its rates improve with time, and the valuation has no year.",
          "Set portfolio.year: values are at its 1 January.");
    }
    warnings.add("The valuation has no year, so its years count from 1. Set portfolio.year.");
    return 1;
  }
}
