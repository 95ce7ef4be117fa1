package org.graunt.statespace.auto.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.spi.Index;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.counts.BirthYears;
import org.graunt.statespace.auto.internal.counts.Counts;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.counts.ShockYears;
import org.graunt.statespace.auto.internal.outlook.AutoDecoder;
import org.graunt.statespace.auto.internal.outlook.Extremes;
import org.graunt.statespace.auto.internal.outlook.Kinship;
import org.graunt.statespace.auto.internal.outlook.LongRun;
import org.graunt.statespace.auto.internal.outlook.SeriesForecast;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.series.Excess;
import org.graunt.statespace.auto.internal.series.Layout;
import org.graunt.statespace.auto.internal.series.Series;
import org.graunt.statespace.auto.internal.series.SeriesSystem;

/** The fit of all causes together, for the sexes of one population. */
public final class TotalFit {
  /** The yearly fall of log rates that is expected in the long run before any data are seen. */
  private static final double IMPROVEMENT = 0.02;

  final Panel panel;
  final AgeGrid grid;
  final Layout layout;

  /** By year, the excess of a shock, or 0. */
  final double[] excesses;

  final boolean[] shocks;
  final Counts ordinary;
  private final Series series;
  private final List<BirthYears> birthYears;
  private final List<Gaussian> uncorrected;

  public TotalFit(Panel panel, Beliefs beliefs) {
    this.panel = panel;
    grid = new AgeGrid(panel.axes().ages());
    layout = new Layout(grid.bands(), panel.sexes().size(), panel.window().size());
    Counts counts = panel.allCauses();
    int first = panel.window().first();
    excesses =
        beliefs
            .shockYears()
            .map(years -> ShockYears.given(counts, t -> years.contains(first + t)))
            .orElseGet(() -> ShockYears.find(counts));
    shocks = new boolean[excesses.length];
    IntStream.range(0, shocks.length).forEach(year -> shocks[year] = excesses[year] > 0);
    ordinary = counts.without(shocks);
    Excess excess =
        new Excess(
            layout,
            beliefs.priors(),
            excesses,
            grid.byBand(counts.deaths()),
            grid.byBand(counts.exposures()));
    double[] drift = new double[layout.cells()];
    Arrays.setAll(drift, cell -> -IMPROVEMENT * layout.taper(cell));
    series =
        new Series(
            grid, ordinary, counts, SeriesSystem.ofTotal(layout, counts.years(), excess), drift);
    Counts smooth = ordinary.expecting(series::logValue);
    birthYears =
        IntStream.range(0, counts.sexes())
            .mapToObj(sex -> BirthYears.estimate(grid.ages(), smooth, sex, first))
            .toList();
    uncorrected = series.forecast();
  }

  public Series series() {
    return series;
  }

  /** Returns the fitted log rate in a year of the window. */
  double logRate(int year, int sex, int age) {
    return series.logValue(year, sex, age)
        + birthYears.get(sex).effect(grid.ages().get(age), panel.window().first() + year);
  }

  /** Returns the law of the change by cell at each horizon. */
  public List<Gaussian> forecast(Beliefs beliefs) {
    return new LongRun(series, beliefs).correct(uncorrected);
  }

  /** Carries a forecast of the total by indices. */
  public SeriesForecast outlook(List<Gaussian> forecast, Extremes extremes) {
    String cause = panel.axes().causeCount() > 1 ? Axes.ALL : panel.axes().causes().get(0);
    return SeriesForecast.of(panel, grid, cause, series, forecast, Optional.of(extremes));
  }

  /** Returns the decoder of one sex. */
  public AutoDecoder decoder(
      int sex, SeriesForecast all, List<SeriesForecast> shares, Optional<Index> common) {
    return new AutoDecoder(
        panel.window().last(),
        grid.positions(),
        all.outlooks().get(sex),
        birthYears.get(sex),
        shares.stream().map(share -> share.outlooks().get(sex)).toList(),
        common);
  }

  /** Describes this population to the others of its group. */
  public Kinship.Member member(Beliefs beliefs) {
    int sexes = panel.sexes().size();
    double[][] logRates = new double[sexes][];
    Arrays.setAll(logRates, series::profile);
    double[] levels = grid.sum(logRates);
    double[] ages = grid.sum(Matrices.tabulate(sexes, grid.ages().size(), (sex, age) -> 1));
    Arrays.setAll(levels, cell -> levels[cell] / ages[cell]);
    long years = IntStream.range(0, ordinary.years()).filter(ordinary::hasWeight).count();
    return new Kinship.Member(
        forecast(beliefs), levels, series.weights(), ordinary.allDeaths() / years);
  }
}
