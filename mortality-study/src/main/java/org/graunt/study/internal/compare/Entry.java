package org.graunt.study.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.ComparisonRows;
import org.graunt.api.table.ComparisonRows.Figure;
import org.graunt.api.table.ComparisonRows.Measure;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;
import org.graunt.core.valuation.Valuation;

/**
 * One model's part of a comparison. A model with assumptions stands twice: with them, and without.
 */
final class Entry {
  private static final int PENSION_AGE = 65;

  private final String model;
  private final Projection projection;
  private final Findings findings;
  private final List<Outlook> withExpectancy;

  Entry(String model, Projection projection) {
    this.model = model;
    this.projection = projection;
    this.findings = projection.findings();
    Set<Stratum> partial =
        findings.rows(Rows.Partial.class).map(Rows.Partial::stratum).collect(Collectors.toSet());
    this.withExpectancy =
        projection.outlooks().stream()
            .filter(outlook -> !partial.contains(outlook.stratum()))
            .toList();
  }

  private String label(String scenario) {
    return scenario.equals(Scenario.BASELINE) && projection.pipeline().hasAssumptions()
        ? model + " with assumptions"
        : model;
  }

  /** Returns the life expectancies of the observed years, which all models share. */
  Findings observed() {
    List<Figure> rows = new ArrayList<>();
    for (Outlook outlook : withExpectancy.stream().filter(Outlook::isBaseline).toList()) {
      outlook.observedYears().stream()
          .forEach(
              year ->
                  rows.addAll(
                      expectancies(ComparisonRows.OBSERVED, outlook, Rows.Basis.PERIOD, year)));
    }
    return Findings.of(Table.of("comparison", Figure.class, rows));
  }

  Findings projected() {
    List<Figure> rows = new ArrayList<>();
    for (Outlook outlook : withExpectancy) {
      String label = label(outlook.scenario());
      int first = outlook.observedYears().last() + 1;
      for (int year = first; year <= outlook.years().last(); year++) {
        rows.addAll(expectancies(label, outlook, Rows.Basis.PERIOD, year));
      }
      rows.addAll(expectancies(label, outlook, Rows.Basis.COHORT, first));
    }
    findings
        .rows(Valuation.Total.class)
        .filter(total -> total.column().equals(Axes.ALL))
        .forEach(
            total ->
                rows.add(
                    new Figure(
                        label(total.scenario()),
                        Axes.ALL,
                        Axes.ALL,
                        Measure.RESERVE,
                        "",
                        "",
                        total.reserve(),
                        total.lower(),
                        total.upper())));
    return Findings.of(
        Table.of("comparison", Figure.class, rows),
        Table.of("comparison-improvement", ComparisonRows.Improvement.class, improvements()));
  }

  private static List<Figure> expectancies(
      String label, Outlook outlook, Rows.Basis basis, int year) {
    Measure measure =
        basis == Rows.Basis.PERIOD ? Measure.PERIOD_EXPECTANCY : Measure.COHORT_EXPECTANCY;
    List<Figure> rows = new ArrayList<>();
    for (AgeBand band : outlook.axes().ages()) {
      if (rows.isEmpty() || band.first() == PENSION_AGE) {
        Estimate years = outlook.lifeExpectancy(basis, year, band.first());
        rows.add(
            new Figure(
                label,
                outlook.stratum().population(),
                outlook.stratum().sex().toString(),
                measure,
                Integer.toString(year),
                Integer.toString(band.first()),
                years.value(),
                years.lower(),
                years.upper()));
      }
    }
    return rows;
  }

  /** The fitted past belongs to the model with its assumptions and without them alike. */
  private List<ComparisonRows.Improvement> improvements() {
    List<ComparisonRows.Improvement> rows = new ArrayList<>();
    List<Improvements.Row> all = findings.rows(Improvements.Row.class).toList();
    for (Outlook outlook : projection.outlooks()) {
      int last = outlook.observedYears().last();
      all.stream()
          .filter(
              row ->
                  row.sex() == outlook.stratum().sex()
                      && row.population().equals(outlook.stratum().population()))
          .filter(row -> row.year() <= last || row.scenario().equals(outlook.scenario()))
          .forEach(
              row ->
                  rows.add(
                      new ComparisonRows.Improvement(
                          label(outlook.scenario()),
                          row.population(),
                          row.sex(),
                          row.year(),
                          row.age(),
                          row.improvement())));
    }
    return rows;
  }
}
