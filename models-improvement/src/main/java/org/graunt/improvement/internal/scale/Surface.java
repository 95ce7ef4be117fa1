package org.graunt.improvement.internal.scale;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.improvement.internal.totals.RecentShares;

/** The rates of all observed years that follow a scale from a level at each age. */
final class Surface {
  /** An age that was not fitted takes its level from so many of its last usable years. */
  private static final int RECENT_YEARS = 5;

  private static final double ZERO_COUNT = 0.5;

  private final Grid grid;
  private final Scale scale;
  private final Observations totals;
  private final int[] ages;

  /** The logarithms that the scale acts on, by age and year. */
  private final double[][] links;

  /**
   * Lays the scale through the fitted values of one year.
   *
   * @param fitted the logarithms in {@code year}, at the ages of the grid
   */
  Surface(Grid grid, Scale scale, int year, double[] fitted) {
    this.grid = grid;
    this.scale = scale;
    this.totals = grid.data().allCauses();
    this.ages = totals.axes().ages().stream().mapToInt(AgeBand::first).toArray();
    this.links = new double[ages.length][grid.years().size()];
    int first = grid.years().first();
    for (int age = 0; age < ages.length; age++) {
      double[] row = links[age];
      for (int t = 1; t < row.length; t++) {
        row[t] = row[t - 1] - scale.fall(ages[age], first + t);
      }
      double level =
          grid.ages().contains(totals.axes().ages().get(age))
              ? fitted[ages[age] - grid.ages().first()] - row[year - first]
              : recentLevel(age);
      Arrays.setAll(row, t -> row[t] + level);
    }
    borrowMissingLevels();
  }

  /** Returns the level that gives an age its recent rate, or NaN if nobody was ever exposed. */
  private double recentLevel(int age) {
    double deaths = 0;
    double exposure = 0;
    double shape = 0;
    int seen = 0;
    for (int t = links[age].length - 1; t >= 0 && (seen < RECENT_YEARS || deaths == 0); t--) {
      int year = grid.years().first() + t;
      if (totals.isUsable(0, age, year)) {
        seen++;
        deaths += totals.deaths(0, age, year);
        exposure += totals.exposure(age, year);
        shape += totals.exposure(age, year) * links[age][t];
      }
    }
    return scale.link((deaths > 0 ? deaths : ZERO_COUNT) / exposure) - shape / exposure;
  }

  /** An age at which nobody was exposed has the rates of its neighbour towards the fitted ages. */
  private void borrowMissingLevels() {
    int inside = totals.axes().bandOf(grid.ages().first());
    for (int age = inside + 1; age < ages.length; age++) {
      links[age] = Double.isNaN(links[age][0]) ? links[age - 1] : links[age];
    }
    for (int age = inside - 1; age >= 0; age--) {
      links[age] = Double.isNaN(links[age][0]) ? links[age + 1] : links[age];
    }
  }

  /** Returns the fit, on the data's own causes. */
  Fit fit(double parameters, boolean converged, Findings findings) {
    Observations data = grid.data();
    Span years = grid.years();
    RecentShares shares = new RecentShares(data);
    List<Rates> fitted =
        years.stream()
            .mapToObj(
                year ->
                    Rates.of(
                        year,
                        totals.axes(),
                        (cause, age) -> scale.rate(links[age][year - years.first()])))
            .toList();
    double[] last = Stream.of(links).mapToDouble(row -> row[row.length - 1]).toArray();
    Decoder decoder = new ScaleDecoder(scale, ages, last, shares.last());
    return new Fit(
        List.of(new StratumFit(data.stratum(), decoder, shares.split(fitted))),
        List.of(new Fit.Estimation(Scope.of(data.stratum()), parameters, converged)),
        findings
            .warn(
                List.of(
                    grid.model()
                        + " is deterministic: it has no simulated paths, so its bounds and interval scores are empty, and capital holds no trend risk."))
            .warn(shares.warnings(grid.model())));
  }
}
