package org.graunt.statespace.auto;

import org.graunt.api.Experience;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.statespace.auto.internal.counts.Panel;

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
 * correlated between ages and sexes. Each series estimates its own variances. Shock years are found
 * and given no weight. Populations never inform each other.
 */
public final class Auto implements Model {
  private Auto() {}

  /** Returns the model with its standard settings. */
  public static Auto standard() {
    return new Auto();
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    Fit fit = Fit.join(context.map(Panel.of(experience), panel -> PanelFit.fit(panel, context)));
    return new Fit(
        experience.strata().stream().map(data -> fit.get(data.stratum())).toList(),
        fit.estimations(),
        fit.findings());
  }
}
