package org.graunt.closure.kannisto.internal;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Closure;
import org.graunt.closure.kannisto.Kannisto;

/** Declares the closure {@code kannisto}. */
public final class KannistoPlugin implements Plugin {
  private static final String SUMMARY =
      "A logistic curve of old-age mortality that levels off at a rate of 1.";
  private static final Option<Kannisto.Estimator> ESTIMATOR =
      Option.choice(
              "estimator",
              "Poisson likelihood, or unweighted least squares of logit m on age.",
              Kannisto.Estimator.class)
          .byDefault(Kannisto.Estimator.POISSON);

  @Override
  public List<Extension<?>> extensions() {
    Extension<Closure> shared = new Kannisto().extension(SUMMARY);
    return List.of(
        new Extension<>(
            Closure.KIND,
            shared.name(),
            SUMMARY,
            Stream.<Option<?>>concat(shared.options().stream(), Stream.of(ESTIMATOR)).toList(),
            options ->
                new Kannisto(options.get(ESTIMATOR)).extension(SUMMARY).factory().apply(options)));
  }
}
