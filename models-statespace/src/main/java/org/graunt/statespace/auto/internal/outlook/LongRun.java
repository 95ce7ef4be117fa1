package org.graunt.statespace.auto.internal.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.api.Span;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.prior.Prior;
import org.graunt.statespace.auto.internal.prior.Priors;
import org.graunt.statespace.auto.internal.series.Horizons;
import org.graunt.statespace.auto.internal.series.Layout;
import org.graunt.statespace.auto.internal.series.Series;

/**
 * Corrects the Kalman forecast of all causes by what such forecasts missed in many countries, and
 * then by the user's long-term rate.
 *
 * <p>Mortality near 90 differs little between populations in the long run. So where it is high, for
 * the level at 70 to 84, progress has been faster than a population's own past suggested, and where
 * it is low, slower. A population's own past also overstates how much it differs from others in
 * risk.
 */
public final class LongRun {
  private static final Span ELDERLY = new Span(70, 84);
  private static final Span OLDEST = new Span(85, 94);

  /** The usual mean log rates at those ages. They only centre the regression. */
  private static final double USUAL_ELDERLY = -2.9;

  private static final double USUAL_OLDEST = -1.55;

  /** A larger yearly correction than this comes from faulty data or from no nation at all. */
  private static final double LARGEST = 0.01;

  /** The years over which the part that depends on the level dies away, as the level changes. */
  private static final double REACH = 40;

  /** No population's spread is more than this times the usual. */
  private static final double WIDEST = 2;

  private static final int FULLY_POOLED = 10;

  /** No record tests a longer forecast, so the correction of the spread goes no further. */
  private static final int LONGEST_TESTED = 30;

  private final Series total;
  private final Beliefs beliefs;
  private final double steady;
  private final double waning;

  public LongRun(Series total, Beliefs beliefs) {
    this.total = total;
    this.beliefs = beliefs;
    Priors priors = beliefs.priors();
    double byLevel =
        priors.get(Prior.PACE_BY_ELDERLY)
                * (total.meanLogValue(ELDERLY).orElse(Double.NaN) - USUAL_ELDERLY)
            + priors.get(Prior.PACE_BY_OLDEST)
                * (total.meanLogValue(OLDEST).orElse(Double.NaN) - USUAL_OLDEST);
    this.steady = Double.isNaN(byLevel) ? 0 : priors.get(Prior.PACE);
    this.waning = Double.isNaN(byLevel) ? 0 : Math.max(-LARGEST, Math.min(LARGEST, byLevel));
  }

  /** Returns what is added to the first year's change of log rates under age 80. */
  public double correction() {
    return steady + waning;
  }

  /** Returns a sex's mean yearly change in the long run. */
  public double lastingSlope(int sex) {
    double[] slopes = total.lastingSlopes();
    Arrays.setAll(
        slopes, cell -> chosenSlope(cell).orElse(slopes[cell] + steady * layout().taper(cell)));
    return Vectors.dot(total.weights(sex), slopes);
  }

  private Layout layout() {
    return total.system().layout();
  }

  private Optional<Double> chosenSlope(int cell) {
    return beliefs.longTermRate().map(rate -> Math.log1p(-rate.at(layout().age(cell) - 0.5)));
  }

  /** Returns the corrected laws at the {@link Horizons}. */
  public List<Gaussian> correct(List<Gaussian> forecast) {
    double[] weights = total.weights();
    double[] slopes = total.lastingSlopes();
    double tested = Math.sqrt(variance(forecast.get(Horizons.position(LONGEST_TESTED)), weights));
    List<Gaussian> corrected = new ArrayList<>();
    for (int h = 0; h < forecast.size(); h++) {
      Gaussian law = forecast.get(h);
      int ahead = Horizons.get(h);
      double[] mean = new double[slopes.length];
      Arrays.setAll(mean, cell -> law.mean()[cell] + shift(cell, slopes[cell], ahead));
      double own = ahead < LONGEST_TESTED ? Math.sqrt(variance(law, weights)) : tested;
      corrected.add(
          new Gaussian(
              mean,
              rescaled(law.covariance(), weights, spreadFactor(beliefs.priors(), ahead, own))));
    }
    return corrected;
  }

  private double shift(int cell, double lasting, int ahead) {
    double persistence = total.system().persistence();
    double early = (1 - Math.pow(persistence, ahead)) / (1 - persistence);
    double taper = layout().taper(cell);
    return chosenSlope(cell)
        .map(chosen -> taper * correction() * early + (chosen - lasting) * (ahead - early))
        .orElse(taper * (steady * ahead - waning * REACH * Math.expm1(-ahead / REACH)));
  }

  /** Returns the factor on a population's own standard deviation of the mean log rate. */
  public static double spreadFactor(Priors priors, int ahead, double own) {
    double usual =
        priors.get(Prior.SPREAD)
            * Math.pow(Math.min(ahead, LONGEST_TESTED), priors.get(Prior.SPREAD_POWER));
    double pooled =
        Math.min(Math.pow(usual / own, priors.get(Prior.SPREAD_POOLING)), WIDEST * usual / own);
    // Over a few years, a population's own past is the better guide.
    return Math.pow(pooled, Math.pow(Math.min(1.0, (double) ahead / FULLY_POOLED), 2));
  }

  /** Returns the variance of a weighted mean of the cells. */
  public static double variance(Gaussian law, double[] weights) {
    return Vectors.dot(weights, Matrices.times(law.covariance(), weights));
  }

  /** Scales the weighted mean of the cells, and leaves their scatter about it. */
  static double[][] rescaled(double[][] covariance, double[] weights, double factor) {
    double[] withMean = Matrices.times(covariance, weights);
    double change = (factor * factor - 1) / Vectors.dot(weights, withMean);
    return Matrices.tabulate(
        weights.length,
        weights.length,
        (i, j) -> covariance[i][j] + change * withMean[i] * withMean[j]);
  }
}
