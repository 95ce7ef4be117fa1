package org.graunt.study.internal.exchange;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;
import org.graunt.io.ActuarialTable;

/** Turns a projection's table of improvements into projection scales. */
final class Scales {
  private record Cell(Stratum stratum, String scenario, int year, AgeBand age) {}

  private final Map<Cell, Double> improvements = new HashMap<>();

  Scales(Projection projection) {
    projection
        .findings()
        .rows(Improvements.Row.class)
        .forEach(
            row ->
                improvements.put(
                    new Cell(
                        new Stratum(row.population(), row.sex()),
                        row.scenario(),
                        row.year(),
                        row.age()),
                    row.improvement()));
  }

  /**
   * Returns the scale of one outlook, if improvements were asked for. The ages of a band share its
   * value, and a scenario has the baseline's past. It starts once every age has a fitted rate.
   */
  Optional<ActuarialTable> of(Outlook outlook) {
    if (improvements.isEmpty()) {
      return Optional.empty();
    }
    Axes axes = outlook.axes();
    AgeBand oldest = axes.ages().get(axes.ageCount() - 1);
    Span ages = new Span(axes.ageSpan().first(), oldest.isOpen() ? oldest.first() : oldest.last());
    int first = outlook.observedYears().last() + 1;
    while (isComplete(outlook, first - 1)) {
      first--;
    }
    return Optional.of(
        ActuarialTable.scale(
            outlook.stratum() + ", " + outlook.scenario(),
            outlook.stratum().sex(),
            ages,
            new Span(first, outlook.years().last()),
            (age, year) -> at(outlook, year, axes.ages().get(axes.bandOf(age)))));
  }

  private boolean isComplete(Outlook outlook, int year) {
    return outlook.axes().ages().stream()
            .noneMatch(
                age ->
                    Double.isNaN(at(outlook, year, age))
                        && !Double.isNaN(at(outlook, outlook.years().last(), age)))
        && year > outlook.years().first();
  }

  private double at(Outlook outlook, int year, AgeBand age) {
    String scenario =
        year > outlook.observedYears().last() ? outlook.scenario() : Scenario.BASELINE;
    return improvements.getOrDefault(new Cell(outlook.stratum(), scenario, year, age), Double.NaN);
  }
}
