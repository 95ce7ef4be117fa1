package org.graunt.core.valuation;

import java.util.List;
import org.graunt.core.internal.pricing.Future;

/**
 * The biometric part of the life module in Solvency II's standard formula: the rise in the value of
 * the policies that each stress makes dearer, and √(Σ Σ correlation·capital·capital).
 */
final class StandardFormula {
  private static final double MORTALITY_WITH_LONGEVITY = -0.25;
  private static final double MORTALITY_WITH_CATASTROPHE = 0.25;

  /** The mortality, longevity and catastrophe stresses. */
  static final List<Future.Stress> STRESSES =
      List.of(
          (cohort, year, chance) -> 1.15 * chance,
          (cohort, year, chance) -> 0.8 * chance,
          (cohort, year, chance) -> year == 0 ? chance + 0.0015 : chance);

  private StandardFormula() {}

  /** Aggregates the rises in reserve under each of the stresses, in their order. */
  static List<Valuation.Capital> of(double bestEstimate, double[] rises) {
    double mortality = rises[0];
    double longevity = rises[1];
    double catastrophe = rises[2];
    double life =
        Math.sqrt(
            mortality * mortality
                + longevity * longevity
                + catastrophe * catastrophe
                + 2 * MORTALITY_WITH_LONGEVITY * mortality * longevity
                + 2 * MORTALITY_WITH_CATASTROPHE * mortality * catastrophe);
    return List.of(
        new Valuation.Capital("best_estimate", bestEstimate),
        new Valuation.Capital("mortality", mortality),
        new Valuation.Capital("longevity", longevity),
        new Valuation.Capital("catastrophe", catastrophe),
        new Valuation.Capital("life", life));
  }
}
