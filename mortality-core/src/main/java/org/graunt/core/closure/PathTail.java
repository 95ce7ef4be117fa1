package org.graunt.core.closure;

import java.util.Arrays;
import org.graunt.api.spi.RateBlock;
import org.graunt.numerics.kernel.Kernels;

/**
 * Closes simulated paths around a central {@link Tail}, with row operations and no solver.
 *
 * <p>A path's law is one scoring step from the central fit, so its coefficients are linear in the
 * path's log rates. They move logit(m/ceiling), which is exact for Kannisto's law and keeps every
 * law positive and bounded. A path's shares are the central ones, each multiplied by the ratio of
 * the path's deaths to the central deaths in the last five ages, and scaled to sum to 1.
 */
final class PathTail {
  private static final int TILTING_AGES = 5;

  /** Keeps logarithms and quotients finite on a path without deaths. */
  private static final double FLOOR = 1e-12;

  private final Tail tail;
  private final BandRates bands;
  private final int[] fitted;
  private final int[] tilting;
  private final double ceiling;
  private final double[][] coefficientsByBand;
  private final double[] centralOdds;
  private final double[][] oddsByCoefficient;
  private final double[] tiltingDeaths;

  PathTail(Tail tail, BandRates bands, OldAges old) {
    LawCurve curve = tail.fit().curve();
    this.tail = tail;
    this.bands = bands;
    this.fitted = old.fitted();
    this.tilting = lastOf(old.shareBands(), bands);
    this.ceiling = curve.law().ceiling();
    this.coefficientsByBand = tail.fit().likelihood().sensitivity(curve.coefficients());
    this.centralOdds = logOdds(tail.totals(), ceiling);
    this.oddsByCoefficient = new double[curve.coefficients().length][];
    for (int k = 0; k < oddsByCoefficient.length; k++) {
      double[] up = logOdds(Tail.totals(curve.shifted(k, LawCurve.STEP), old), ceiling);
      double[] down = logOdds(Tail.totals(curve.shifted(k, -LawCurve.STEP), old), ceiling);
      Arrays.setAll(up, age -> (up[age] - down[age]) / (2 * LawCurve.STEP));
      oddsByCoefficient[k] = up;
    }
    this.tiltingDeaths = new double[bands.causeCount()];
    for (int band : tilting) {
      Kernels.addScaled(1, bands.deathsByCause(band), tiltingDeaths);
    }
  }

  private static int[] lastOf(int[] positions, BandRates bands) {
    int first = positions.length;
    while (first > 0
        && bands.age(positions[positions.length - 1]).first()
            < bands.age(positions[first - 1]).first() + TILTING_AGES) {
      first--;
    }
    return Arrays.copyOfRange(positions, first, positions.length);
  }

  /** Returns log((ceiling − m)/m), so that m = ceiling/(1 + exp of it). */
  private static double[] logOdds(double[] rates, double ceiling) {
    double[] odds = new double[rates.length];
    Arrays.setAll(odds, age -> Math.log(Math.max(FLOOR, ceiling / rates[age] - 1)));
    return odds;
  }

  /** Writes the replaced ages, which are the last ones of {@code closed}. */
  void apply(RateBlock paths, RateBlock closed) {
    double[][] changes = coefficientChanges(paths);
    double[][] tilts = tilts(paths);
    double[] scale = new double[paths.paths()];
    double[] tilted = new double[paths.paths()];
    int first = closed.axes().ageCount() - centralOdds.length;
    for (int step = 0; step < centralOdds.length; step++) {
      Arrays.fill(scale, centralOdds[step]);
      for (int k = 0; k < changes.length; k++) {
        Kernels.addScaled(oddsByCoefficient[k][step], changes[k], scale);
      }
      Kernels.exp(scale, scale);
      Kernels.affine(1 / ceiling, 1 / ceiling, scale, scale);
      Arrays.fill(tilted, 0);
      for (int cause = 0; cause < tilts.length; cause++) {
        Kernels.addScaled(tail.shares()[step][cause], tilts[cause], tilted);
      }
      Kernels.multiply(scale, tilted, scale);
      Arrays.fill(tilted, 1);
      Kernels.divide(tilted, scale, scale);
      for (int cause = 0; cause < tilts.length; cause++) {
        double[] row = closed.row(cause, first + step);
        Kernels.affine(0, tail.shares()[step][cause], tilts[cause], row);
        Kernels.multiply(row, scale, row);
      }
    }
  }

  private double[][] coefficientChanges(RateBlock paths) {
    double[][] changes = new double[oddsByCoefficient.length][paths.paths()];
    double[] ratio = new double[paths.paths()];
    for (int j = 0; j < fitted.length; j++) {
      double central = bands.totals()[fitted[j]];
      if (central > 0) {
        Arrays.fill(ratio, FLOOR);
        for (int cause = 0; cause < bands.causeCount(); cause++) {
          Kernels.addScaled(1 / central, paths.row(cause, fitted[j]), ratio);
        }
        Kernels.log(ratio, ratio);
        for (int k = 0; k < changes.length; k++) {
          Kernels.addScaled(coefficientsByBand[j][k], ratio, changes[k]);
        }
      }
    }
    return changes;
  }

  private double[][] tilts(RateBlock paths) {
    double[][] tilts = new double[bands.causeCount()][paths.paths()];
    for (int cause = 0; cause < tilts.length; cause++) {
      boolean dies = tiltingDeaths[cause] > FLOOR;
      Arrays.fill(tilts[cause], dies ? FLOOR : 1);
      for (int j = 0; dies && j < tilting.length; j++) {
        double weight = bands.exposures()[tilting[j]] / tiltingDeaths[cause];
        Kernels.addScaled(weight, paths.row(cause, tilting[j]), tilts[cause]);
      }
    }
    return tilts;
  }
}
