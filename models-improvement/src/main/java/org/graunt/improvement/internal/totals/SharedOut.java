package org.graunt.improvement.internal.totals;

import java.util.List;
import org.graunt.api.Axes;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Shares the all-cause rates of another decoder out among the causes, in fixed proportions.
 *
 * @param shares by age and cause
 */
@Stored("shared-out")
public record SharedOut(Decoder total, double[][] shares) implements Decoder {
  @Override
  public List<Index> indices() {
    return total.indices();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    Decoding totals = total.start(paths, onNetRates);
    return (year, indices, rates) -> {
      Axes all = rates.axes().withCauses(List.of(Axes.ALL));
      totals.decode(year, indices, RateBlock.view(all, rates::row));
      spread(shares, rates);
    };
  }

  @Override
  public boolean isMonotone() {
    return total.isMonotone();
  }

  /** Shares out the totals that stand in the rows of the first cause. */
  public static void spread(double[][] shares, RateBlock rates) {
    for (int age = 0; age < shares.length; age++) {
      for (int cause = shares[age].length - 1; cause >= 0; cause--) {
        Kernels.affine(0, shares[age][cause], rates.row(0, age), rates.row(cause, age));
      }
    }
  }
}
