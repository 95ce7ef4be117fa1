package org.graunt.study.internal.bases;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.core.Projection;
import org.graunt.core.basis.BaseTable;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.BasisRates;
import org.graunt.experience.ActualExpected;
import org.graunt.experience.Graduation;
import org.graunt.experience.OwnExperience;
import org.graunt.experience.Ratio;
import org.graunt.io.internal.text.Labels;

/** Compares one basis with its experience, sex by sex, and adjusts it as the study asks. */
final class Calibration {
  /** Any level would do, since a graduation's penalty does not see it. */
  private static final BaseTable FLAT = BaseTable.of(Span.from(0), age -> 0.01);

  private final Basis given;
  private final Evidence evidence;
  private final Optional<Projection> projection;
  private final Comparisons tables;
  private final Consumer<String> warnings;

  /**
   * Whether there is neither a table nor a population, so that rates come from the deaths alone.
   */
  private final boolean fromScratch;

  Calibration(
      Basis given,
      Evidence evidence,
      Optional<Projection> projection,
      Comparisons tables,
      Consumer<String> warnings) {
    this.given = given;
    this.evidence = evidence;
    this.projection = projection;
    this.tables = tables;
    this.warnings = warnings;
    this.fromScratch =
        given.sexes().isEmpty()
            && projection.isEmpty()
            && evidence.method() == Evidence.Method.GRADUATE;
  }

  /** Returns the basis after its experience. */
  Basis adjusted() {
    Basis basis = given;
    List<Sex> sexes = evidence.counted().sexes();
    if (sexes.equals(List.of(Sex.TOTAL)) && given.sexes().equals(List.of(Sex.FEMALE, Sex.MALE))) {
      throw new BadInputException(
          "the tables are by sex, and the experience is not.",
          "Give its file a column sex, or set experience.sex if all its lives have the same.");
    }
    for (Sex counted : sexes) {
      Sex sex = counted == Sex.TOTAL && given.sexes().size() == 1 ? given.sexes().get(0) : counted;
      // A total beside both sexes only repeats them.
      if (counted != Sex.TOTAL || sexes.size() < Sex.values().length) {
        basis = adjust(basis, sex, evidence.cells(counted));
      }
    }
    evidence.warnings().forEach(warnings);
    if (evidence.method() != Evidence.Method.COMPARE
        && sexes.size() == 1
        && !fromScratch
        && sexes.get(0) != Sex.TOTAL
        && !given.sexes().equals(sexes)) {
      warnings.accept(
          "The experience of the basis '%s' is of the sex %s alone, so the other keeps its rates."
              .formatted(given.name(), sexes.get(0)));
    }
    return basis;
  }

  private Basis adjust(Basis basis, Sex sex, List<OwnExperience.Cell> cells) {
    Basis reference = fromScratch ? given.table(sex, FLAT) : given;
    ActualExpected before = compare(reference, sex, cells);
    requireOverlap(sex, cells, before);
    Ratio ratio = before.ratio(evidence.weight());
    Basis after = basis;
    double parameters = 0;
    if (evidence.method() == Evidence.Method.CREDIBILITY) {
      after = basis.adjusted(sex, age -> ratio.credibleMultiple());
      parameters = ratio.credibility();
      tables.add(given.name(), sex, "credibility", ratio.credibility());
      tables.add(given.name(), sex, "multiple", ratio.credibleMultiple());
    } else if (evidence.method() == Evidence.Method.GRADUATE) {
      Graduation graduation = before.graduate();
      after = graduated(basis, sex, graduation, Bases.baseRates(reference, sex, projection));
      parameters = graduation.parameters();
      tables.add(given.name(), sex, "lambda", graduation.lambda());
      tables.add(given.name(), sex, "parameters", parameters);
    }
    ActualExpected now = compare(after, sex, cells);
    evidence
        .weights()
        .forEach(weight -> tables.add(given.name(), sex, fromScratch ? now : before, weight));
    if (!fromScratch) {
      tables.add(given.name(), sex, "given", before.tests(0));
    }
    if (evidence.method() != Evidence.Method.COMPARE) {
      tables.add(given.name(), sex, "adjusted", now.tests(parameters));
    }
    return given.levelErrors().isEmpty() && ratio.standardError() <= 1
        ? after.levelError(sex, ratio.standardError())
        : after;
  }

  private Basis graduated(Basis basis, Sex sex, Graduation graduation, IntToDoubleFunction base) {
    IntToDoubleFunction multiple =
        age -> {
          double q = base.applyAsDouble(age);
          return q > 0 && q < 1 ? graduation.apply(age, q) / q : graduation.ratio(age);
        };
    return fromScratch
        ? basis.table(
            sex, BaseTable.of(graduation.ages(), age -> FLAT.q(age) * multiple.applyAsDouble(age)))
        : basis.adjusted(sex, multiple);
  }

  /** Experience without a year belongs to the basis's own, and needs no improvement. */
  private ActualExpected compare(Basis basis, Sex sex, List<OwnExperience.Cell> cells) {
    IntToDoubleFunction base = Bases.baseRates(basis, sex, projection);
    if (cells.stream().allMatch(cell -> cell.year() == OwnExperience.NO_YEAR)) {
      return ActualExpected.of(cells, (age, year) -> base.applyAsDouble(age));
    }
    BasisRates rates = Bases.rates(basis, sex, projection);
    return ActualExpected.of(
        cells,
        (age, year) ->
            year == OwnExperience.NO_YEAR ? base.applyAsDouble(age) : rates.q(age, year));
  }

  private void requireOverlap(Sex sex, List<OwnExperience.Cell> cells, ActualExpected compared) {
    if (compared.cells().isEmpty()) {
      throw new BadInputException(
          "the experience of the sex " + sex + " has no age at which the basis has a rate.",
          "Check the ages of the tables and of the experience.");
    }
    Set<OwnExperience.Cell> used = Set.copyOf(compared.cells());
    List<OwnExperience.Cell> left = cells.stream().filter(cell -> !used.contains(cell)).toList();
    if (!left.isEmpty()) {
      warnings.accept(
          "The basis '%s' has no q between 0 and 1 for the sex %s at ages %s, so %s years of exposure and %s deaths there were left out."
              .formatted(
                  given.name(),
                  sex,
                  Labels.runs(left.stream().map(OwnExperience.Cell::age).toList()),
                  Labels.count(left.stream().mapToDouble(OwnExperience.Cell::exposure).sum()),
                  Labels.count(left.stream().mapToDouble(OwnExperience.Cell::deaths).sum())));
    }
  }
}
