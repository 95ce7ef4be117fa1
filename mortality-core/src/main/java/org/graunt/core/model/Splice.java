package org.graunt.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.core.internal.splice.LastRates;
import org.graunt.core.internal.splice.SplicedDecoder;

/**
 * Fits a model to some ages only, and fills in the younger and older ones: from an all-cause fit
 * (Ge 2022, §3.4), or with their last observed rates (Lee 2020, §4.2.3). The outer ages keep their
 * last observed cause shares.
 */
public final class Splice implements Model {
  /** Outer bands pool their last years until their shares rest on this many deaths. */
  private static final double DEATHS_FOR_SHARES = 100;

  private final Model model;
  private final Span ages;
  private final Optional<Model> total;

  private Splice(Model model, Span ages, Optional<Model> total) {
    this.model = model;
    this.ages = ages;
    this.total = total;
  }

  /** Fits {@code model} to the bands wholly inside {@code ages}, and holds the others constant. */
  public static Splice constant(Model model, Span ages) {
    return new Splice(model, ages, Optional.empty());
  }

  /** The same, but the other bands follow {@code total}, fitted to all causes and all ages. */
  public static Splice allCause(Model model, Span ages, Model total) {
    return new Splice(model, ages, Optional.of(total));
  }

  @Override
  public boolean hasNetRates() {
    return model.hasNetRates();
  }

  @Override
  public void check(Experience experience, int paths) {
    model.check(inside(experience), paths);
    total.ifPresent(allCause -> allCause.check(experience.allCauses(), paths));
  }

  private Experience inside(Experience experience) {
    try {
      return experience.map(data -> data.ages(ages));
    } catch (BadInputException e) {
      throw e.at("model.ages");
    }
  }

  @Override
  public boolean needsCounts() {
    return model.needsCounts() || total.map(Model::needsCounts).orElse(false);
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    Fit inner = model.fit(inside(experience), context);
    // With one context, resampling models draw matching samples for the two parts.
    Optional<Fit> outer = total.map(allCause -> allCause.fit(experience.allCauses(), context));
    List<StratumFit> strata = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    double held = 0;
    for (Observations data : experience.strata()) {
      LastRates last = LastRates.of(data, ages, total.isPresent() ? DEATHS_FOR_SHARES : 0);
      StratumFit outside =
          outer.map(fit -> fit.get(data.stratum())).orElseGet(() -> heldAt(last, data));
      strata.add(join(inner.get(data.stratum()), outside, last, data));
      warnings.addAll(last.warnings());
      held += last.outerBands() * (data.axes().causeCount() - (total.isPresent() ? 1.0 : 0.0));
    }
    Findings findings = inner.findings().and(outer.map(Splice::marked).orElse(Findings.NONE));
    List<Fit.Estimation> parts = new ArrayList<>(inner.estimations());
    outer.ifPresent(fit -> parts.addAll(fit.estimations()));
    return new Fit(strata, List.of(whole(parts, held, warnings)), findings.warn(warnings));
  }

  private static StratumFit heldAt(LastRates last, Observations data) {
    Observations allCauses = data.allCauses();
    double[] levels = new double[data.axes().ageCount()];
    for (int age = 0; age < levels.length; age++) {
      levels[age] = Math.log(last.totals()[age]);
    }
    return LogLinear.on(allCauses.axes()).level(0, levels).fit(allCauses);
  }

  private static StratumFit join(
      StratumFit inner, StratumFit outer, LastRates last, Observations data) {
    int first = data.axes().ages().indexOf(inner.axes().ages().get(0));
    SplicedDecoder decoder =
        new SplicedDecoder(
            inner.decoder(), outer.decoder(), first, inner.axes().ageCount(), last.shares());
    List<Rates> fitted =
        inner.fitted().stream()
            .filter(rates -> outer.fitted().stream().anyMatch(all -> all.year() == rates.year()))
            .map(rates -> decoder.join(rates, outer.fitted(rates.year()), data.axes()))
            .toList();
    List<StratumFit> samples =
        CompanionFit.samples(inner, outer, (within, without) -> join(within, without, last, data));
    return new StratumFit(data.stratum(), decoder, fitted, samples);
  }

  /** Keeps the all-cause fit's parameters and warnings, told apart from the inner model's. */
  private static Findings marked(Fit outer) {
    return CompanionFit.marked(
        outer.findings(), "outside_", "The all-cause fit for the outer ages: ");
  }

  /** Fitted rates cover all ages, so only the sum of the parts has a likelihood to go with it. */
  private static Fit.Estimation whole(
      List<Fit.Estimation> parts, double heldValues, List<String> warnings) {
    parts.stream()
        .filter(part -> !part.converged())
        .forEach(
            part -> warnings.add(part.scope() + ": this part of the splice did not converge."));
    return new Fit.Estimation(
        Scope.EVERYTHING,
        heldValues + parts.stream().mapToDouble(Fit.Estimation::parameters).sum(),
        parts.stream().allMatch(Fit.Estimation::converged));
  }
}
