package org.graunt.leecarter.internal.cause;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.matrix.Vectors;

/**
 * Keeps missing cells from letting a fit run away. In a year that lacks the ages which respond most
 * to an index, the index can take any value at little cost, and the forecast takes that for
 * volatility. The sign of it is an absurd fitted rate in a missing cell.
 */
public final class Gaps {
  /** How far a missing cell's log rate may lie outside the range of its age's known years. */
  private static final double MARGIN = 0.5;

  /** What the margin gains for each year to the nearest known one, so that trends can go on. */
  private static final double MARGIN_A_YEAR = 0.05;

  private static final int MOST_REFITS = 8;

  private Gaps() {}

  /** Fits a cause, and fits it again for as long as there are absurd cells to interpolate. */
  public static <T> T fit(Cause cause, Function<Cause, T> fitter, Function<T, CauseFit> part) {
    T fit = fitter.apply(cause);
    for (int refit = 0; refit < MOST_REFITS; refit++) {
      Optional<Cause> filled = withAbsurdCellsFilled(part.apply(fit));
      if (filled.isEmpty()) {
        break;
      }
      fit = fitter.apply(filled.get());
    }
    return fit;
  }

  public static CauseFit fit(Cause cause, Function<Cause, CauseFit> fitter) {
    return fit(cause, fitter, Function.identity());
  }

  private static Optional<Cause> withAbsurdCellsFilled(CauseFit fit) {
    Cause cause = fit.cause();
    int[] years = cause.fittedYears();
    DeathCounts filled = cause.counts().keep(age -> true, t -> true);
    boolean changed = false;
    for (int age : cause.fittedAges()) {
      double[] exposures = cause.counts().exposures()[age];
      for (int t : years) {
        if (exposures[t] == 0 && isAbsurd(fit, age, t)) {
          filled.deaths()[age][t] = interpolate(cause.counts().deaths()[age], exposures, t);
          filled.exposures()[age][t] = interpolate(exposures, exposures, t);
          changed = true;
        }
      }
    }
    return changed
        ? Optional.of(new Cause(cause.data(), cause.position(), cause.observed(), filled))
        : Optional.empty();
  }

  private static boolean isAbsurd(CauseFit fit, int age, int missing) {
    double[] exposures = fit.cause().counts().exposures()[age];
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    int distance = exposures.length;
    for (int t = 0; t < exposures.length; t++) {
      if (exposures[t] > 0) {
        double known = fit.history().rate(age, t);
        lowest = Math.min(lowest, known);
        highest = Math.max(highest, known);
        distance = Math.min(distance, Math.abs(t - missing));
      }
    }
    double margin = Math.exp(MARGIN + MARGIN_A_YEAR * distance);
    double rate = fit.history().rate(age, missing);
    return rate < lowest / margin || rate > highest * margin;
  }

  private static double interpolate(double[] values, double[] exposures, int missing) {
    double[] known = new double[values.length];
    Arrays.setAll(known, t -> exposures[t] > 0 ? values[t] : Double.NaN);
    return Vectors.interpolated(known)[missing];
  }
}
