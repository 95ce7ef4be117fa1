package org.graunt.core.valuation;

import org.graunt.core.internal.pricing.Future;
import org.graunt.core.internal.pricing.RunOff;
import org.graunt.core.internal.simulation.Tails;

/**
 * One scenario of a valuation, while its accounts are entered and its paths played.
 *
 * @param number its position among the scenarios, where the baseline is 0
 * @param centre its central future
 * @param level the share of paths that an interval holds
 */
record Scene(int number, String name, Future centre, RunOff runOff, double level, Tails tails) {
  static Scene of(int number, String name, Future centre, int paths, double level) {
    return new Scene(
        number,
        name,
        centre,
        new RunOff(name, centre, paths),
        level,
        new Tails(Math.max(1, paths), level));
  }
}
