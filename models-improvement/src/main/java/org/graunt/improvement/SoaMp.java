package org.graunt.improvement;

import java.util.Map;
import org.graunt.api.Experience;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.improvement.internal.scale.Grid;
import org.graunt.improvement.internal.scale.LongTermRates;
import org.graunt.improvement.internal.scale.MpGraduation;

/**
 * The method of the Society of Actuaries' MP scales. It graduates log q over age and year, and
 * leads the improvements of two years before the data end to a long-term rate. It takes all causes
 * together, needs single ages, and is deterministic. The Society has not reviewed it.
 */
public final class SoaMp implements Model {
  private static final String NAME = "soa-mp";

  private final ByAge longTermRate;

  private SoaMp(ByAge longTermRate) {
    this.longTermRate = LongTermRates.checked("longTermRate", longTermRate);
  }

  /** Returns the model with the long-term rates of the scales MP-2020 and MP-2021. */
  public static SoaMp standard() {
    return towards(ByAge.of(Map.of(62, 0.0135, 80, 0.011, 95, 0.004, 115, 0.0)));
  }

  /** Returns the model with other long-term yearly improvements of q. */
  public static SoaMp towards(ByAge longTermRate) {
    return new SoaMp(longTermRate);
  }

  @Override
  public void check(Experience experience, int paths) {
    experience.strata().forEach(data -> Grid.of(NAME, data, MpGraduation.AGES));
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    return Fit.join(
        context.map(
            experience.strata(),
            data -> MpGraduation.fit(Grid.of(NAME, data, MpGraduation.AGES), longTermRate)));
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }
}
