package org.graunt.statespace.auto.internal.outlook;

import org.apache.commons.math3.special.Erf;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Forecaster;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.prior.Prior;
import org.graunt.statespace.auto.internal.prior.Priors;
import org.graunt.statespace.auto.internal.series.Series;
import org.graunt.statespace.auto.internal.series.Source;
import org.graunt.statespace.auto.internal.series.Variances;

/**
 * How the paths of the all-cause lead index depart from a normal law.
 *
 * @param doubt the standard deviation of the log of a path's own scale, as the variances are
 *     estimates
 * @param skew the part by which rises are larger, and falls smaller
 * @param frequency the chance that a shock starts in a year, or 0 to leave future shocks out
 * @param size the median excess of a shock's first year
 * @param sizeDoubt the standard deviation of the log of that
 * @param decay what is left of an excess after a year
 */
@Stored("auto-extremes")
public record Extremes(
    double doubt, double skew, double frequency, double size, double sizeDoubt, double decay) {
  public static Extremes of(Series total, Beliefs beliefs) {
    Priors priors = beliefs.priors();
    Variances variances = total.system().variances();
    // Over decades the two main sources share the variance about equally.
    double doubt = Math.hypot(variances.doubt(Source.TREND), variances.doubt(Source.LASTING)) / 2;
    return new Extremes(
        doubt,
        priors.get(Prior.SKEW),
        beliefs.futureShocks() ? priors.get(Prior.SHOCK_FREQUENCY) : 0,
        priors.get(Prior.SHOCK_SIZE),
        priors.get(Prior.SHOCK_SIZE_DOUBT),
        priors.get(Prior.SHOCK_DECAY));
  }

  /** Returns the same without future shocks. */
  public Extremes calm() {
    return new Extremes(doubt, skew, 0, size, sizeDoubt, decay);
  }

  /** The scales and the shocks of one block of paths, which all sexes share. */
  final class Block {
    private final Forecaster.Shocks shocks;
    private final double[] scales;
    private final double[] excesses;
    private final double threshold;

    Block(int paths, Forecaster.Shocks shocks) {
      this.shocks = shocks;
      this.scales = new double[paths];
      this.excesses = new double[paths];
      this.threshold = Math.sqrt(2) * Erf.erfcInv(2 * frequency);
      shocks.fill(scales);
      // The mean square of the scales is 1, so the doubt fattens the tails and adds no variance
      // twice.
      Kernels.exp(-doubt * doubt, doubt, scales, scales);
    }

    /** Moves the shocks on by a year. */
    public void advance() {
      if (frequency > 0) {
        double[] onsets = new double[excesses.length];
        double[] sizes = new double[excesses.length];
        shocks.fill(onsets);
        shocks.fill(sizes);
        for (int path = 0; path < excesses.length; path++) {
          excesses[path] =
              decay * excesses[path]
                  + (onsets[path] > threshold ? size * Math.exp(sizeDoubt * sizes[path]) : 0);
        }
      }
    }

    /** Reshapes normal departures from the central path. */
    void reshape(double[] row) {
      for (int path = 0; path < row.length; path++) {
        row[path] = scales[path] * (row[path] + skew * Math.abs(row[path])) + excesses[path];
      }
    }
  }
}
