package org.graunt.study.internal.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.BasisRates;
import org.graunt.io.ActuarialTable;
import org.graunt.study.internal.bases.TableFiles;

/** Carries base tables forward with a projection's all-cause improvements. */
record BaseTables(List<ActuarialTable> tables, Optional<Integer> year, Optional<Sex> sex)
    implements Analysis {
  /** A row of {@code base-table}. */
  record Ultimate(
      String population, Sex sex, String scenario, int year, int age, double base, double q) {}

  /** A row of {@code base-table-select}. */
  record Select(
      String population,
      Sex sex,
      String scenario,
      int year,
      int issueAge,
      int duration,
      double base,
      double q) {}

  /** One table in one year of one outlook. */
  private record Improved(
      Stratum stratum, String scenario, int year, ActuarialTable base, BasisRates rates) {
    Stream<Ultimate> ultimate() {
      return base.ages().stream()
          .mapToObj(
              age ->
                  new Ultimate(
                      stratum.population(),
                      stratum.sex(),
                      scenario,
                      year,
                      age,
                      base.value(age),
                      rates.q(age, BasisRates.ULTIMATE, year, scenario)))
          .filter(row -> !Double.isNaN(row.base));
    }

    Stream<Select> select() {
      return IntStream.rangeClosed(0, base.ages().last())
          .boxed()
          .flatMap(
              age ->
                  IntStream.rangeClosed(1, base.selectPeriod())
                      .mapToObj(
                          duration ->
                              new Select(
                                  stratum.population(),
                                  stratum.sex(),
                                  scenario,
                                  year,
                                  age,
                                  duration,
                                  base.selectValue(age, duration),
                                  rates.q(age + duration - 1, duration - 1, year, scenario))))
          .filter(row -> !Double.isNaN(row.base));
    }
  }

  @Override
  public void check(Projection observed) {
    List<Sex> sexes =
        observed.experience().strata().stream()
            .map(data -> data.stratum().sex())
            .distinct()
            .toList();
    for (ActuarialTable table : tables) {
      if (sexes.stream().noneMatch(one -> appliesTo(table, one))) {
        throw new BadInputException(
            "the base table '" + table.name() + "' is for a sex that the data lack.",
            "Set baseTable.sex to one of " + sexes + ".");
      }
    }
    for (Observations data : observed.experience().strata()) {
      if (tableFor(data.stratum().sex()).isPresent()
          && year.orElse(data.years().last()) < data.years().first()) {
        throw new BadInputException(
            "the base table's year, "
                + year.orElseThrow()
                + ", is before the data, which cover "
                + data.years()
                + ".",
            "Give earlier data, or a table brought up to one of those years.");
      }
    }
  }

  private boolean appliesTo(ActuarialTable table, Sex candidate) {
    return sex.or(table::sex).map(named -> named == candidate).orElse(true);
  }

  private Optional<ActuarialTable> tableFor(Sex candidate) {
    List<ActuarialTable> fitting =
        tables.stream().filter(table -> appliesTo(table, candidate)).toList();
    if (fitting.size() > 1) {
      throw new BadInputException(
          "several base tables apply to the sex '" + candidate + "'.",
          "Give one table for each sex, with Male or Female in its name or description.");
    }
    return fitting.stream().findFirst();
  }

  private BasisRates rates(ActuarialTable table, Projection projection, Outlook outlook) {
    int last = outlook.observedYears().last();
    BasisRates rates =
        Basis.named(table.name())
            .table(Sex.TOTAL, TableFiles.of(table))
            .year(year.orElse(last))
            .population(outlook.stratum().population())
            .rates(outlook.stratum().sex(), projection);
    // The rows are made only when they are written, which is too late to refuse a base year.
    rates.ages().stream().forEach(age -> rates.q(age, last + 1));
    return rates;
  }

  @Override
  public Findings analyse(Projection projection) {
    List<Improved> improved = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Outlook outlook : projection.outlooks()) {
      tableFor(outlook.stratum().sex())
          .ifPresent(
              table -> {
                BasisRates base = rates(table, projection, outlook);
                for (int later = outlook.observedYears().last() + 1;
                    later <= outlook.years().last();
                    later++) {
                  improved.add(
                      new Improved(outlook.stratum(), outlook.scenario(), later, table, base));
                }
                Span ages = outlook.axes().ageSpan();
                if (table.ages().first() < ages.first() || table.ages().last() > ages.last()) {
                  warnings.add(
                      "The base table has ages "
                          + table.ages()
                          + " and the projection "
                          + ages
                          + ". Ages outside it take the improvements of the nearest.");
                }
                if (year.isEmpty()) {
                  warnings.add(
                      "The base table was taken to apply to "
                          + base.year()
                          + ". If it is for another year, set baseTable.year.");
                }
              });
    }
    Findings findings =
        Findings.of(
                Table.lazy(
                    "base-table",
                    Ultimate.class,
                    () -> improved.stream().flatMap(Improved::ultimate)))
            .warn(warnings);
    return tables.stream().allMatch(table -> table.selectPeriod() == 0)
        ? findings
        : findings.and(
            Findings.of(
                Table.lazy(
                    "base-table-select",
                    Select.class,
                    () -> improved.stream().flatMap(Improved::select))));
  }
}
