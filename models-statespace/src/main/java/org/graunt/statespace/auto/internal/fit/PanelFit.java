package org.graunt.statespace.auto.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.StratumFit;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.counts.CauseHistory;
import org.graunt.statespace.auto.internal.counts.Counts;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.outlook.SeriesForecast;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.series.Series;
import org.graunt.statespace.auto.internal.series.SeriesSystem;

/** Splits the total of one population by cause, and assembles its fit. */
final class PanelFit {
  private final TotalFit total;
  private final Panel panel;
  private final AgeGrid grid;
  private final boolean[] shocks;
  private final SeriesForecast all;
  private final Optional<Index> common;

  PanelFit(TotalFit total, SeriesForecast all, Optional<Index> common) {
    this.total = total;
    this.panel = total.panel;
    this.grid = total.grid;
    this.shocks = total.shocks;
    this.all = all;
    this.common = common;
  }

  Fit withCauses(Beliefs beliefs, FitContext context) {
    List<String> causes = panel.axes().causeCount() > 1 ? panel.axes().causes() : List.of();
    List<CauseHistory> histories =
        IntStream.range(0, causes.size())
            .mapToObj(cause -> CauseHistory.of(panel.cause(cause).without(shocks)))
            .toList();

    Map<Integer, double[]> cohorts = new ConcurrentHashMap<>();
    IntFunction<double[]> sharedCohorts =
        year -> cohorts.computeIfAbsent(year, total.series()::cohortEffects);
    List<SeriesForecast> shares =
        context.map(
            IntStream.range(0, causes.size()).boxed().toList(),
            cause -> share(causes.get(cause), histories.get(cause), sharedCohorts));
    List<SeriesForecast> everything = new ArrayList<>(List.of(all));
    everything.addAll(shares);
    return new Fit(
        IntStream.range(0, panel.sexes().size())
            .mapToObj(sex -> stratum(sex, shares, histories))
            .toList(),
        estimations(shares),
        AutoFindings.of(total, beliefs, everything, histories));
  }

  /** Fits a cause's deaths against those that the all-cause fit expects. */
  private SeriesForecast share(String cause, CauseHistory history, IntFunction<double[]> cohorts) {
    Counts counts = history.counts().expecting(total::logRate);
    double share = counts.allDeaths() / total.ordinary.allDeaths();
    SeriesSystem system =
        SeriesSystem.ofCause(total.layout, counts.years(), share, cohorts, history.hasTrend());
    Series series = new Series(grid, counts, counts, system, new double[total.layout.cells()]);
    return SeriesForecast.of(panel, grid, cause, series, series.forecast(), Optional.empty());
  }

  private StratumFit stratum(int sex, List<SeriesForecast> shares, List<CauseHistory> histories) {
    Observations data = panel.sexes().get(sex);
    List<Rates> fitted =
        data.years().stream().mapToObj(year -> fitted(sex, year, shares, histories)).toList();
    return new StratumFit(data.stratum(), total.decoder(sex, all, shares, common), fitted);
  }

  /**
   * Returns a year's fitted rates. Those that were set aside are the observed ones, so that a
   * jump-off from observed rates does not bring a shock back.
   */
  private Rates fitted(
      int sex, int year, List<SeriesForecast> shares, List<CauseHistory> histories) {
    int t = year - panel.window().first();
    Observations data = panel.sexes().get(sex);
    return Rates.of(
        year,
        panel.axes(),
        (cause, age) -> {
          if (t < 0) {
            return Double.NaN;
          }
          if (!shares.isEmpty() && t < histories.get(cause).since()) {
            return data.rate(cause, age, year);
          }
          if (shocks[t] && data.rate(cause, age, year) > 0) {
            return data.rate(cause, age, year);
          }
          double logShare = shares.isEmpty() ? 0 : shares.get(cause).series().logValue(t, sex, age);
          return Math.exp(total.logRate(t, sex, age) + logShare);
        });
  }

  /** Counts effective parameters: the smoothers' traces, ages within bands, and shocked cells. */
  private List<Fit.Estimation> estimations(List<SeriesForecast> shares) {
    long shocked = IntStream.range(0, shocks.length).filter(year -> shocks[year]).count();
    double perSex = grid.ages().size() * (1.0 + shocked) - grid.bands().size();
    double parameters = Math.max(1, shares.size()) * panel.sexes().size() * perSex;
    parameters += all.series().mode().smoothed().freedom();
    boolean converged = all.series().mode().converged();
    for (SeriesForecast share : shares) {
      parameters += share.series().mode().smoothed().freedom();
      converged &= share.series().mode().converged();
    }
    return List.of(new Fit.Estimation(panel.scope(Axes.ALL), parameters, converged));
  }
}
