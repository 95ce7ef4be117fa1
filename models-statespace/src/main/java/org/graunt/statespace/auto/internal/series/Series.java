package org.graunt.statespace.auto.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.api.Span;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.kalman.KalmanFilter;
import org.graunt.numerics.kernel.Kernels;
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
   * @param counts those of ordinary years, which set the profile and the weights
   * @param withShocks the same with any shock years that the system models
   * @param drift the yearly change of each cell that is expected before any data are seen
   */
  public Series(
      AgeGrid grid, Counts counts, Counts withShocks, SeriesSystem system, double[] drift) {
    this.grid = grid;
    this.counts = counts;
    this.system = system;
    this.drift = drift;
    changes = new double[counts.years()][];
    Arrays.setAll(changes, this::expectedChange);
    profiles = graduate(counts.expecting((t, sex, age) -> grid.at(changes[t], sex, age)));
    Counts prior = withShocks.expecting(this::logValue);
    mode = PoissonSmoother.fit(system, grid.byBand(prior.deaths()), grid.byBand(prior.exposures()));
    for (int year = 0; year < changes.length; year++) {
      Vectors.addScaled(1, mode.smoothed().signals()[year], changes[year]);
    }
    correctSingleAges(counts.expecting(this::logValue));
  }

  private double[] expectedChange(int year) {
    double[] change = new double[drift.length];
    Kernels.affine(system.excess().expectedToStay(year), year - last(), drift, change);
    return change;
  }

  private double[][] graduate(Counts drifting) {
    return IntStream.range(0, counts.sexes())
        .mapToObj(
            sex ->
                AgeProfile.graduate(
                    grid.ages(), drifting.recentDeaths(sex), drifting.recentExposures(sex)))
        .toArray(double[][]::new);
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
    CohortKnots knots = system.layout().cohorts();
    double[] state = mode.smoothed().means()[Math.min(year, last())];
    for (int later = last() + 1; later <= year; later++) {
      state = system.transition(later).times(state);
    }
    return knots.effects(year, state.length).times(state);
  }

  /** Returns the law of the change by cell at each of the {@link Horizons}. */
  public List<Gaussian> forecast() {
    List<Gaussian> forecast = new ArrayList<>();
    KalmanFilter future = new KalmanFilter(system, mode.smoothed().last());
    for (int ahead = 1; forecast.size() < Horizons.count(); ahead++) {
      future.predict(last() + ahead);
      if (ahead == Horizons.get(forecast.size())) {
        Gaussian signal = future.state().signal(system, last() + ahead);
        Vectors.addScaled(ahead, drift, signal.mean());
        double stayed = system.excess().expectedToStay(last());
        Arrays.setAll(signal.mean(), cell -> signal.mean()[cell] + stayed);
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

  /** Returns the weight of each cell in the mean change of all sexes. */
  public double[] weights() {
    double[] weights = new double[drift.length];
    for (int sex = 0; sex < counts.sexes(); sex++) {
      Vectors.addScaled(1.0 / counts.sexes(), weights(sex), weights);
    }
    return weights;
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
    return Vectors.dot(weights(sex), lastingSlopes());
  }

  /** Returns the yearly change of each cell in the long run. */
  public double[] lastingSlopes() {
    double[] state = mode.smoothed().last().mean();
    double[] slopes = new double[drift.length];
    int first = system.layout().lasting();
    Arrays.setAll(slopes, cell -> drift[cell] + state[first + cell % grid.bands().size()]);
    return slopes;
  }

  /**
   * Returns the mean fitted log value of all sexes at some ages, in the last ordinary year, if
   * closed bands cover them.
   */
  public OptionalDouble meanLogValue(Span wanted) {
    int[] inside =
        IntStream.range(0, counts.ages())
            .filter(age -> wanted.contains(grid.ages().get(age)))
            .toArray();
    if (IntStream.of(inside).map(age -> grid.ages().get(age).width()).sum() < wanted.size()) {
      return OptionalDouble.empty();
    }
    int year = IntStream.rangeClosed(0, last()).filter(counts::hasWeight).max().orElse(last());
    double sum = 0;
    for (int sex = 0; sex < counts.sexes(); sex++) {
      for (int age : inside) {
        sum += grid.ages().get(age).width() * logValue(year, sex, age);
      }
    }
    return OptionalDouble.of(sum / counts.sexes() / wanted.size());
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
