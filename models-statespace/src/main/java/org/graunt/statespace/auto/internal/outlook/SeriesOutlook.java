package org.graunt.statespace.auto.internal.outlook;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Index;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.series.Horizons;
import org.graunt.statespace.auto.internal.series.Series;

/**
 * The forecast of one series and sex, carried by three indices. The lead index is the mean change
 * over ages. Two more give each band the rest of its variance, as a wave that turns once across the
 * ages of death, and so leaves the mean nearly alone.
 *
 * @param profile the log value by age, before any change
 * @param intercepts by horizon and band, the change if the lead index is zero
 * @param loadings by horizon and band, the regression of the change on the lead index
 * @param rests by horizon and band, the standard deviation around that regression
 * @param phases by band, the wave's angle in radians
 */
@Stored("auto-outlook")
public record SeriesOutlook(
    List<Index> indices,
    double[] profile,
    double[][] intercepts,
    double[][] loadings,
    double[][] rests,
    double[] phases) {
  static final int INDICES = 3;

  /**
   * The largest standard deviation of a forecast log value, a factor of 7 at 95%. Shares are scaled
   * to add up to 1, so a rare cause with a wider one would crowd out all others on its highest
   * paths.
   */
  private static final double WIDEST = 1;

  /** A year's log value by age: constant + lead × index 0 + cosine × index 1 + sine × index 2. */
  record Terms(double[] constant, double[] lead, double[] cosine, double[] sine) {}

  /** Reduces the law of all cells at each horizon to that of one sex. */
  public static SeriesOutlook of(
      List<Index> indices, Series series, List<Gaussian> forecast, int sex, int bands) {
    double[] weights = series.weights(sex);
    int first = sex * bands;
    double[][] intercepts = new double[forecast.size()][bands];
    double[][] loadings = new double[forecast.size()][bands];
    double[][] rests = new double[forecast.size()][bands];
    for (int h = 0; h < forecast.size(); h++) {
      Gaussian law = forecast.get(h);
      double[] withLead = Matrices.times(law.covariance(), weights);
      double leadMean = Vectors.dot(weights, law.mean());
      double leadVariance = Vectors.dot(weights, withLead);
      for (int band = 0; band < bands; band++) {
        int cell = first + band;
        double variance = law.covariance()[cell][cell];
        double narrowing = Math.min(1, WIDEST / Math.sqrt(variance));
        loadings[h][band] = narrowing * withLead[cell] / leadVariance;
        intercepts[h][band] = law.mean()[cell] - loadings[h][band] * leadMean;
        double rest = variance - withLead[cell] * withLead[cell] / leadVariance;
        rests[h][band] = narrowing * Math.sqrt(Math.max(0, rest));
      }
    }
    double[] phases = new double[bands];
    double below = 0;
    for (int band = 0; band < bands; band++) {
      phases[band] = 2 * Math.PI * (below + weights[first + band] / 2);
      below += weights[first + band];
    }
    return new SeriesOutlook(indices, series.profile(sex), intercepts, loadings, rests, phases);
  }

  /** Returns the terms some years ahead, for ages at these positions among the bands. */
  Terms terms(int ahead, double[] positions) {
    double[] constant = toAges(byBand(intercepts, ahead), positions);
    Vectors.addScaled(1, profile, constant);
    double[] rest = byBand(rests, ahead);
    double[] cosine = new double[rest.length];
    double[] sine = new double[rest.length];
    Arrays.setAll(cosine, band -> rest[band] * Math.cos(phases[band]));
    Arrays.setAll(sine, band -> rest[band] * Math.sin(phases[band]));
    return new Terms(
        constant,
        toAges(byBand(loadings, ahead), positions),
        toAges(cosine, positions),
        toAges(sine, positions));
  }

  private double[] byBand(double[][] table, int ahead) {
    return Horizons.interpolate(table, ahead);
  }

  private static double[] toAges(double[] byBand, double[] positions) {
    double[] values = new double[positions.length];
    for (int age = 0; age < values.length; age++) {
      values[age] = AgeGrid.interpolate(byBand, 0, byBand.length, positions[age]);
    }
    return values;
  }
}
