package org.graunt.closure.denuitgoderniaux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import org.graunt.api.Observations;
import org.graunt.api.spi.Closure;
import org.graunt.testkit.ClosureContract;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class DenuitGoderniauxTest extends ClosureContract {
  @Override
  protected Closure closure() {
    return new DenuitGoderniaux();
  }

  @Test
  void knownParametersAreRecovered() {
    Closure.Closed closed =
        close(age -> -Math.log(1 - Math.exp(-0.0013 * (130 - age) * (130 - age))));
    assertThat(parameter(closed, "c")).isCloseTo(-0.0013, withinPercentage(0.01));
  }

  @Test
  void theFitIsUnweightedLeastSquaresOfLogQ() {
    IntToDoubleFunction rate = age -> 0.15 * Math.exp(0.1 * (age - 90));
    double products = 0;
    double squares = 0;
    for (int age = 80; age <= 94; age++) {
      double z = Math.pow(130 - age, 2);
      products += z * Math.log(1 - Math.exp(-rate.applyAsDouble(age)));
      squares += z * z;
    }
    assertThat(parameter(close(rate), "c")).isCloseTo(products / squares, withinPercentage(1e-3));
  }

  @Test
  void certainDeathAt130IsAFiniteRateWithAWarning() {
    Observations data = Synthetic.standard().exact().strata().get(0);
    Closure.Closed closed = new DenuitGoderniaux().lastAge(130).close(data.rates(2019), data);
    assertThat(closed.rates().total(130 - 60)).isCloseTo(20, withinPercentage(1e-9));
    assertThat(closed.findings().warnings()).first().asString().contains("capped");
  }
}
