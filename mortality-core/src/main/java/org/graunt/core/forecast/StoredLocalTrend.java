package org.graunt.core.forecast;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.Experience;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Index;
import org.graunt.core.internal.series.ArimaEstimate;
import org.graunt.core.internal.series.FilteredSeries;
import org.graunt.core.internal.series.SeriesLaw;
import org.graunt.core.internal.series.SimplexMinimum;

/** The options of a {@link LocalTrend}, and its estimation. */
@Stored("local-trend")
record StoredLocalTrend(List<Integer> interventions) implements LocalTrend {
  private static final String NAME = "a local trend";

  /** Two values fix the level and the slope, and there are three variances. */
  private static final int FEWEST_YEARS = 5;

  /** The likelihood can have several peaks, so the search starts from the best of a grid. */
  private static final double[] ANGLES = {0.02, 0.1, 0.3, 0.7, 1.1, 1.5};

  StoredLocalTrend {
    interventions = List.copyOf(new TreeSet<>(interventions));
  }

  @Override
  public LocalTrend interventions(Collection<Integer> years) {
    return new StoredLocalTrend(List.copyOf(years));
  }

  @Override
  public void check(Experience experience) {
    new Interventions(interventions).requireYears(experience, FEWEST_YEARS, NAME);
  }

  @Override
  public Dynamics calibrate(List<Index> indices) {
    return JointDynamics.of(indices, new Interventions(interventions), StoredLocalTrend::course);
  }

  private static Course course(Index index, double[] values) {
    if (ArimaEstimate.known(values) < FEWEST_YEARS) {
      return StoredRandomWalk.inPlaceOf(NAME, index, values, true);
    }
    ToDoubleFunction<double[]> misfit = angles -> misfit(filter(values, angles));
    double[] start =
        IntStream.range(0, ANGLES.length * ANGLES.length)
            .mapToObj(i -> new double[] {ANGLES[i / ANGLES.length], ANGLES[i % ANGLES.length]})
            .min(Comparator.comparingDouble(misfit))
            .orElseThrow();
    SimplexMinimum best = SimplexMinimum.of(misfit, start, 0.1);
    FilteredSeries end = filter(values, best.point());
    double sigma = Math.sqrt(end.sumOfSquares() / end.count());
    Course course =
        Course.of(index, end, sigma)
            .with("drift", end.mean()[1], sigma * Math.sqrt(end.covariance()[1][1]))
            .with("volatility", sigma * Math.sqrt(end.law().noise()[0][0]), Double.NaN)
            .with("drift_volatility", sigma * Math.sqrt(end.law().noise()[1][1]), Double.NaN)
            .with("noise", sigma * Math.sqrt(end.law().error()), Double.NaN);
    return best.converged() || sigma == 0
        ? course
        : course.warning("The local trend of " + index + " did not converge. Try a random walk.");
  }

  /** Two angles share a total variance of 1 among slope, level and noise, any of which may be 0. */
  private static FilteredSeries filter(double[] values, double[] angles) {
    double slope = Math.pow(Math.sin(angles[0]), 2);
    double noise = (1 - slope) * Math.pow(Math.sin(angles[1]), 2);
    double level = (1 - slope) * Math.pow(Math.cos(angles[1]), 2);
    SeriesLaw law =
        SeriesLaw.of(
            new double[][] {{1, 1}, {0, 1}},
            new double[][] {{level, 0}, {0, slope}},
            new double[] {1, 0},
            noise);
    return FilteredSeries.of(law, new double[2][2], new int[] {0, 1}, values);
  }

  /** Returns minus the log likelihood at the best total variance, up to a constant. */
  private static double misfit(FilteredSeries end) {
    // The floor keeps the search from chasing the rounding errors of an exact line.
    double floor = 1e-20 * end.mean()[0] * end.mean()[0] + Double.MIN_NORMAL;
    return 0.5 * (end.count() * Math.log(end.sumOfSquares() + floor) + end.logDeterminant());
  }
}
