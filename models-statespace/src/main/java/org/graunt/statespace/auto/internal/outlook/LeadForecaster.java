package org.graunt.statespace.auto.internal.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.series.Horizons;
import org.graunt.statespace.auto.internal.series.Series;
import org.graunt.statespace.auto.internal.series.Source;
import org.graunt.statespace.auto.internal.series.Variances;

/**
 * The future of one series' lead indices, one for each sex. Each has the mean and variance of the
 * Kalman forecast. Its paths take their shape from a fading slope, steps and passing shocks, in the
 * proportions that were estimated.
 *
 * @param persistence the part of the slope that is left after a year
 * @param slope the stationary standard deviation of the slope
 * @param step the standard deviation of a year's step
 * @param passing the standard deviation of a passing shock
 * @param correlation between the sexes
 * @param extremes absent where the paths are normal: for a share, and in fits of the first release
 */
@Stored("auto-lead")
public record LeadForecaster(
    List<Course> courses,
    double persistence,
    double slope,
    double step,
    double passing,
    double correlation,
    Optional<Extremes> extremes)
    implements Forecaster {
  /** The position among the {@link Horizons} at which the sexes' correlation is matched. */
  private static final int TEN_YEARS = 9;

  /** One sex's means and standard deviations at the {@link Horizons}. */
  @Stored("auto-course")
  public record Course(String sex, List<Double> means, List<Double> deviations) {}

  public static LeadForecaster of(
      Series series, List<Gaussian> forecast, List<String> sexes, Optional<Extremes> extremes) {
    List<Course> courses = new ArrayList<>();
    for (int sex = 0; sex < sexes.size(); sex++) {
      double[] weights = series.weights(sex);
      courses.add(
          new Course(
              sexes.get(sex),
              forecast.stream().map(law -> Vectors.dot(weights, law.mean())).toList(),
              forecast.stream().map(law -> Math.sqrt(covariance(law, weights, weights))).toList()));
    }
    int other = sexes.size() - 1;
    double correlation =
        covariance(forecast.get(TEN_YEARS), series.weights(0), series.weights(other))
            / courses.get(0).deviations.get(TEN_YEARS)
            / courses.get(other).deviations.get(TEN_YEARS);
    Variances variances = series.system().variances();
    return new LeadForecaster(
        List.copyOf(courses),
        series.system().persistence(),
        Math.sqrt(variances.ahead(Source.TREND) + variances.ahead(Source.LOCAL_TREND)),
        Math.sqrt(variances.ahead(Source.STEP) + variances.ahead(Source.LOCAL_STEP)),
        Math.sqrt(variances.ahead(Source.PASSING)),
        Math.min(1, correlation),
        extremes);
  }

  /** Returns the same dynamics on other courses. */
  public LeadForecaster on(List<Course> others, Optional<Extremes> tails) {
    return new LeadForecaster(others, persistence, slope, step, passing, correlation, tails);
  }

  private static double covariance(Gaussian law, double[] first, double[] second) {
    return Vectors.dot(first, Matrices.times(law.covariance(), second));
  }

  @Override
  public Dynamics calibrate(List<Index> indices) {
    List<Course> ordered = indices.stream().map(this::course).toList();
    return (paths, shocks) -> new Paths(ordered, paths, shocks);
  }

  private Course course(Index index) {
    return courses.stream()
        .filter(course -> course.sex.equals(index.scope().sex()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no course was estimated for " + index));
  }

  /**
   * Paths in innovations form: each year's value is its prediction from the path so far, plus one
   * shock. That has the law of the three sources, and takes a third of their draws.
   */
  private final class Paths implements Walk {
    private final Innovations innovations = new Innovations(persistence, slope, step, passing);
    private final List<Course> ordered;
    private final Shocks shocks;
    private final double[][] levels;
    private final double[][] slopes;
    private final Optional<Extremes.Block> extreme;
    private int ahead;

    Paths(List<Course> ordered, int paths, Shocks shocks) {
      this.ordered = ordered;
      this.shocks = shocks;
      this.extreme = extremes.map(law -> law.new Block(paths, shocks));
      levels = Matrices.zeros(ordered.size(), paths);
      slopes = Matrices.zeros(ordered.size(), paths);
    }

    @Override
    public void advance(double[][] values) {
      ahead++;
      Innovations.Year year = innovations.next();
      draw(values);
      extreme.ifPresent(Extremes.Block::advance);
      for (int i = 0; i < values.length; i++) {
        double mean = Horizons.interpolate(ordered.get(i).means::get, ahead);
        double scale =
            Horizons.interpolate(ordered.get(i).deviations::get, ahead) / year.deviation();
        double[] row = values[i];
        Kernels.combine(0, 1, levels[i], persistence, slopes[i], year.toLevel(), row, levels[i]);
        Kernels.blend(slopes[i], persistence, year.toSlope(), row);
        Kernels.blend(row, scale * year.passing(), scale, levels[i]);
        extreme.ifPresent(block -> block.reshape(row));
        Kernels.affine(mean, 1, row, row);
      }
    }

    /** Fills the rows with standard normal draws, each correlated with the first. */
    private void draw(double[][] rows) {
      shocks.fill(rows[0]);
      for (int i = 1; i < rows.length; i++) {
        shocks.fill(rows[i]);
        Kernels.blend(rows[i], Math.sqrt(1 - correlation * correlation), correlation, rows[0]);
      }
    }
  }
}
