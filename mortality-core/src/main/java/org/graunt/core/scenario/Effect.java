package org.graunt.core.scenario;

import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;

/** What a step does to the rates that it targets. */
interface Effect {
  Stepper start(Target target, int paths);

  /** See {@link Scenario#isMonotone}. */
  default boolean isMonotone() {
    return false;
  }

  /** See {@link Scenario#followsCentralPath}. */
  default boolean followsCentralPath() {
    return false;
  }
}
