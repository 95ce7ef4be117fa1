package org.graunt.statespace.auto.internal.prior;

import java.util.Optional;
import java.util.Set;
import org.graunt.api.plugin.ByAge;

/**
 * The priors, and the user's options.
 *
 * @param longTermRate the yearly fall that the forecast eases into, in place of the estimated one
 * @param shockYears the calendar years of shocks, in place of those that would be found
 */
public record Beliefs(
    Priors priors,
    Optional<ByAge> longTermRate,
    Optional<Set<Integer>> shockYears,
    boolean futureShocks,
    boolean share) {
  /** The learnt priors, and no option. */
  public static final Beliefs STANDARD = of(Priors.LEARNT);

  public static Beliefs of(Priors priors) {
    return new Beliefs(priors, Optional.empty(), Optional.empty(), false, false);
  }
}
