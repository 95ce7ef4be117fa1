package org.graunt.closure.pspline;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.numerics.fit.Newton;
import org.graunt.numerics.matrix.Vectors;

/** Fits the splines at a given λ, or finds the λ of least AIC. */
final class Smoothing {
  /** The grid of λ falls by factors of 10, from straight lines to hardly any smoothing. */
  private static final int LARGEST_POWER = 6;

  private static final int SMALLEST_POWER = 0;
  private static final double HALF = 0.5;

  private static final int MOST_STEPS = 100;

  /** The fall in deviance below which a step is the last. */
  private static final double TOLERANCE = 1e-5;

  /**
   * A fit at one λ.
   *
   * @param parameters the effective number: the trace of the hat matrix
   * @param aic up to a constant
   */
  record Fit(
      double lambda, double[] coefficients, double parameters, double aic, boolean converged) {}

  private final ShareLikelihood likelihood;
  private final Link link;

  /** The last point that was visited, as each search starts where another has ended. */
  private ShareLikelihood.Point latest;

  Smoothing(ShareLikelihood likelihood, Link link) {
    this.likelihood = likelihood;
    this.link = link;
    this.latest = likelihood.new Point(likelihood.flat());
  }

  Fit at(double lambda) {
    return fit(lambda, likelihood.flat(), MOST_STEPS);
  }

  /**
   * Walks down the grid until the AIC has risen twice, then tries half a power to either side of
   * the best. Neighbouring fits lie so close that one step from the last is enough to rank them. A
   * parabola places λ between the points, so that it does not jump from year to year.
   */
  Fit byAic() {
    Fit last = at(Math.pow(10, LARGEST_POWER));
    NavigableMap<Double, Fit> byPower = new TreeMap<>(Map.of((double) LARGEST_POWER, last));
    for (int power = LARGEST_POWER - 1;
        power >= Math.max(SMALLEST_POWER, best(byPower) - 2);
        power--) {
      last = fit(Math.pow(10, power), last.coefficients, 1);
      byPower.put((double) power, last);
    }
    double coarse = best(byPower);
    double[] start = byPower.floorEntry(coarse).getValue().coefficients;
    for (double power : new double[] {coarse - HALF, coarse + HALF}) {
      if (power > SMALLEST_POWER && power < LARGEST_POWER) {
        byPower.put(power, fit(Math.pow(10, power), start, 1));
      }
    }
    return fit(Math.pow(10, vertex(byPower)), start, MOST_STEPS);
  }

  private static double best(NavigableMap<Double, Fit> byPower) {
    return Collections.min(
            byPower.entrySet(), Comparator.comparingDouble(entry -> entry.getValue().aic))
        .getKey();
  }

  /** Returns the lowest point of the parabola through the best power and its neighbours. */
  private static double vertex(NavigableMap<Double, Fit> byPower) {
    double best = best(byPower);
    Fit looser = byPower.get(best - HALF);
    Fit stiffer = byPower.get(best + HALF);
    if (looser == null || stiffer == null) {
      return best;
    }
    double bend = looser.aic + stiffer.aic - 2 * byPower.floorEntry(best).getValue().aic;
    return bend > 0 ? best + HALF * (looser.aic - stiffer.aic) / (2 * bend) : best;
  }

  private Fit fit(double lambda, double[] start, int steps) {
    Search search = new Search(new Roughness(likelihood, link, lambda));
    Newton.Result result = Newton.minimise(search, start, TOLERANCE, steps, 0);
    double parameters = search.curvature.map(Curvature::parameters).orElse(Double.NaN);
    double aic = visit(result.point()).deviance + 2 * parameters;
    return new Fit(lambda, result.point(), parameters, aic, result.converged());
  }

  private ShareLikelihood.Point visit(double[] coefficients) {
    if (!Arrays.equals(latest.coefficients, coefficients)) {
      latest = likelihood.new Point(coefficients);
    }
    return latest;
  }

  private final class Search implements Newton.Problem {
    private final Roughness roughness;

    /** That at the start of the last step. */
    private Optional<Curvature> curvature = Optional.empty();

    Search(Roughness roughness) {
      this.roughness = roughness;
    }

    @Override
    public double value(double[] point) {
      return visit(point).deviance + roughness.apply(point, new double[point.length]);
    }

    @Override
    public Optional<Newton.Step> step(double[] point, double damping) {
      double[] score = visit(point).score();
      roughness.apply(point, score);
      Curvature here = new Curvature(visit(point), roughness);
      double[] change = here.solve(score);
      double promised = Vectors.dot(score, change);
      curvature = promised > -TOLERANCE ? Optional.of(here) : Optional.empty();
      return curvature.map(sound -> new Newton.Step(change, promised));
    }
  }
}
