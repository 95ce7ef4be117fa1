package org.graunt.statespace.internal.plugin;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.statespace.StateSpace;
import org.graunt.statespace.internal.Convergence;
import org.graunt.statespace.internal.DriftingTrends;

/** Declares the Poisson state-space model. */
public final class StateSpaceExtensions implements Plugin {
  private static final Option<StateSpace.Filter> FILTER =
      Option.choice(
              "filter",
              "How EM finds the trends. Particles suit small counts only, and collapse on national ones.",
              StateSpace.Filter.class)
          .byDefault(StateSpace.Filter.LAPLACE);
  private static final Option<Integer> PARTICLES =
      Option.whole(
              "particles",
              "The size of the particle filter. Time grows with its square.",
              50,
              20_000)
          .byDefault(500);
  private static final Option<Integer> ITERATIONS =
      Option.whole("iterations", "The most iterations of EM.", 1, 1_000_000).byDefault(2000);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "state-space",
            "Poisson Lee-Carter by cause, with drifts that walk and shocks correlated between causes.",
            List.of(FILTER, PARTICLES, ITERATIONS),
            options ->
                StateSpace.laplace()
                    .filter(options.get(FILTER))
                    .particles(options.get(PARTICLES))
                    .iterations(options.get(ITERATIONS))));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        DriftingTrends.class,
        DriftingTrends.Trend.class,
        DriftingTrends.Component.class,
        Convergence.class);
  }
}
