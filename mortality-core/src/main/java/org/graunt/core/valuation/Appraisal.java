package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.core.internal.pricing.Cohort;
import org.graunt.core.internal.pricing.Future;
import org.graunt.core.internal.pricing.PathLoss;
import org.graunt.core.internal.pricing.Pool;
import org.graunt.core.internal.pricing.Tangent;

/** One run of a valuation: prices first, then each scenario's paths, then the baseline's risks. */
final class Appraisal {
  private final Holdings holdings;
  private final Optional<Projection> projection;
  private final FitContext context;
  private final List<String> scenarios;
  private final List<Future> centres;
  private final int paths;
  private final Prices prices;

  Appraisal(Holdings holdings, Optional<Projection> projection, FitContext context) {
    this.holdings = holdings;
    this.projection = projection;
    this.context = context;
    Optional<Pipeline> pipeline = projection.map(Projection::pipeline);
    this.scenarios = pipeline.map(Pipeline::scenarios).orElse(List.of(Scenario.BASELINE));
    this.paths = holdings.cohorts().strata().isEmpty() ? 0 : pipeline.orElseThrow().paths();
    this.centres = scenarios.stream().map(this::centre).toList();
    this.prices = new Prices(holdings, centres, context);
  }

  private Future centre(String scenario) {
    return holdings.future(
        stratum ->
            Cohort.Totals.of(projectedYears(projection.orElseThrow().of(stratum, scenario))));
  }

  /** Returns the central rates of the years after the data. */
  static List<Rates> projectedYears(Outlook outlook) {
    return IntStream.rangeClosed(outlook.observedYears().last() + 1, outlook.years().last())
        .mapToObj(outlook::rates)
        .toList();
  }

  Findings findings(
      Valuation.Detail detail,
      List<String> columns,
      double quantile,
      int refits,
      boolean splitsRisk) {
    Lines lines = new Lines(holdings, prices, paths, detail);
    Totals totals = new Totals(holdings, prices, columns, paths, context);
    YearlyFlows flows = new YearlyFlows(holdings, prices);
    double level = projection.map(it -> it.pipeline().level()).orElse(0.95);
    List<Findings> found = new ArrayList<>();
    List<Books> books = new ArrayList<>();
    for (int number = 0; number < scenarios.size(); number++) {
      Scene scene = Scene.of(number, scenarios.get(number), centres.get(number), paths, level);
      Books both =
          new Books(
              scene.name(),
              scene.runOff().values(prices.book(Book.ANNUITY, Pool::reserve)),
              scene.runOff().values(prices.book(Book.DEATH, Pool::reserve)));
      books.add(both);
      List<Supplier<Findings>> pending =
          List.of(lines.enter(scene, both), totals.enter(scene), flows.enter(scene));
      projection.ifPresent(scene.runOff()::play);
      pending.forEach(table -> found.add(table.get()));
      found.add(
          Findings.of(
              Table.of("offset", Valuation.Offset.class, both.against(books.get(0), level))));
    }
    return Findings.join(found)
        .warn(Caveats.of(holdings, projection))
        .warn(lines.warnings())
        .warn(totals.warnings())
        .and(risks(books.get(0), quantile, refits, splitsRisk));
  }

  private Findings risks(Books baseline, double quantile, int refits, boolean splitsRisk) {
    List<Findings> found = new ArrayList<>();
    found.add(capital(StandardFormula.of(baseline.central(), prices.rises())));
    if (paths > 0) {
      found.add(capital(baseline.runOff(quantile)).and(worstPath(baseline, quantile)));
    }
    if (splitsRisk) {
      found.add(RiskSources.of(holdings, prices, baseline, quantile, context.random("own deaths")));
    }
    if (refits > 0) {
      OneYear.check(holdings.cohorts());
      found.add(
          OneYear.of(
              projection.orElseThrow(), holdings, prices.all(Pool::reserve), refits, quantile));
    }
    return Findings.join(found);
  }

  private Findings worstPath(Books baseline, double quantile) {
    int number = baseline.total().pathAt(quantile);
    Tangent reserve = new Tangent(prices.all(Pool::reserve), prices.best());
    List<Table<?>> tables = new ArrayList<>();
    for (Stratum stratum : holdings.cohorts().strata()) {
      Outlook outlook = projection.orElseThrow().of(stratum);
      PathLoss loss = new PathLoss(stratum, projectedYears(outlook), outlook.path(number), reserve);
      tables.add(
          new WorstPath.Pick(
                  stratum, "portfolio", holdings.cohorts().yearOf(stratum), quantile, number)
              .table(outlook.axes(), loss::of));
    }
    return new Findings(tables, baseline.total().thinness(quantile, "paths"));
  }

  private static Findings capital(List<Valuation.Capital> rows) {
    return Findings.of(Table.of("capital", Valuation.Capital.class, rows));
  }
}
