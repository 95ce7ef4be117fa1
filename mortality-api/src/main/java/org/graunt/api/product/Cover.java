package org.graunt.api.product;

import org.graunt.api.plugin.Kind;

/**
 * A product: it turns a policy's terms into cash flows, for an amount of 1. Premiums, lapses,
 * discounting, simulation and capital are added for it.
 *
 * <pre>{@code
 * Cover decreasingTerm = (terms, flows) -> {
 *   for (int year = 0; year < terms.years(); year++) {
 *     flows.onDeath(year, 1 - (double) year / terms.years());
 *   }
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Cover {
  Kind<Cover> KIND = new Kind<>("product", Cover.class);

  /** States what is paid, and when. Several threads may call it at once. */
  void describe(Terms terms, CashFlows flows);

  /** Returns whether it belongs to the book of annuities, and not to that of death benefits. */
  default boolean isAnnuity() {
    return false;
  }
}
