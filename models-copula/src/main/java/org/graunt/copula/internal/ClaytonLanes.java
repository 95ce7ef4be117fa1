package org.graunt.copula.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.graunt.numerics.kernel.Kernels;

/**
 * Clayton's closed form on a block, at one exp for each cause and one log for each band.
 *
 * <p>The state is the weight v(i) = (S/S(i))^θ of each cause, which lies between 0 and 1 at any
 * age. With net rates λ and a band of width n, d(i) = v(i)(e^θnλ(i) − 1) and D = Σd(i). The
 * all-cause rate is log(1 + D)/(θn), the shares are d(i)/D, and v(i) becomes (v(i) + d(i))/(1 + D).
 */
final class ClaytonLanes implements Crossing.Lanes {
  /** A rate is exact to about 1e-16/θ, because e^x − 1 is taken as it is written. */
  static final double SMALLEST_THETA = 1e-4;

  /** Beyond this, D is too near overflow, and the path is worked out in logs. */
  private static final double LARGEST_RISE = 1e250;

  private final double theta;
  private final double[][] rises;
  private final double[] totalRise;
  private final double[] ratePerRise;
  private final double[] shrink;

  ClaytonLanes(double theta, int causes, int paths) {
    this.theta = theta;
    this.rises = new double[causes][paths];
    this.totalRise = new double[paths];
    this.ratePerRise = new double[paths];
    this.shrink = new double[paths];
  }

  @Override
  public int stateRows() {
    return rises.length;
  }

  @Override
  public void load(double[] state, double[][] rows) {
    for (int cause = 0; cause < rises.length; cause++) {
      Arrays.fill(rows[cause], Math.exp(theta * (state[cause] - state[rises.length])));
    }
  }

  @Override
  public void toCrude(double[][] weights, double width, double[][] rates) {
    double exponent = theta * width;
    Arrays.fill(totalRise, 0);
    for (int cause = 0; cause < rates.length; cause++) {
      Kernels.exp(0, exponent, rates[cause], rises[cause]);
      addRise(weights[cause], rises[cause], totalRise);
    }
    Kernels.log1p(totalRise, ratePerRise);
    for (int path = 0; path < totalRise.length; path++) {
      double rise = totalRise[path];
      if (rise < LARGEST_RISE) {
        ratePerRise[path] /= exponent * (rise + Double.MIN_NORMAL);
        shrink[path] = 1 / (1 + rise);
      } else {
        rescale(weights, exponent, rates, path);
      }
    }
    for (int cause = 0; cause < rates.length; cause++) {
      Kernels.multiply(rises[cause], ratePerRise, rates[cause]);
      reweigh(weights[cause], rises[cause], shrink);
    }
  }

  private static void addRise(double[] weight, double[] growthThenRise, double[] total) {
    for (int path = 0; path < total.length; path++) {
      double rise = weight[path] * (growthThenRise[path] - 1);
      growthThenRise[path] = rise;
      total[path] += rise;
    }
  }

  private static void reweigh(double[] weight, double[] rise, double[] factor) {
    for (int path = 0; path < weight.length; path++) {
      weight[path] = (weight[path] + rise[path]) * factor[path];
    }
  }

  /** Redoes one path with every term divided by the largest. */
  private void rescale(double[][] weights, double exponent, double[][] rates, int path) {
    double[] logs = new double[rates.length];
    Arrays.setAll(logs, cause -> Math.log(weights[cause][path]) + exponent * rates[cause][path]);
    double logScale = Math.max(0, DoubleStream.of(logs).max().orElseThrow());
    double unit = Math.exp(-logScale);
    double rise = 0;
    for (int cause = 0; cause < rates.length; cause++) {
      weights[cause][path] *= unit;
      rises[cause][path] = Math.max(0, Math.exp(logs[cause] - logScale) - weights[cause][path]);
      rise += rises[cause][path];
    }
    ratePerRise[path] =
        (logScale + Math.log(unit + rise)) / (exponent * (rise + Double.MIN_NORMAL));
    shrink[path] = 1 / (unit + rise);
  }
}
