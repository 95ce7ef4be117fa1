package org.graunt.api.spi;

import java.util.function.BiFunction;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.plugin.Kind;

/** A recipe that turns experience into indices by year and decoders from indices to rates. */
@FunctionalInterface
public interface Model {
  Kind<Model> KIND = new Kind<>("model", Model.class);

  /**
   * Fits every stratum. A model sees them all at once, so that it can share information between
   * them.
   */
  Fit fit(Experience experience, FitContext context);

  /**
   * Returns whether the decoders have a net-rate stage for {@link Scenario.Stage#NET} steps to act
   * on.
   */
  default boolean hasNetRates() {
    return false;
  }

  /**
   * Refuses, before any work starts, data or a number of paths that it cannot serve. A wrapper
   * passes it on.
   */
  default void check(Experience experience, int paths) {}

  /**
   * Returns whether it weighs cells by their deaths or exposures, and so cannot fit rates alone. A
   * wrapper asks the models that it wraps.
   */
  default boolean needsCounts() {
    return true;
  }

  /**
   * Returns whether each population gets the same fit, tables and warnings alone as among others.
   * If so, a cluster may fit them on different machines. A wrapper asks the models that it wraps.
   */
  default boolean treatsPopulationsApart() {
    return false;
  }

  /**
   * Returns whether the model deals with a kind of awkward cause itself, so that a pipeline leaves
   * it in the data. A wrapper says so only if all the models that it wraps do.
   */
  default boolean handles(AwkwardCause kind) {
    return false;
  }

  /**
   * Returns whether it has one future and no chance. No paths are then simulated, so that bounds
   * are empty and not of zero width.
   */
  default boolean isDeterministic() {
    return false;
  }

  /** Returns a model that fits one stratum at a time, in parallel. */
  static Model perStratum(BiFunction<Observations, FitContext, Fit> fitOne) {
    return new Model() {
      @Override
      public Fit fit(Experience experience, FitContext context) {
        return Fit.join(context.map(experience.strata(), data -> fitOne.apply(data, context)));
      }

      @Override
      public boolean treatsPopulationsApart() {
        return true;
      }
    };
  }
}
