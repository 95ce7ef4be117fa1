package org.graunt.core.closure;

import java.util.Arrays;
import org.graunt.api.spi.RateBlock;
import org.graunt.numerics.kernel.Kernels;

/**
 * Closes simulated paths around a central {@link Tail}, with row operations and no solver.
 *
 * <p>The total comes from {@link PathLaw}. A path's shares are the central ones, each multiplied by
 * the ratio of the path's deaths to the central deaths in the last five ages, and scaled to sum to
 * 1.
 */
final class PathTail {
  private static final int TILTING_AGES = 5;

  /** Keeps logarithms and quotients finite on a path without deaths. */
  private static final double FLOOR = 1e-12;

  private final Tail tail;
  private final BandRates bands;
  private final PathLaw law;
  private final int[] tilting;
  private final double ceiling;
  private final double[] tiltingDeaths;

  PathTail(Tail tail, BandRates bands, OldAges old) {
    this.tail = tail;
    this.bands = bands;
    this.law = new PathLaw(tail, bands, old);
    this.tilting = lastOf(old.shareBands(), bands);
    this.ceiling = tail.fit().curve().law().ceiling();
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

  /** Writes the replaced ages, which are the last ones of {@code closed}. */
  void apply(RateBlock paths, RateBlock closed) {
    double[][] changes = law.changes(paths);
    double[][] tilts = bands.causeCount() > 1 ? tilts(paths) : new double[0][];
    double[] spare = new double[paths.paths()];
    double[] total = new double[paths.paths()];
    double[] odds = new double[paths.paths()];
    double[] ceilings = new double[paths.paths()];
    Arrays.fill(odds, Double.POSITIVE_INFINITY);
    Arrays.fill(ceilings, ceiling);
    int steps = tail.totals().length;
    int first = closed.axes().ageCount() - steps;
    for (int step = 0; step < steps; step++) {
      law.logOdds(step, changes, odds, spare);
      Kernels.exp(odds, spare);
      Kernels.affine(1, 1, spare, spare);
      Kernels.divide(ceilings, spare, tilts.length == 0 ? closed.row(0, first + step) : total);
      if (tilts.length > 0) {
        split(total, tail.shares()[step], tilts, closed, first + step);
      }
    }
  }

  /** Splits the total of an age, which is used up. */
  private static void split(
      double[] total, double[] shares, double[][] tilts, RateBlock closed, int age) {
    double[] sum = new double[total.length];
    for (int cause = 0; cause < tilts.length; cause++) {
      Kernels.addScaled(shares[cause], tilts[cause], sum);
    }
    Kernels.divide(total, sum, total);
    for (int cause = 0; cause < tilts.length; cause++) {
      double[] row = closed.row(cause, age);
      Kernels.affine(0, shares[cause], tilts[cause], row);
      Kernels.multiply(row, total, row);
    }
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
