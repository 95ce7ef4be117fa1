package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.table.Rows;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Vectors;

/**
 * The correlations between the simulated rates of causes in one year, summed over bands of twenty
 * ages.
 */
final class CauseCorrelations {
  private static final int BAND_WIDTH = 20;

  /** Enough for a standard error of about 0.02. */
  private static final int MOST_PATHS = 2048;

  private final Axes axes;
  private final List<Integer> bands;
  private final double[][][] sums;

  CauseCorrelations(Axes axes, int paths) {
    this.axes = axes;
    this.bands = axes.ages().stream().map(age -> age.first() / BAND_WIDTH).distinct().toList();
    this.sums = new double[bands.size()][axes.causeCount()][Math.min(paths, MOST_PATHS)];
  }

  /** Returns whether a block holds any of the paths that count. */
  boolean wants(int firstPath) {
    return firstPath < sums[0][0].length;
  }

  void add(RateBlock rates, int firstPath) {
    int count = Math.min(rates.paths(), sums[0][0].length - firstPath);
    for (int age = 0; count > 0 && age < axes.ageCount(); age++) {
      double[][] band = sums[bands.indexOf(axes.ages().get(age).first() / BAND_WIDTH)];
      for (int cause = 0; cause < band.length; cause++) {
        Kernels.addScaled(1, rates.row(cause, age), 0, band[cause], firstPath, count);
      }
    }
  }

  /** Returns a row for each pair of causes that both vary. */
  List<Rows.Correlation> rows(Stratum stratum, int year) {
    List<Rows.Correlation> rows = new ArrayList<>();
    for (int band = 0; band < bands.size(); band++) {
      double[][] byCause = sums[band];
      int[] varying =
          IntStream.range(0, byCause.length).filter(cause -> varies(byCause[cause])).toArray();
      String quantity = "rates at ages " + ages(bands.get(band)) + " in " + year;
      double[][] units =
          IntStream.of(varying)
              .mapToObj(cause -> standardised(byCause[cause]))
              .toArray(double[][]::new);
      for (int i = 0; i < varying.length; i++) {
        for (int j = i + 1; j < varying.length; j++) {
          double value = Math.max(-1, Math.min(1, Vectors.dot(units[i], units[j])));
          rows.add(
              new Rows.Correlation(
                  stratum.population(),
                  quantity,
                  label(stratum, varying[i]),
                  label(stratum, varying[j]),
                  value));
        }
      }
    }
    return rows;
  }

  /** Returns the departures from the mean, at length 1. */
  private static double[] standardised(double[] values) {
    double[] departures = new double[values.length];
    double mean = Vectors.sum(values) / values.length;
    Kernels.affine(-mean, 1, values, departures);
    // Scaled first, as the squares of tiny rates would vanish.
    return Vectors.unit(Vectors.scaled(1 / Kernels.largest(departures), departures));
  }

  private static boolean varies(double[] values) {
    return DoubleStream.of(values).anyMatch(value -> value != values[0]);
  }

  private String label(Stratum stratum, int cause) {
    return stratum.sex() + "/" + axes.causes().get(cause);
  }

  private Span ages(int band) {
    List<AgeBand> inside =
        axes.ages().stream().filter(age -> age.first() / BAND_WIDTH == band).toList();
    return new Span(inside.get(0).first(), inside.get(inside.size() - 1).last());
  }
}
