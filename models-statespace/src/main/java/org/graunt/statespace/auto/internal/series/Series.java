package org.graunt.statespace.auto.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.counts.AgeProfile;
import org.graunt.statespace.auto.internal.counts.Counts;

/**
 * One fitted series of all sexes. Its log value is a profile by age, plus a change that is modelled
 * by band and interpolated to ages.
 */
public final class Series {
  /** Deaths' worth of belief that the interpolated change is right at a single age. */
  private static final double DETAIL_PRIOR = 400;

  private final AgeGrid grid;
  private final Counts counts;
  private final SeriesSystem system;
  private final double[] drift;
  private final double[][] profiles;
  private final PoissonSmoother.Mode mode;
  private final double[][] changes;

  /**
   * Fits a series.
   *
   * @param drift the yearly change of each cell that is expected before any data are seen
   */
  public Series(AgeGrid grid, Counts counts, SeriesSystem system, double[] drift) {
    this.grid = grid;
    this.counts = counts;
    this.system = system;
    this.drift = drift;
    changes =
        Matrices.tabulate(counts.years(), drift.length, (t, cell) -> drift[cell] * (t - last()));
    profiles = graduate(counts.expecting((t, sex, age) -> grid.at(changes[t], sex, age)));
    Counts prior = counts.expecting(this::logValue);
    mode = PoissonSmoother.fit(system, byBand(prior.deaths()), byBand(prior.exposures()));
    for (int year = 0; year < changes.length; year++) {
      Vectors.addScaled(1, mode.smoothed().signals()[year], changes[year]);
    }
    correctSingleAges(counts.expecting(this::logValue));
  }

  private double[][] graduate(Counts drifting) {
    return IntStream.range(0, counts.sexes())
        .mapToObj(
            sex ->
                AgeProfile.graduate(
                    grid.ages(), drifting.recentDeaths(sex), drifting.recentExposures(sex)))
        .toArray(double[][]::new);
  }

  private double[][] byBand(double[][][] byAge) {
    return Arrays.stream(byAge).map(grid::sum).toArray(double[][]::new);
  }

  /** Moves into the profile what recent years show that interpolation has missed. */
  private void correctSingleAges(Counts fitted) {
    for (int sex = 0; sex < profiles.length; sex++) {
      double[] deaths = fitted.recentDeaths(sex);
      double[] expected = fitted.recentExposures(sex);
      for (int age = 0; age < deaths.length; age++) {
        if (grid.isMerged(age)) {
          profiles[sex][age] +=
              Math.log((deaths[age] + DETAIL_PRIOR) / (expected[age] + DETAIL_PRIOR));
        }
      }
    }
  }

  private int last() {
    return counts.years() - 1;
  }

  /** Returns the fitted log value in a year of the data. */
  public double logValue(int year, int sex, int age) {
    return profiles[sex][age] + grid.at(changes[year], sex, age);
  }

  /** Returns the cohort effects by cell, in a year of the data or after them. */
  public double[] cohortEffects(int year) {
    return system.layout().cohortEffects(year).times(mode.smoothed().last().mean());
  }

  /** Returns the law of the change by cell at each of the {@link Horizons}. */
  public List<Gaussian> forecast() {
    List<Gaussian> forecast = new ArrayList<>();
    Gaussian state = mode.smoothed().last();
    for (int ahead = 1; forecast.size() < Horizons.count(); ahead++) {
      state = state.advance(system, last() + ahead);
      if (ahead == Horizons.get(forecast.size())) {
        Gaussian signal = state.signal(system, last() + ahead);
        Vectors.addScaled(ahead, drift, signal.mean());
        forecast.add(signal);
      }
    }
    return forecast;
  }

  /** Returns the weight of each cell in its sex's mean change: its part of recent deaths. */
  public double[] weights(int sex) {
    double[][] deaths = new double[counts.sexes()][counts.ages()];
    double[] recent = counts.recentDeaths(sex);
    Arrays.setAll(deaths[sex], age -> recent[age] + 1.0 / recent.length);
    double sum = Arrays.stream(deaths[sex]).sum();
    return Arrays.stream(grid.sum(deaths)).map(cell -> cell / sum).toArray();
  }

  /** Returns a sex's mean change in each year, or NaN where the year has no weight. */
  public double[] meanChanges(int sex) {
    double[] weights = weights(sex);
    return IntStream.range(0, changes.length)
        .mapToDouble(
            year -> counts.hasWeight(year) ? Vectors.dot(weights, changes[year]) : Double.NaN)
        .toArray();
  }

  /** Returns a sex's mean yearly change in the long run. */
  public double lastingSlope(int sex) {
    double[] state = mode.smoothed().last().mean();
    double[] slopes = new double[drift.length];
    int first = system.layout().lasting();
    Arrays.setAll(slopes, cell -> drift[cell] + state[first + cell % grid.bands().size()]);
    return Vectors.dot(weights(sex), slopes);
  }

  /** Returns a sex's mean yearly change in the last year, cohort effects aside. */
  public double currentSlope(int sex) {
    int first = system.layout().slopes();
    double[] fading =
        Arrays.copyOfRange(mode.smoothed().last().mean(), first, first + drift.length);
    return lastingSlope(sex) + Vectors.dot(weights(sex), fading);
  }

  public double[] profile(int sex) {
    return profiles[sex].clone();
  }

  public SeriesSystem system() {
    return system;
  }

  public PoissonSmoother.Mode mode() {
    return mode;
  }
}
