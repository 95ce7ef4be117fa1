package org.graunt.core.model;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.graunt.api.Observations;
import org.graunt.api.spi.StratumFit;
import org.graunt.numerics.fit.Poisson;

/** Draws new deaths for the usable cells of a stratum. All other cells stay as they are. */
record Resampler(Observations data, Law law) {
  private static final int MOST_NEWTON_STEPS = 60;
  private static final double TOLERANCE = 1e-10;

  /** Draws the deaths of one cell. */
  @FunctionalInterface
  interface Law {
    double draw(int cause, int age, int year, RandomGenerator random);
  }

  /** Brouhns, Denuit and Van Keilegom (2005). */
  static Resampler poisson(Observations data) {
    return new Resampler(
        data, (cause, age, year, random) -> Poisson.draw(data.deaths(cause, age, year), random));
  }

  /** Koissi, Shapiro and Högnäs (2006), with each residual turned into deaths about the fit. */
  static Resampler residual(Observations data, StratumFit fit) {
    double[][] residuals = new double[data.axes().causeCount()][];
    Arrays.setAll(residuals, cause -> residuals(data, fit, cause));
    return new Resampler(
        data,
        (cause, age, year, random) -> {
          double mean = mean(data, fit, cause, age, year);
          return mean > 0
              ? deathsAt(residuals[cause][random.nextInt(residuals[cause].length)], mean)
              : data.deaths(cause, age, year);
        });
  }

  Observations draw(RandomGenerator random) {
    return data.withDeaths(
        data.axes().causes(),
        (cause, age, year) ->
            data.isUsable(cause, age, year)
                ? law.draw(cause, age, year, random)
                : data.deaths(cause, age, year));
  }

  private static double mean(Observations data, StratumFit fit, int cause, int age, int year) {
    int position = year - fit.fitted().get(0).year();
    return position >= 0 && position < fit.fitted().size()
        ? fit.fitted(year).rate(cause, age) * data.exposure(age, year)
        : Double.NaN;
  }

  private static double[] residuals(Observations data, StratumFit fit, int cause) {
    DoubleStream.Builder residuals = DoubleStream.builder();
    for (int year = data.years().first(); year <= data.years().last(); year++) {
      for (int age = 0; age < data.axes().ageCount(); age++) {
        double mean = mean(data, fit, cause, age, year);
        if (mean > 0 && data.isUsable(cause, age, year)) {
          residuals.add(Poisson.residual(data.deaths(cause, age, year), mean));
        }
      }
    }
    return residuals.build().toArray();
  }

  /**
   * Returns the count with a given deviance residual, or 0 if even that is not low enough. The
   * residual is concave in the count, so Newton's steps climb to it from below.
   */
  static double deathsAt(double residual, double mean) {
    if (residual <= -Math.sqrt(2 * mean)) {
      return 0;
    }
    double deaths = Math.max(mean + residual * Math.sqrt(mean), TOLERANCE * mean);
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      double reached = Poisson.residual(deaths, mean);
      double change = (residual - reached) * reached / Math.log(deaths / mean);
      if (!(change > TOLERANCE * deaths)) {
        break;
      }
      deaths += change;
    }
    return deaths;
  }
}
