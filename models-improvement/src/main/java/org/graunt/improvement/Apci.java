package org.graunt.improvement;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.improvement.internal.scale.ApciFit;
import org.graunt.improvement.internal.scale.Grid;
import org.graunt.improvement.internal.scale.LongTermRates;

/**
 * A penalised age-period-cohort model of improvements that converge to a long-term rate, in the
 * manner of the United Kingdom's CMI. Its numbers are not the CMI's. It takes all causes together,
 * needs single ages, and is deterministic. It is immutable, and each setter returns a copy.
 */
public final class Apci implements Model {
  private static final String NAME = "apci";

  private final ByAge longTermRate;
  private final double smoothing;
  private final double initialAddition;
  private final Map<Integer, Double> weights;

  private Apci(
      ByAge longTermRate, double smoothing, double initialAddition, Map<Integer, Double> weights) {
    this.longTermRate = longTermRate;
    this.smoothing = smoothing;
    this.initialAddition = initialAddition;
    this.weights = weights;
  }

  /**
   * Returns the model with a smoothing of 7 and a long-term yearly fall of log m. One number holds
   * up to age 85 and tapers to 0 at 110. Rates for several ages stand as they are.
   */
  public static Apci towards(ByAge longTermRate) {
    return new Apci(LongTermRates.checked("longTermRate", longTermRate), 7, 0, Map.of());
  }

  /**
   * Sets the common logarithm of the penalty on the period effect. A lower one follows the last
   * years more closely.
   */
  public Apci smoothing(double exponent) {
    BadInputException.require(
        exponent >= 0 && exponent <= 10, "smoothing", exponent, "Choose 0 to 10, such as 7.");
    return new Apci(longTermRate, exponent, initialAddition, weights);
  }

  /** Adds to the improvements from which the projection starts. */
  public Apci initialAddition(double rate) {
    LongTermRates.checked("initialAddition", ByAge.of(rate));
    return new Apci(longTermRate, smoothing, rate, weights);
  }

  /** Gives one calendar year a weight from 0 to 1 in the deviance. */
  public Apci weight(int year, double weight) {
    BadInputException.require(
        weight >= 0 && weight <= 1, "the weight of " + year, weight, "Choose 0 to 1.");
    Map<Integer, Double> more = new TreeMap<>(weights);
    more.put(year, weight);
    return new Apci(longTermRate, smoothing, initialAddition, more);
  }

  @Override
  public void check(Experience experience, int paths) {
    experience.strata().forEach(this::grid);
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    return Fit.join(context.map(experience.strata(), this::fit));
  }

  private Fit fit(Observations data) {
    Fit fit = new ApciFit(grid(data), smoothing, weights).projected(longTermRate, initialAddition);
    List<String> idle =
        weights.keySet().stream()
            .filter(year -> !data.years().contains(year))
            .map(
                year ->
                    "%s: the weight of %s changes nothing, because the data cover %s."
                        .formatted(data.stratum(), year, data.years()))
            .toList();
    return new Fit(fit.strata(), fit.estimations(), fit.findings().warn(idle));
  }

  private Grid grid(Observations data) {
    List<Integer> weightless =
        weights.entrySet().stream()
            .filter(year -> year.getValue() == 0)
            .map(Map.Entry::getKey)
            .toList();
    return Grid.of(NAME, data.excludeYears(weightless), ApciFit.AGES);
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }
}
