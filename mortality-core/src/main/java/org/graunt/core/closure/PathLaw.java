package org.graunt.core.closure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.graunt.api.spi.RateBlock;
import org.graunt.numerics.kernel.Kernels;

/**
 * The all-cause rates of simulated paths at the replaced ages, with row operations and no solver.
 *
 * <p>A path's law is one scoring step from the central fit, so its coefficients are linear in the
 * path's log rates. They move logit(m/ceiling), which is exact for Kannisto's law and keeps every
 * law positive and bounded. The step has two parts: one that moves the level alone, and the rest,
 * which changes the shape. A path takes as much of the second as keeps it within {@link Steepness}.
 */
final class PathLaw {
  /** Keeps logarithms finite on a path without deaths. */
  private static final double FLOOR = 1e-12;

  private final BandRates bands;
  private final int[] fitted;
  private final Optional<Join> blended;
  private final double[][] levelByBand;
  private final double[][] shapeByBand;
  private final double[] centralOdds;
  private final double[] centralMargins;

  /** By coefficient, and with a blend by the log rate of the join too; then by replaced age. */
  private final double[][] oddsByChange;

  private final double[][] marginsByCoefficient;

  PathLaw(Tail tail, BandRates bands, OldAges old) {
    LawCurve curve = tail.fit().curve();
    double[] coefficients = curve.coefficients();
    double ceiling = curve.law().ceiling();
    Steepness steepness = Steepness.of(curve.law());
    this.bands = bands;
    this.fitted = old.fitted();
    this.blended = tail.join().filter(join -> old.blend() > 0);
    this.levelByBand = new LawLikelihood(curve.law(), bands, fitted, 1).sensitivity(coefficients);
    this.shapeByBand = tail.fit().likelihood().sensitivity(coefficients);
    for (int j = 0; j < fitted.length; j++) {
      Kernels.addScaled(-1, levelByBand[j], shapeByBand[j]);
      Kernels.affine(0, tail.fit().trust(), shapeByBand[j], shapeByBand[j]);
    }
    this.centralOdds = logOdds(tail.totals(), ceiling);
    this.centralMargins = steepness.margins(curve);
    this.oddsByChange = new double[coefficients.length + (blended.isPresent() ? 1 : 0)][];
    this.marginsByCoefficient = new double[coefficients.length][];
    for (int position = 0; position < coefficients.length; position++) {
      int k = position;
      oddsByChange[k] =
          slopes(h -> logOdds(Tail.totals(curve.shifted(k, h), blended, old), ceiling));
      marginsByCoefficient[k] = slopes(h -> steepness.margins(curve.shifted(k, h)));
    }
    if (blended.isPresent()) {
      oddsByChange[coefficients.length] =
          slopes(h -> logOdds(Tail.totals(curve, blended.map(at -> at.shifted(h)), old), ceiling));
    }
  }

  private static double[] logOdds(double[] rates, double ceiling) {
    return Arrays.stream(rates).map(rate -> Steepness.logOdds(rate, ceiling)).toArray();
  }

  private static double[] slopes(DoubleFunction<double[]> function) {
    double[] up = function.apply(LawCurve.STEP);
    double[] down = function.apply(-LawCurve.STEP);
    Arrays.setAll(up, i -> (up[i] - down[i]) / (2 * LawCurve.STEP));
    return up;
  }

  /** Returns how far each path's law lies from the central one, as {@link #logOdds} takes it. */
  double[][] changes(RateBlock paths) {
    int size = marginsByCoefficient.length;
    double[][] changes = new double[oddsByChange.length][paths.paths()];
    double[] level = new double[paths.paths()];
    double[] ratio = new double[paths.paths()];
    for (int j = 0; j < fitted.length; j++) {
      if (bands.totals()[fitted[j]] > 0) {
        logRatio(paths, fitted[j], ratio);
        Kernels.addScaled(levelByBand[j][0], ratio, level);
        for (int k = 0; k < size; k++) {
          Kernels.addScaled(shapeByBand[j][k], ratio, changes[k]);
        }
      }
    }
    double[] allowed = allowedShare(level, changes);
    for (int k = 0; k < size; k++) {
      Kernels.multiply(changes[k], allowed, changes[k]);
    }
    Kernels.addScaled(1, level, changes[0]);
    blended.ifPresent(join -> logRatio(paths, join.band(), changes[size]));
    return changes;
  }

  /** Writes the log of each path's all-cause rate in a band over the central one. */
  private void logRatio(RateBlock paths, int band, double[] ratio) {
    Arrays.fill(ratio, FLOOR);
    for (int cause = 0; cause < bands.causeCount(); cause++) {
      Kernels.addScaled(1 / bands.totals()[band], paths.row(cause, band), ratio);
    }
    Kernels.log(ratio, ratio);
  }

  /** Returns the share of its change of shape that takes each path no further than a bound. */
  private double[] allowedShare(double[] level, double[][] shape) {
    double[] allowed = new double[level.length];
    double[] room = new double[level.length];
    double[] used = new double[level.length];
    Arrays.fill(allowed, 1);
    for (int bound = 0; bound < centralMargins.length; bound++) {
      Kernels.affine(centralMargins[bound], marginsByCoefficient[0][bound], level, room);
      Arrays.fill(used, 0);
      for (int k = 0; k < marginsByCoefficient.length; k++) {
        Kernels.addScaled(-marginsByCoefficient[k][bound], shape[k], used);
      }
      for (int path = 0; path < allowed.length; path++) {
        double free = Math.max(room[path], 0);
        if (allowed[path] * used[path] > free) {
          allowed[path] = free / used[path];
        }
      }
    }
    return allowed;
  }

  /**
   * Advances log((ceiling − m)/m) to the next replaced age. It never rises, so m never falls.
   *
   * @param odds the values of the age before, or plus infinity at the first
   */
  void logOdds(int step, double[][] changes, double[] odds, double[] spare) {
    Kernels.affine(centralOdds[step], oddsByChange[0][step], changes[0], spare);
    for (int k = 1; k < changes.length; k++) {
      Kernels.addScaled(oddsByChange[k][step], changes[k], spare);
    }
    for (int path = 0; path < odds.length; path++) {
      odds[path] = Math.min(odds[path], spare[path]);
    }
  }
}
