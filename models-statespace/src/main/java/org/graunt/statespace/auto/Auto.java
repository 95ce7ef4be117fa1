package org.graunt.statespace.auto;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.statespace.auto.internal.fit.GroupFit;
import org.graunt.statespace.auto.internal.prior.Beliefs;

/**
 * The default model. The all-cause log rate, and the log share of each cause, follow
 *
 * <pre>
 * y(x, t)     = level(x, t) + cohort(t − x) + passing(x, t)
 * level(x, t) = level(x, t − 1) + lasting(x) + slope(x, t − 1) + step(x, t)
 * slope(x, t) = φ slope(x, t − 1) + shock(x, t)
 * </pre>
 *
 * <p>with φ = 0.9 for the total and 0.95 for a share, Poisson deaths, and disturbances that are
 * correlated between ages and sexes. Each series estimates its own variances. The excess of a
 * pandemic or a war mostly passes, partly lingers and partly stays. The long-run pace and spread
 * are corrected by what was learnt from many countries. It is immutable, and each setter returns a
 * copy.
 */
public final class Auto implements Model {
  static final double FASTEST = 0.1;

  private final Beliefs beliefs;

  private Auto(Beliefs beliefs) {
    this.beliefs = beliefs;
  }

  /** Returns the model with its standard settings. */
  public static Auto standard() {
    return new Auto(Beliefs.STANDARD);
  }

  /** Sets the yearly fall of all-cause rates, such as 0.015, that the forecast eases into. */
  public Auto longTermRate(ByAge rate) {
    BadInputException.require(
        rate.values().values().stream().allMatch(fall -> Math.abs(fall) <= FASTEST),
        "longTermRate",
        rate,
        "Give a yearly fall between -0.1 and 0.1, such as 0.015 for 1.5%.");
    return new Auto(
        new Beliefs(
            beliefs.priors(),
            Optional.of(rate),
            beliefs.shockYears(),
            beliefs.futureShocks(),
            beliefs.share()));
  }

  /**
   * Names the years of shocks, in place of those that would be found. With none, no year is a
   * shock.
   */
  public Auto shockYears(Collection<Integer> years) {
    return new Auto(
        new Beliefs(
            beliefs.priors(),
            beliefs.longTermRate(),
            Optional.of(Set.copyOf(years)),
            beliefs.futureShocks(),
            beliefs.share()));
  }

  /** Sets whether simulated paths meet new shocks, at the frequency and size of past ones. */
  public Auto futureShocks(boolean added) {
    return new Auto(
        new Beliefs(
            beliefs.priors(),
            beliefs.longTermRate(),
            beliefs.shockYears(),
            added,
            beliefs.share()));
  }

  /**
   * Sets whether the populations inform each other and stay together. By default each is fitted
   * alone.
   */
  public Auto share(boolean shared) {
    return new Auto(
        new Beliefs(
            beliefs.priors(),
            beliefs.longTermRate(),
            beliefs.shockYears(),
            beliefs.futureShocks(),
            shared));
  }

  @Override
  public void check(Experience experience, int paths) {
    GroupFit.check(experience, beliefs);
  }

  @Override
  public boolean handles(AwkwardCause kind) {
    return kind != AwkwardCause.SUPPRESSED;
  }

  @Override
  public boolean treatsPopulationsApart() {
    return !beliefs.share();
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    return GroupFit.fit(experience, beliefs, context);
  }
}
