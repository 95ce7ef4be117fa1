package org.graunt.core.analysis.internal;

import java.util.List;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.core.Analysis;
import org.graunt.core.Simulations;

/** Declares the study key {@code simulations}. */
public final class SimulationExtensions implements Plugin {
  /** What can be written. */
  public enum Quantity {
    RATES,
    INDICES
  }

  private static final Option<Quantity> OF =
      Option.choice("of", "Whether to write death rates, or the model's indices.", Quantity.class)
          .byDefault(Quantity.RATES);
  private static final Option<Integer> PATHS =
      Option.whole(
          "paths",
          "How many of the study's paths to write. If omitted, all, unless that is over 20 million rows of rates.",
          1,
          Integer.MAX_VALUE);
  private static final Option<Span> YEARS =
      Option.range("years", "The projected years to write. If omitted, all.");
  private static final Option<Span> AGES =
      Option.range("ages", "The ages whose rates to write. If omitted, all.");
  private static final Option<List<String>> CAUSES =
      Option.of(
          "causes",
          "The causes whose rates to write. If omitted, their sum alone, which is called all.",
          new OptionType.Text().list());

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Analysis.KIND,
            "simulations",
            "Writes the simulated paths themselves, for use in models of your own.",
            List.of(OF, PATHS, YEARS, AGES, CAUSES),
            SimulationExtensions::create));
  }

  private static Simulations create(Options given) {
    Simulations chosen =
        given.get(OF) == Quantity.RATES ? Simulations.ofRates() : Simulations.ofIndices();
    chosen = given.find(PATHS).map(chosen::paths).orElse(chosen);
    chosen = given.find(YEARS).map(chosen::years).orElse(chosen);
    chosen = given.find(AGES).map(chosen::ages).orElse(chosen);
    return given.find(CAUSES).map(chosen::causes).orElse(chosen);
  }
}
