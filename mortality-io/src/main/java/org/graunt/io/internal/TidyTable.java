package org.graunt.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.table.Table;

/** Experience as the tidy table that {@code convert} writes. */
public final class TidyTable {
  private record Row(
      String population,
      Sex sex,
      int year,
      AgeBand age,
      String cause,
      double deaths,
      double exposure) {}

  /** A row of data that have rates alone. */
  private record RateRow(
      String population, Sex sex, int year, AgeBand age, String cause, double mx) {}

  private TidyTable() {}

  /** Returns a row for each cell, but none for a year in which everything is missing. */
  public static Table<?> of(Experience data) {
    if (data.strata().stream().allMatch(Observations::hasCounts)) {
      return Table.lazy("experience", Row.class, () -> rows(data));
    }
    return Table.lazy(
        "experience",
        RateRow.class,
        () ->
            rows(data)
                .map(
                    row ->
                        new RateRow(
                            row.population,
                            row.sex,
                            row.year,
                            row.age,
                            row.cause,
                            row.deaths / row.exposure)));
  }

  private static Stream<Row> rows(Experience data) {
    return data.strata().stream()
        .flatMap(stratum -> stratum.years().stream().boxed().flatMap(year -> rows(stratum, year)));
  }

  private static Stream<Row> rows(Observations data, int year) {
    List<Row> rows = new ArrayList<>();
    Axes axes = data.axes();
    for (int age = 0; age < axes.ageCount(); age++) {
      for (int cause = 0; cause < axes.causeCount(); cause++) {
        rows.add(
            new Row(
                data.stratum().population(),
                data.stratum().sex(),
                year,
                axes.ages().get(age),
                axes.causes().get(cause),
                data.deaths(cause, age, year),
                data.exposure(age, year)));
      }
    }
    return rows.stream().allMatch(row -> Double.isNaN(row.deaths) && Double.isNaN(row.exposure))
        ? Stream.empty()
        : rows.stream();
  }
}
