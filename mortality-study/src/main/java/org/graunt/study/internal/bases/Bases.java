package org.graunt.study.internal.bases;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Projection;
import org.graunt.core.basis.BaseTable;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.BasisRates;
import org.graunt.experience.BasisRows.Rate;

/**
 * The bases of a study, as it declares them and as their experience and the projection make them.
 */
public final class Bases {
  /** A study without the key. */
  public static final Bases NONE = new Bases(List.of(), List.of());

  /** A basis before its experience. */
  record Declared(Basis basis, Optional<Evidence> evidence) {}

  /** The bases on which to value, and the tables that show them. */
  public record Settled(List<Basis> bases, Findings findings) {}

  private final List<Declared> declared;
  private final List<String> fileWarnings;

  Bases(List<Declared> declared, List<String> fileWarnings) {
    this.declared = List.copyOf(declared);
    this.fileWarnings = List.copyOf(fileWarnings);
  }

  /** Returns the bases before their experience. */
  public List<Basis> given() {
    return declared.stream().map(Declared::basis).toList();
  }

  /** Reads the experience and looks at each base year, so that a fault shows before the fit. */
  public void check(Projection observed) {
    for (Declared each : declared) {
      each.evidence.ifPresent(Evidence::counted);
      if (each.basis.needsProjection() && observed.experience().populations().size() == 1) {
        Sex any = observed.experience().strata().get(0).stratum().sex();
        Basis plain = Basis.named(each.basis.name()).withoutImprovement();
        each.basis
            .year()
            .ifPresent(year -> blaming(each, () -> plain.year(year).rates(any, observed)).check());
      }
    }
  }

  /** Sets each basis against its experience. */
  public Settled settle(Optional<Projection> projection, double level) {
    if (declared.isEmpty()) {
      return new Settled(List.of(), Findings.NONE);
    }
    Comparisons comparisons = new Comparisons(level);
    List<String> warnings = new ArrayList<>(fileWarnings);
    List<Basis> bases = new ArrayList<>();
    List<Rate> rates = new ArrayList<>();
    for (Declared each : declared) {
      Basis basis = blaming(each, () -> settle(each, projection, comparisons, warnings));
      bases.add(basis);
      rates.addAll(blaming(each, () -> rows(basis, each, projection)));
    }
    return new Settled(
        bases,
        Findings.of(Table.of("basis", Rate.class, rates))
            .and(comparisons.findings())
            .warn(warnings));
  }

  private static Basis settle(
      Declared declared,
      Optional<Projection> projection,
      Comparisons comparisons,
      List<String> warnings) {
    Basis given = declared.basis;
    if (given.needsProjection() && !given.sexes().isEmpty() && given.year().isEmpty()) {
      warnings.add(
          "The tables of the basis '%s' were taken to apply to the last year of the data. If they are for another year, set its year."
              .formatted(given.name()));
    }
    Basis basis =
        declared
            .evidence
            .map(
                it -> new Calibration(given, it, projection, comparisons, warnings::add).adjusted())
            .orElse(given);
    if (projection.isEmpty()) {
      // This refuses a basis that needs the data which the study lacks.
      basis.rates(basis.sexes().stream().findFirst().orElse(Sex.TOTAL));
    }
    return basis;
  }

  private static List<Rate> rows(Basis basis, Declared declared, Optional<Projection> projection) {
    Set<Sex> sexes = EnumSet.noneOf(Sex.class);
    sexes.addAll(basis.sexes());
    declared.evidence.ifPresent(evidence -> sexes.addAll(evidence.counted().sexes()));
    if (sexes.isEmpty()) {
      projection.orElseThrow().experience().strata().forEach(it -> sexes.add(it.stratum().sex()));
    }
    if (sexes.size() > 1) {
      sexes.remove(Sex.TOTAL);
    }
    List<Rate> rows = new ArrayList<>();
    for (Sex sex : sexes) {
      IntToDoubleFunction q = baseRates(basis, sex, projection);
      IntStream.rangeClosed(0, BaseTable.OLDEST)
          .mapToObj(age -> new Rate(basis.name(), sex, age, q.applyAsDouble(age)))
          .filter(row -> !Double.isNaN(row.q()))
          .forEach(rows::add);
    }
    return rows;
  }

  static BasisRates rates(Basis basis, Sex sex, Optional<Projection> projection) {
    return projection.map(it -> basis.rates(sex, it)).orElseGet(() -> basis.rates(sex));
  }

  /** Returns the ultimate q by age in the basis's own year. */
  static IntToDoubleFunction baseRates(Basis basis, Sex sex, Optional<Projection> projection) {
    BasisRates rates = rates(basis.withoutImprovement(), sex, projection);
    return age -> rates.q(age, rates.year());
  }

  private static <T> T blaming(Declared declared, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      String name = declared.basis.name();
      throw e.at("bases." + name).under(name).under("bases");
    }
  }
}
