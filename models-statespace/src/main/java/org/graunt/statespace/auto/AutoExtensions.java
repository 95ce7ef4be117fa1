package org.graunt.statespace.auto;

import java.util.List;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.statespace.auto.internal.counts.BirthYears;
import org.graunt.statespace.auto.internal.outlook.AutoDecoder;
import org.graunt.statespace.auto.internal.outlook.Extremes;
import org.graunt.statespace.auto.internal.outlook.LeadForecaster;
import org.graunt.statespace.auto.internal.outlook.SeriesOutlook;
import org.graunt.statespace.auto.internal.outlook.WaveForecaster;

/** Declares the default model. */
public final class AutoExtensions implements Plugin {
  private enum None {
    NONE
  }

  private static final Option<ByAge> LONG_TERM_RATE =
      Option.of(
          "longTermRate",
          "The yearly fall of all-cause rates that the forecast eases into, such as 0.015, or such falls by age. If omitted, it is estimated.",
          ByAge.type(-Auto.FASTEST, Auto.FASTEST));
  private static final Option<List<Integer>> SHOCK_YEARS =
      Option.of(
          "shockYears",
          "The years of pandemics and wars, or none. If omitted, they are found in the data.",
          new OptionType.Either<>(
              new OptionType.Whole(0, 9999).list(),
              new OptionType.Choice<>(None.class).map(none -> List.<Integer>of())));
  private static final Option<Boolean> FUTURE_SHOCKS =
      Option.flag(
              "futureShocks",
              "Whether simulated paths meet new pandemics, at the frequency and size of past shocks.")
          .byDefault(false);
  private static final Option<Boolean> SHARE =
      Option.flag(
              "share",
              "Whether the populations inform each other, and stay together in the long run.")
          .byDefault(false);

  private static Auto create(Options options) {
    Auto auto = Auto.standard().futureShocks(options.get(FUTURE_SHOCKS)).share(options.get(SHARE));
    auto = options.find(LONG_TERM_RATE).map(auto::longTermRate).orElse(auto);
    return options.find(SHOCK_YEARS).map(auto::shockYears).orElse(auto);
  }

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "auto",
            "The default: fading trends and cohort effects for all causes together and for the share of each, with shocks that mostly pass.",
            List.of(LONG_TERM_RATE, SHOCK_YEARS, FUTURE_SHOCKS, SHARE),
            AutoExtensions::create));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        AutoDecoder.class,
        BirthYears.class,
        Extremes.class,
        LeadForecaster.class,
        LeadForecaster.Course.class,
        SeriesOutlook.class,
        WaveForecaster.class);
  }
}
