package org.graunt.core.scenario;

import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Multiplies the odds q(i)/p of some causes by f, where q(i) = n·m(i)/(1 + n·m/2) and p = 1 − Σq.
 *
 * <p>Going to odds and back gives m′(i) = f(i)·m(i)/(1 + n·(M − m)/2), with M = Σf(i)·m(i). From
 * n·m = 2 on, nobody survives the band, so the causes only trade shares: n is cut to 2/m. The open
 * band has no odds, and its rates are scaled.
 */
record Odds(double factor) implements Effect {
  @Override
  public Stepper start(Target target, int paths) {
    return (year, rates) -> {
      double multiple = target.ramped(factor, year);
      if (multiple != 1) {
        double[] before = new double[paths];
        double[] after = new double[paths];
        for (int age : target.ages()) {
          rates.sumCauses(age, before);
          for (int cause : target.causes()) {
            Kernels.affine(0, multiple, rates.row(cause, age), rates.row(cause, age));
          }
          if (!rates.axes().ages().get(age).isOpen()) {
            rates.sumCauses(age, after);
            rebalance(rates, age, before, after);
          }
        }
      }
    };
  }

  private static void rebalance(RateBlock rates, int age, double[] before, double[] after) {
    double width = rates.axes().ages().get(age).width();
    for (int path = 0; path < after.length; path++) {
      double half = Math.min(width / 2, 1 / before[path]);
      after[path] =
          after[path] > 0 ? 1 / (Math.max(0, 1 - half * before[path]) + half * after[path]) : 0;
    }
    for (int cause = 0; cause < rates.axes().causeCount(); cause++) {
      Kernels.multiply(rates.row(cause, age), after, rates.row(cause, age));
    }
  }
}
