package org.graunt.core.internal.treatment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.graunt.api.Observations;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.numerics.matrix.Matrices;

/** The deaths of one stratum while they are being treated, and the record of what was done. */
final class Draft {
  private final Observations source;
  private final double[][][] deaths;
  private final List<Treated> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Integer> years;
  private final List<Integer> excluded = new ArrayList<>();

  Draft(Observations source) {
    this.source = source;
    this.years = new ArrayList<>(source.usableYears());
    this.deaths = new double[causes()][ages()][source.years().size()];
    for (int cause = 0; cause < causes(); cause++) {
      for (int age = 0; age < ages(); age++) {
        for (int year = source.years().first(); year <= source.years().last(); year++) {
          set(cause, age, year, source.deaths(cause, age, year));
        }
      }
    }
  }

  int causes() {
    return source.axes().causeCount();
  }

  int ages() {
    return source.axes().ageCount();
  }

  String name(int cause) {
    return source.axes().causes().get(cause);
  }

  int firstYear() {
    return source.years().first();
  }

  /** Returns the years that have weight, in order. */
  List<Integer> years() {
    return years;
  }

  double exposure(int age, int year) {
    return source.exposure(age, year);
  }

  double deaths(int cause, int age, int year) {
    return deaths[cause][age][year - firstYear()];
  }

  /** Returns a cause's deaths over the ages at which they are known. */
  double deaths(int cause, int year) {
    double sum = 0;
    for (int age = 0; age < ages(); age++) {
      sum += deaths(cause, age, year) > 0 ? deaths(cause, age, year) : 0;
    }
    return sum;
  }

  /** Returns the deaths of all causes, which are missing if any cause is. */
  double total(int age, int year) {
    double sum = 0;
    for (int cause = 0; cause < causes(); cause++) {
      sum += deaths(cause, age, year);
    }
    return sum;
  }

  /** Returns every such total as it stands now. */
  YearlyLevels.Cells totals() {
    double[][] totals =
        Matrices.tabulate(ages(), source.years().size(), (age, t) -> total(age, firstYear() + t));
    return (age, year) -> totals[age][year - firstYear()];
  }

  /** Returns all the deaths of a year that are known. */
  double knownDeaths(int year) {
    double sum = 0;
    for (int cause = 0; cause < causes(); cause++) {
      sum += deaths(cause, year);
    }
    return sum;
  }

  void set(int cause, int age, int year, double count) {
    deaths[cause][age][year - firstYear()] = count;
  }

  void exclude(Collection<Integer> more) {
    years.removeAll(more);
    excluded.addAll(more);
  }

  void note(int cause, String treatment, int year, double gained) {
    rows.add(
        new Treated(
            source.stratum().population(),
            source.stratum().sex(),
            name(cause),
            treatment,
            year,
            gained));
  }

  void warn(String warning) {
    warnings.add(source.stratum() + ": " + warning);
  }

  Observations observations() {
    return rows.isEmpty() && excluded.isEmpty()
        ? source
        : source.withDeaths(source.axes().causes(), this::deaths).excludeYears(excluded);
  }

  Findings findings() {
    return new Findings(
        rows.isEmpty() ? List.of() : List.of(Table.of("treatments", Treated.class, rows)),
        warnings);
  }
}
