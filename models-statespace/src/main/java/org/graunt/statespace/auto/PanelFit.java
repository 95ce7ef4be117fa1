package org.graunt.statespace.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.StratumFit;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.counts.BirthYears;
import org.graunt.statespace.auto.internal.counts.CauseHistory;
import org.graunt.statespace.auto.internal.counts.Counts;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.counts.ShockYears;
import org.graunt.statespace.auto.internal.outlook.AutoDecoder;
import org.graunt.statespace.auto.internal.outlook.SeriesForecast;
import org.graunt.statespace.auto.internal.series.Layout;
import org.graunt.statespace.auto.internal.series.Series;
import org.graunt.statespace.auto.internal.series.SeriesSystem;

/** The steps of {@link Auto} for the sexes of one population. */
final class PanelFit {
  /** The yearly fall of log rates that is expected in the long run before any data are seen. */
  private static final double IMPROVEMENT = 0.02;

  /** That expectation tapers to nothing between these ages. */
  private static final double TAPER_FROM = 80;

  private static final double TAPER_TO = 105;

  private final Panel panel;
  private final AgeGrid grid;
  private final Layout layout;
  private final boolean[] shocks;
  private final Counts ordinary;
  private final Series total;
  private final List<BirthYears> birthYears;

  private PanelFit(Panel panel) {
    this.panel = panel;
    grid = new AgeGrid(panel.axes().ages());
    layout = new Layout(grid.bands(), panel.sexes().size(), panel.window().size());
    Counts counts = panel.allCauses();
    shocks = ShockYears.find(counts);
    ordinary = counts.without(shocks);
    total =
        new Series(grid, ordinary, SeriesSystem.ofTotal(layout, counts.years()), expectedDrift());
    Counts smooth = ordinary.expecting(total::logValue);
    birthYears =
        IntStream.range(0, counts.sexes())
            .mapToObj(sex -> BirthYears.estimate(grid.ages(), smooth, sex, panel.window().first()))
            .toList();
  }

  static Fit fit(Panel panel, FitContext context) {
    return new PanelFit(panel).withCauses(context);
  }

  private double[] expectedDrift() {
    double[] drift = new double[layout.cells()];
    Arrays.setAll(
        drift, cell -> -IMPROVEMENT * Layout.ramp(layout.age(cell), TAPER_TO, TAPER_FROM));
    return drift;
  }

  private Fit withCauses(FitContext context) {
    List<String> causes = panel.axes().causeCount() > 1 ? panel.axes().causes() : List.of();
    List<CauseHistory> histories =
        IntStream.range(0, causes.size())
            .mapToObj(cause -> CauseHistory.of(panel.cause(cause).without(shocks)))
            .toList();
    SeriesForecast all =
        SeriesForecast.of(
            panel, grid, causes.isEmpty() ? panel.axes().causes().get(0) : Axes.ALL, total);
    List<SeriesForecast> shares =
        context.map(
            IntStream.range(0, causes.size()).boxed().toList(),
            cause ->
                SeriesForecast.of(panel, grid, causes.get(cause), share(histories.get(cause))));
    List<SeriesForecast> everything = new ArrayList<>(List.of(all));
    everything.addAll(shares);
    return new Fit(
        IntStream.range(0, panel.sexes().size())
            .mapToObj(sex -> stratum(sex, all, shares, histories))
            .toList(),
        estimations(all, shares),
        AutoFindings.of(panel, everything, shocks, histories));
  }

  /** Fits a cause's deaths against those that the all-cause fit expects. */
  private Series share(CauseHistory history) {
    Counts counts = history.counts().expecting(this::logTotal);
    double share = counts.allDeaths() / ordinary.allDeaths();
    SeriesSystem system =
        SeriesSystem.ofCause(
            layout, counts.years(), share, total::cohortEffects, history.hasTrend());
    return new Series(grid, counts, system, new double[layout.cells()]);
  }

  private double logTotal(int year, int sex, int age) {
    return total.logValue(year, sex, age)
        + birthYears.get(sex).effect(grid.ages().get(age), panel.window().first() + year);
  }

  private StratumFit stratum(
      int sex, SeriesForecast all, List<SeriesForecast> shares, List<CauseHistory> histories) {
    Observations data = panel.sexes().get(sex);
    AutoDecoder decoder =
        new AutoDecoder(
            data.years().last(),
            grid.positions(),
            all.outlooks().get(sex),
            birthYears.get(sex),
            shares.stream().map(share -> share.outlooks().get(sex)).toList());
    List<Rates> fitted =
        data.years().stream().mapToObj(year -> fitted(sex, year, shares, histories)).toList();
    return new StratumFit(data.stratum(), decoder, fitted);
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
          return Math.exp(logTotal(t, sex, age) + logShare);
        });
  }

  /** Counts effective parameters: the smoothers' traces, ages within bands, and shocked cells. */
  private List<Fit.Estimation> estimations(SeriesForecast all, List<SeriesForecast> shares) {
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
