package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.ImprovingDecoder;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;

/** Consecutive years of one stratum, each closed on its own. */
record ClosedYears(List<Closure.Closed> years) {
  static ClosedYears of(Closure closure, List<Rates> rates, Observations data) {
    try {
      return new ClosedYears(Workers.map(rates, year -> closure.close(year, data)));
    } catch (BadInputException e) {
      throw e.at("closure (" + data.stratum() + ")");
    }
  }

  /** Returns the same years with tails that follow a model's improvements from a given year's. */
  ClosedYears carriedFrom(Closure.Closed start, ImprovingDecoder decoder) {
    return new ClosedYears(
        years.stream().<Closure.Closed>map(year -> CarriedTail.of(decoder, start, year)).toList());
  }

  List<Rates> rates() {
    return years.stream().map(Closure.Closed::rates).toList();
  }

  /** Joins the tables, and states each warning once with all the years that it concerns. */
  Findings findings(Stratum stratum) {
    Map<String, List<Integer>> yearsByWarning = new LinkedHashMap<>();
    List<Table<?>> tables = new ArrayList<>();
    for (Closure.Closed year : years) {
      Findings findings = year.findings();
      tables.addAll(findings.tables());
      findings
          .warnings()
          .forEach(
              warning ->
                  yearsByWarning
                      .computeIfAbsent(warning, key -> new ArrayList<>())
                      .add(year.rates().year()));
    }
    return new Findings(
        tables,
        yearsByWarning.entrySet().stream()
            .map(warning -> stratum + ", " + Runs.of(warning.getValue()) + ": " + warning.getKey())
            .toList());
  }
}
