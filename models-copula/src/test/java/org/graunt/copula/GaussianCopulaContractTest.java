package org.graunt.copula;

import org.graunt.api.AgeBand;
import org.graunt.api.spi.Model;
import org.graunt.testkit.ModelContract;
import org.graunt.testkit.Synthetic;

class GaussianCopulaContractTest extends ModelContract {
  @Override
  protected Model model() {
    return Copula.of(Dependence.of(Family.GAUSSIAN, 0.4).cause("cancer", 0.1), Trend.MODEL);
  }

  /** Paths are interpolated in tables. This is 0.1% of the rates. */
  @Override
  protected double pathTolerance() {
    return 3e-6;
  }

  @Override
  protected Synthetic population() {
    return Synthetic.standard().ages(AgeBand.singles(60, 64));
  }
}
