package org.graunt.statespace.auto.internal.series;

import org.graunt.numerics.kalman.KalmanSmoother;
import org.graunt.numerics.matrix.Matrices;

/**
 * Finds the posterior mode of a series whose deaths are Poisson with mean expected × e^signal. Each
 * round smooths a Gaussian approximation around the last signal (Laplace's method), and the first
 * rounds also move the variances towards their own mode.
 */
public final class PoissonSmoother {
  /** The error variance of a cell without deaths to expect. */
  static final double MISSING = 1e12;

  private static final int MAX_ROUNDS = 40;

  /** A change of a log variance that no longer matters to a forecast. */
  private static final double SETTLED = 0.1;

  /** The change of a signal, in Poisson standard errors, at which the mode is reached. */
  private static final double TOLERANCE = 0.25;

  /** The last round, and whether it reached the mode. */
  public record Mode(KalmanSmoother smoothed, boolean converged) {}

  private PoissonSmoother() {}

  /** Fits deaths and expected deaths, given by year and cell. */
  public static Mode fit(SeriesSystem system, double[][] deaths, double[][] expected) {
    int years = deaths.length;
    int cells = deaths[0].length;
    double[][] signals =
        Matrices.tabulate(
            years, cells, (t, i) -> Math.log((deaths[t][i] + 1) / (expected[t][i] + 1)));
    boolean learning = true;
    for (int round = 1; ; round++) {
      double[][] around = signals;
      double[][] means =
          Matrices.tabulate(years, cells, (t, i) -> expected[t][i] * Math.exp(around[t][i]));
      double[][] errors =
          Matrices.tabulate(years, cells, (t, i) -> Math.min(1 / means[t][i], MISSING));
      double[][] values =
          Matrices.tabulate(
              years, cells, (t, i) -> around[t][i] + (deaths[t][i] - means[t][i]) * errors[t][i]);
      KalmanSmoother smoothed = KalmanSmoother.ofSignals(system, values, errors);
      boolean converged = !learning && largestMove(around, smoothed.signals(), means) < TOLERANCE;
      if (converged || round == MAX_ROUNDS) {
        return new Mode(smoothed, converged);
      }
      if (learning) {
        learning =
            system.variances().learn(smoothed.evidence()) > SETTLED
                && round < system.learningRounds();
      }
      // A Newton step on a log rate can overshoot upwards without bound, and never does downwards.
      signals =
          Matrices.tabulate(
              years, cells, (t, i) -> Math.min(smoothed.signals()[t][i], around[t][i] + 2));
    }
  }

  private static double largestMove(double[][] before, double[][] after, double[][] means) {
    double largest = 0;
    for (int year = 0; year < before.length; year++) {
      for (int cell = 0; cell < before[year].length; cell++) {
        double move = Math.expm1(after[year][cell] - before[year][cell]);
        largest = Math.max(largest, Math.abs(move) * Math.sqrt(means[year][cell]));
      }
    }
    return largest;
  }
}
