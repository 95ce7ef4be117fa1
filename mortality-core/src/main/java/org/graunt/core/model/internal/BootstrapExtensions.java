package org.graunt.core.model.internal;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.core.internal.arguments.Limits;
import org.graunt.core.model.Bootstrap;

/** Declares the bootstrap. */
public final class BootstrapExtensions implements Plugin {
  private static final Option<Model> MODEL =
      Option.nested("model", "The model that is fitted to each sample.", Model.KIND, "lee-carter");
  private static final Option<Integer> SAMPLES =
      Option.whole("samples", "The number of refits.", 2, Limits.MOST_SAMPLES).byDefault(500);
  private static final Option<Bootstrap.Method> METHOD =
      Option.choice(
              "method",
              "Draws Poisson counts about the observed deaths, or resamples deviance residuals.",
              Bootstrap.Method.class)
          .byDefault(Bootstrap.Method.SEMIPARAMETRIC);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "bootstrap",
            "Adds the uncertainty of another model's parameters to its intervals.",
            List.of(MODEL, SAMPLES, METHOD),
            options ->
                Bootstrap.of(options.get(MODEL))
                    .samples(options.get(SAMPLES))
                    .method(options.get(METHOD))));
  }
}
