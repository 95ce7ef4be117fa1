package org.graunt.core.internal.simulation;

import java.util.List;
import java.util.function.Predicate;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;

/** The steps of one scenario in one stratum, split by the stage at which they act. */
public record ScenarioSteps(String name, List<Scenario> net, List<Scenario> crude) {
  /** Sorts the steps, and refuses one on net rates if the model has none. */
  public static ScenarioSteps of(String name, List<Scenario> steps, boolean modelHasNetRates) {
    if (!modelHasNetRates && steps.stream().anyMatch(step -> step.stage() == Scenario.Stage.NET)) {
      throw new BadInputException(
              "a step acts on net rates, and the model has none.",
              "Use the model copula, or a step on crude rates such as scale.")
          .at(key(name));
    }
    Predicate<Scenario> onNet = step -> modelHasNetRates && step.stage() != Scenario.Stage.CRUDE;
    return new ScenarioSteps(
        name,
        steps.stream().filter(onNet).toList(),
        steps.stream().filter(onNet.negate()).toList());
  }

  /** Starts every step on the observed rates, so that each can refuse what the data lack. */
  public void check(History history, Settings settings) {
    Observations data = history.data();
    Span years = settings.projectedYears(data);
    Rates last = data.rates(data.years().last());
    start(net, new Scenario.Frame(data.stratum(), years, last, last), 1);
    start(crude, new Scenario.Frame(data.stratum(), years, history.last(), history.last()), 1);
  }

  Stepper start(List<Scenario> steps, Scenario.Frame frame, int paths) {
    try {
      return steps.stream()
          .map(step -> step.start(frame, paths))
          .reduce(Stepper.NONE, Stepper::andThen);
    } catch (BadInputException e) {
      throw e.at(key(name));
    }
  }

  /** The baseline's steps are the assumptions. */
  private static String key(String name) {
    return name.equals(Scenario.BASELINE) ? "assumptions" : "scenarios." + name;
  }
}
