package org.graunt.core.model;

import static org.graunt.api.BadInputException.require;
import static org.graunt.core.internal.arguments.Limits.MOST_SAMPLES;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;

/**
 * Adds the uncertainty of its parameters to any model, by fitting it again to resampled deaths.
 * Simulated paths are spread over the refits, and each parameter's standard error becomes its
 * standard deviation among them. The central forecast is the model's own.
 *
 * <pre>{@code
 * Model model = Bootstrap.of(LeeCarter.poisson()).samples(1000).method(Bootstrap.Method.RESIDUAL);
 * }</pre>
 */
public final class Bootstrap implements Model {
  private static final int FEWEST_SAMPLES = 2;

  /** Refits are reduced a batch at a time, so that their parameters are never all held. */
  private static final int BATCH = 64;

  /** How deaths are resampled. */
  public enum Method {
    /** Each count is drawn from a Poisson law with the observed count as its mean. */
    SEMIPARAMETRIC,
    /** A cause's deviance residuals are drawn with replacement, which keeps any overdispersion. */
    RESIDUAL
  }

  private final Model model;
  private final int samples;
  private final Method method;

  private Bootstrap(Model model, int samples, Method method) {
    this.model = model;
    this.samples = samples;
    this.method = method;
  }

  /** Returns the semiparametric bootstrap of 500 samples. */
  public static Bootstrap of(Model model) {
    if (model instanceof Bootstrap) {
      throw new BadInputException(
          "a bootstrap cannot wrap a bootstrap.", "Keep one, and raise its samples.");
    }
    return new Bootstrap(model, 500, Method.SEMIPARAMETRIC);
  }

  public Bootstrap samples(int count) {
    require(
        count >= FEWEST_SAMPLES && count <= MOST_SAMPLES,
        "samples",
        count,
        "Choose " + FEWEST_SAMPLES + " to " + MOST_SAMPLES + ".");
    return new Bootstrap(model, count, method);
  }

  /** Returns the model that it wraps. */
  public Model model() {
    return model;
  }

  public int samples() {
    return samples;
  }

  public Bootstrap method(Method chosen) {
    return new Bootstrap(model, samples, chosen);
  }

  @Override
  public boolean hasNetRates() {
    return model.hasNetRates();
  }

  @Override
  public void check(Experience experience, int paths) {
    if (model.isDeterministic()) {
      throw new BadInputException(
          "bootstrap would give intervals to a deterministic model, and they would hold no uncertainty of the trend.",
          "Use that model alone, or bootstrap one with simulated paths.");
    }
    model.check(experience, paths);
  }

  @Override
  public boolean treatsPopulationsApart() {
    return model.treatsPopulationsApart();
  }

  @Override
  public boolean handles(AwkwardCause kind) {
    return model.handles(kind);
  }

  /** Takes unrelated populations one by one, so that a failure in one costs no other a sample. */
  @Override
  public Fit fit(Experience experience, FitContext context) {
    List<Experience> groups =
        treatsPopulationsApart() ? experience.byPopulation() : List.of(experience);
    return Fit.join(
        groups.stream().map(group -> fit(group, context, sample -> Optional.empty())).toList());
  }

  /**
   * Fits populations that belong together, with {@link #refits} that were made elsewhere.
   *
   * @param ready the refit of a sample, by its number; one that is absent is made here
   */
  public Fit fit(Experience experience, FitContext context, IntFunction<Optional<Fit>> ready) {
    Fit original = model.fit(experience, context);
    IntFunction<Fit> refitter = refits(experience, context, () -> original);
    Refits refits = new Refits(experience, original);
    for (int first = 0; first < samples; first += BATCH) {
      context
          .map(
              IntStream.range(first, Math.min(samples, first + BATCH)).boxed().toList(),
              sample ->
                  ready
                      .apply(sample)
                      .map(refits::reduce)
                      .orElseGet(() -> attempt(refitter, sample, refits)))
          .forEach(refits::add);
    }
    return refits.fit();
  }

  private static Refits.Refit attempt(IntFunction<Fit> refitter, int sample, Refits refits) {
    try {
      return refits.reduce(refitter.apply(sample));
    } catch (RuntimeException failure) {
      // The model took the real data, so whatever it throws here is this sample's misfortune.
      return Refits.Refit.failed(failure);
    }
  }

  /** Returns the refit of any sample by its number, from 0. Each can be made on any machine. */
  public IntFunction<Fit> refits(Experience experience, FitContext context) {
    return refits(experience, context, () -> model.fit(experience, context));
  }

  private IntFunction<Fit> refits(
      Experience experience, FitContext context, Supplier<Fit> original) {
    List<Resampler> resamplers = resamplers(experience, original);
    return sample -> {
      FitContext own = context.derive("bootstrap sample " + sample);
      List<Observations> drawn =
          resamplers.stream()
              .map(one -> one.draw(own.random("deaths of " + one.data().stratum())))
              .toList();
      return model.fit(new Experience(drawn, List.of()), own);
    };
  }

  private List<Resampler> resamplers(Experience experience, Supplier<Fit> original) {
    if (method == Method.SEMIPARAMETRIC) {
      return experience.strata().stream().map(Resampler::poisson).toList();
    }
    Fit fit = original.get();
    return experience.strata().stream()
        .map(data -> Resampler.residual(data, fit.get(data.stratum())))
        .toList();
  }
}
