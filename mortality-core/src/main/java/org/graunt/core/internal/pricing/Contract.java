package org.graunt.core.internal.pricing;

import org.graunt.api.product.Cover;
import org.graunt.api.product.Terms;
import org.jspecify.annotations.Nullable;

/**
 * All that sets the value of one unit of a policy. Many policies may share one.
 *
 * @param benefit the amount in a unit: 1, or 0 for a policy that has premiums alone
 * @param premium the yearly premium for a unit
 */
public record Contract(
    Cover cover,
    Terms terms,
    Life holder,
    @Nullable Life spouse,
    double lapse,
    double benefit,
    double premium,
    int premiumYears) {}
