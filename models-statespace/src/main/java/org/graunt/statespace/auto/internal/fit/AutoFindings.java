package org.graunt.statespace.auto.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.statespace.auto.internal.counts.CauseHistory;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.outlook.LongRun;
import org.graunt.statespace.auto.internal.outlook.SeriesForecast;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.series.Series;
import org.graunt.statespace.auto.internal.series.Source;

/**
 * What the default model tells of a fit: its estimates, and the years and causes that it set aside.
 */
final class AutoFindings {
  private AutoFindings() {}

  static Findings of(
      TotalFit total, Beliefs beliefs, List<SeriesForecast> series, List<CauseHistory> histories) {
    Panel panel = total.panel;
    boolean[] shocks = total.shocks;
    LongRun longRun = new LongRun(total.series(), beliefs);
    List<Integer> shockYears =
        IntStream.range(0, shocks.length)
            .filter(year -> shocks[year])
            .mapToObj(year -> panel.window().first() + year)
            .toList();
    Scope all = panel.scope(Axes.ALL);
    List<Rows.Parameter> parameters = new ArrayList<>();
    shockYears.forEach(
        year -> {
          parameters.add(all.parameter("shock", year.toString(), 1, Double.NaN));
          parameters.add(
              all.parameter(
                  "excess",
                  year.toString(),
                  total.excesses[year - panel.window().first()],
                  Double.NaN));
        });
    parameters.add(all.parameter("slope", "correction", longRun.correction(), Double.NaN));
    series.forEach(
        one ->
            parameters.addAll(
                parameters(
                    panel,
                    one,
                    one.series() == total.series()
                        ? longRun::lastingSlope
                        : one.series()::lastingSlope)));
    List<Rows.Statistic> statistics =
        List.of(
            all.statistic("first_year", panel.window().first()),
            all.statistic("shock_years", shockYears.size()));
    return Findings.of(
            Rows.Parameter.table(parameters),
            Rows.Statistic.table(statistics),
            Rows.Correlation.table(correlations(panel, series)))
        .warn(
            beliefs
                .shockYears()
                .map(given -> idleYears(all.population(), given, shockYears))
                .orElse(shockWarnings(all.population(), shockYears)))
        .warn(causeWarnings(panel, histories));
  }

  private static List<Rows.Parameter> parameters(
      Panel panel, SeriesForecast forecast, IntToDoubleFunction lasting) {
    Series series = forecast.series();
    List<Rows.Parameter> rows = new ArrayList<>();
    for (Source source : Source.values()) {
      if (source != Source.FIXED) {
        double deviation = Math.sqrt(series.system().variances().ahead(source));
        rows.add(
            panel
                .scope(forecast.cause())
                .parameter("sd", source.toString(), deviation, Double.NaN));
      }
    }
    for (int sex = 0; sex < panel.sexes().size(); sex++) {
      Scope scope = Scope.of(panel.sexes().get(sex).stratum(), forecast.cause());
      rows.add(scope.parameter("slope", "current", series.currentSlope(sex), Double.NaN));
      rows.add(scope.parameter("slope", "lasting", lasting.applyAsDouble(sex), Double.NaN));
    }
    return rows;
  }

  private static List<Rows.Correlation> correlations(Panel panel, List<SeriesForecast> series) {
    if (panel.sexes().size() < 2) {
      return List.of();
    }
    String population = panel.scope(Axes.ALL).population();
    return series.stream()
        .map(
            one ->
                new Rows.Correlation(
                    population,
                    "k after ten years",
                    one.lead().courses().get(0).sex() + "/" + one.cause(),
                    one.lead().courses().get(1).sex() + "/" + one.cause(),
                    one.lead().correlation()))
        .toList();
  }

  private static List<String> idleYears(String population, Set<Integer> given, List<Integer> used) {
    List<Integer> idle = given.stream().filter(year -> !used.contains(year)).sorted().toList();
    return idle.isEmpty()
        ? List.of()
        : List.of(
            "%s: the shockYears %s have no effect, because auto uses no data of those years."
                .formatted(population, idle));
  }

  private static List<String> shockWarnings(String population, List<Integer> years) {
    if (years.isEmpty()) {
      return List.of();
    }
    return List.of(
        ("%s: mortality in %s lies far above its course. auto takes this for a shock that"
                + " mostly passes. Set shockYears to overrule it.")
            .formatted(
                population, years.stream().map(String::valueOf).collect(Collectors.joining(", "))));
  }

  private static List<String> causeWarnings(Panel panel, List<CauseHistory> histories) {
    List<String> warnings = new ArrayList<>();
    for (int cause = 0; cause < histories.size(); cause++) {
      CauseHistory history = histories.get(cause);
      String subject = panel.scope(Axes.ALL).population() + ": " + panel.axes().causes().get(cause);
      if (history.since() > 0) {
        warnings.add(
            "%s appears or all but vanishes in %d, so auto ignores its earlier years."
                .formatted(subject, panel.window().first() + history.since()));
      }
      if (history.counts().allDeaths() == 0) {
        warnings.add(subject + " has no deaths in the years that auto uses, so it forecasts none.");
      } else if (!history.hasTrend()) {
        warnings.add(
            subject + " has deaths in too few years for a trend, so auto holds its share.");
      }
    }
    return warnings;
  }
}
