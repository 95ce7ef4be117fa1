package org.graunt.study.internal.bases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.experience.ActualExpected;
import org.graunt.experience.BasisRows.ByAge;
import org.graunt.experience.BasisRows.ByYear;
import org.graunt.experience.BasisRows.Statistic;
import org.graunt.experience.FitTests;
import org.graunt.experience.OwnExperience;
import org.graunt.experience.Ratio;
import org.graunt.experience.Weight;

/** Gathers the tables that set the bases' experience against them. */
final class Comparisons {
  private static final int BAND = 5;

  private final double level;
  private final List<ByAge> byAge = new ArrayList<>();
  private final List<ByYear> byYear = new ArrayList<>();
  private final List<Statistic> statistics = new ArrayList<>();

  Comparisons(double level) {
    this.level = level;
  }

  void add(String basis, Sex sex, ActualExpected all, Weight weight) {
    Map<String, ActualExpected> bands = new LinkedHashMap<>();
    all.by(cell -> cell.age() / BAND * BAND)
        .forEach((first, band) -> bands.put(new Span(first, first + BAND - 1).toString(), band));
    bands.put(Axes.ALL, all);
    bands.forEach(
        (age, part) -> {
          Ratio ratio = part.ratio(weight);
          Estimate it = ratio.interval(level);
          byAge.add(
              new ByAge(
                  basis,
                  sex,
                  age,
                  weight,
                  ratio.actual(),
                  ratio.expected(),
                  it.value(),
                  it.lower(),
                  it.upper()));
        });
    all.by(OwnExperience.Cell::year)
        .tailMap(OwnExperience.NO_YEAR + 1)
        .forEach(
            (year, part) -> {
              Ratio ratio = part.ratio(weight);
              Estimate it = ratio.interval(level);
              byYear.add(
                  new ByYear(
                      basis,
                      sex,
                      year,
                      weight,
                      ratio.actual(),
                      ratio.expected(),
                      it.value(),
                      it.lower(),
                      it.upper()));
            });
  }

  void add(String basis, Sex sex, String rates, FitTests tests) {
    statistics.addAll(
        List.of(
            new Statistic(basis, sex, rates, "groups", tests.groups(), Double.NaN),
            new Statistic(basis, sex, rates, "degrees_of_freedom", tests.freedom(), Double.NaN),
            new Statistic(basis, sex, rates, "chi_square", tests.chiSquare(), tests.chiSquareP()),
            new Statistic(basis, sex, rates, "positive_signs", tests.positive(), tests.signsP()),
            new Statistic(basis, sex, rates, "runs", tests.runs(), tests.runsP())));
  }

  /** Notes a figure of the adjustment. */
  void add(String basis, Sex sex, String statistic, double value) {
    statistics.add(new Statistic(basis, sex, "adjusted", statistic, value, Double.NaN));
  }

  /** Returns the tables that have rows. */
  Findings findings() {
    return new Findings(
        Stream.<Table<?>>of(
                Table.of("actual-expected", ByAge.class, byAge),
                Table.of("actual-expected-years", ByYear.class, byYear),
                Table.of("basis-tests", Statistic.class, statistics))
            .filter(table -> table.rows().findAny().isPresent())
            .toList(),
        List.of());
  }
}
