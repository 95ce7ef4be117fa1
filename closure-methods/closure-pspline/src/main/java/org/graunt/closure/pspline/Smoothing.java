package org.graunt.closure.pspline;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.spline.Differences;

/** Fits the splines at a given λ, or finds the λ of least AIC. */
final class Smoothing {
  /** The grid of λ falls by factors of 10, from straight lines to hardly any smoothing. */
  private static final int LARGEST_POWER = 6;

  private static final int SMALLEST_POWER = 0;
  private static final double HALF = 0.5;

  /**
   * The prior standard deviation of a log share's slope between two knots, by year of age. Without
   * it, a cause whose few deaths lie at the last ages would take over the table.
   */
  private static final double SLOPE_SPREAD = 0.1;

  private static final int MOST_STEPS = 100;

  /**
   * A fit at one λ.
   *
   * @param parameters the effective number: the trace of the hat matrix
   * @param aic up to a constant
   */
  record Fit(
      double lambda, double[] coefficients, double parameters, double aic, boolean converged) {}

  private final ShareLikelihood likelihood;
  private final SymmetricMatrix bends;
  private final SymmetricMatrix slopes;

  Smoothing(ShareLikelihood likelihood, Link link) {
    double perKnot = 1 / (SLOPE_SPREAD * likelihood.splines().spacing());
    this.likelihood = likelihood;
    this.bends = likelihood.penalty(Differences.weights(2), link);
    this.slopes = likelihood.penalty(new double[] {-perKnot, perKnot}, Link.ILR);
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
    SymmetricMatrix penalty = slopes.plus(lambda, bends);
    PenalisedFit.Solution solution =
        PenalisedFit.of(likelihood).penalty(penalty).steps(steps).from(start);
    double parameters =
        solution
            .curvature()
            .map(curvature -> start.length - curvature.traceOfSolve(penalty))
            .orElse(Double.NaN);
    double aic = likelihood.deviance(solution.coefficients()) + 2 * parameters;
    return new Fit(lambda, solution.coefficients(), parameters, aic, solution.converged());
  }
}
