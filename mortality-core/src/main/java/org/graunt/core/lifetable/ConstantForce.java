package org.graunt.core.lifetable;

import org.graunt.api.spi.LifeTable;
import org.graunt.numerics.kernel.Kernels;

/**
 * A force of mortality that is constant within each band: l(x+n) = l·exp(−n·m) and L = (l −
 * l(x+n))/m.
 */
public final class ConstantForce implements LifeTable {
  public ConstantForce() {}

  @Override
  public void cross(Band band, double[] rates, double[] survival, double[] lived) {
    Kernels.decay(band.ages().width(), rates, survival, lived);
  }
}
