package org.graunt.api.spi;

import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.plugin.Kind;

/**
 * One step of a what-if: a change to projected rates. Scenarios share their draws with the
 * baseline.
 */
@FunctionalInterface
public interface Scenario {
  Kind<Scenario> KIND = new Kind<>("scenario", Scenario.class);

  /** The name of the best estimate: the projection with any assumptions, and no other step. */
  String BASELINE = "baseline";

  /** The name of the projection without the assumptions, where there are some. */
  String UNADJUSTED = "unadjusted";

  /**
   * Starts one block of paths. It is also called once before the model is fitted, so that a cause
   * or an age that the frame lacks is refused early.
   */
  Stepper start(Frame frame, int paths);

  default Stage stage() {
    return Stage.CRUDE;
  }

  /**
   * Returns whether each new rate is a monotone function of the same cell's rate in the same year
   * alone. See {@link Decoder#isMonotone}.
   */
  default boolean isMonotone() {
    return false;
  }

  /**
   * Returns whether the step is worked out on the central path alone. Every simulated path is then
   * multiplied by the factors that it had there, so the uncertainty stays. It holds for a step on
   * crude rates that leaves a rate of 0 as it is.
   */
  default boolean followsCentralPath() {
    return false;
  }

  /** Where a step acts. */
  enum Stage {
    /** On crude rates, after the closure. */
    CRUDE,
    /** On net rates, on the model's own ages. A model without them is refused. */
    NET,
    /** On net rates if the model has them, and on crude rates if not. */
    NET_IF_MODELLED
  }

  /**
   * What a step acts on.
   *
   * @param years the projected years
   * @param observed the rates of the last observed year, on the axes of the blocks; NaN where
   *     missing
   * @param jumpOff the rates that the projection starts from, on the same axes
   */
  record Frame(Stratum stratum, Span years, Rates observed, Rates jumpOff) {
    public Axes axes() {
      return jumpOff.axes();
    }
  }
}
