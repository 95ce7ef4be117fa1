package org.graunt.core.backtest.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.core.Analysis;
import org.graunt.core.backtest.Backtest;

/** Declares the backtest as an analysis. */
public final class BacktestExtensions implements Plugin {
  private static final Option<Map<String, Model>> MODELS =
      Option.of(
          "models",
          "The rivals of the study's own model, each under a name of your choice.",
          new OptionType.MapOf<>(new OptionType.Nested<>(Model.KIND, Optional.empty())));
  private static final Option<Integer> HORIZON =
      Option.whole("horizon", "The years forecast from each origin.", 1, 200).byDefault(5);
  private static final Option<Integer> ORIGINS =
      Option.whole(
              "origins",
              "The number of origins. The latest lies one horizon before the data end.",
              1,
              200)
          .byDefault(5);
  private static final Option<Integer> STEP =
      Option.whole("step", "The years from one origin to the next.", 1, 200).byDefault(1);
  private static final Option<Integer> WINDOW =
      Option.whole(
          "window", "The most years that a fit sees. If omitted, all up to its origin.", 5, 1000);
  private static final Option<Integer> PATHS =
      Option.whole("paths", "The simulated paths behind each interval.", 100, 1_000_000)
          .byDefault(1000);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Analysis.KIND,
            "backtest",
            "Ranks the study's model, its rivals and a forecast of no change on years that they did not see.",
            List.of(MODELS, HORIZON, ORIGINS, STEP, WINDOW, PATHS),
            BacktestExtensions::backtest));
  }

  private static Backtest backtest(Options options) {
    Backtest backtest =
        Backtest.rolling()
            .horizon(options.get(HORIZON))
            .origins(options.get(ORIGINS))
            .step(options.get(STEP))
            .paths(options.get(PATHS));
    for (Map.Entry<String, Model> rival : options.find(MODELS).orElse(Map.of()).entrySet()) {
      backtest = backtest.model(rival.getKey(), rival.getValue());
    }
    return options.find(WINDOW).map(backtest::window).orElse(backtest);
  }
}
