package org.graunt.core.forecast.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Forecaster;
import org.graunt.core.forecast.Arima;
import org.graunt.core.forecast.LocalTrend;
import org.graunt.core.forecast.RandomWalk;

/** Declares the forecasters. */
public final class ForecasterExtensions implements Plugin {
  private static final Option<Boolean> DRIFT_UNCERTAINTY =
      Option.flag(
              "driftUncertainty", "Whether the error of the estimated drift widens the intervals.")
          .byDefault(true);
  private static final Option<Map<String, Span>> WINDOWS =
      Option.of(
          "windows",
          "For each cause named, the years from which its drift and variance come. The name 'all' stands for the rest.",
          new OptionType.MapOf<>(new OptionType.Range()));
  private static final Option<RandomWalk.Breaks> BREAKS =
      Option.choice(
              "breaks",
              "How changes of drift are found. The last regime's drift goes on.",
              RandomWalk.Breaks.class)
          .byDefault(RandomWalk.Breaks.NONE);
  private static final Option<Integer> MIN_REGIME =
      Option.whole("minRegime", "The fewest yearly steps in a regime between breaks.", 2, 1000)
          .byDefault(RandomWalk.DEFAULT_MIN_REGIME);
  private static final Option<List<Integer>> INTERVENTIONS =
      Option.of(
          "interventions",
          "Years of passing shocks, such as a pandemic, that the model fits but the trend ignores.",
          new OptionType.Whole(0, 9999).list());
  private static final Option<List<Integer>> ORDER =
      Option.of(
          "order",
          "[p, d, q]. If omitted, d is 1 and each index takes the p and q of least AICc.",
          new OptionType.Whole(0, 5).list());

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Forecaster.KIND,
            "random-walk",
            "A random walk with drift, with shocks correlated between indices.",
            List.of(DRIFT_UNCERTAINTY, WINDOWS, BREAKS, MIN_REGIME, INTERVENTIONS),
            ForecasterExtensions::randomWalk),
        new Extension<>(
            Forecaster.KIND,
            "arima",
            "An ARIMA model with drift for each index, by exact likelihood.",
            List.of(ORDER, DRIFT_UNCERTAINTY, INTERVENTIONS),
            options ->
                options
                    .find(ORDER)
                    .map(ForecasterExtensions::arima)
                    .orElseGet(Arima::chosen)
                    .driftUncertainty(options.get(DRIFT_UNCERTAINTY))
                    .interventions(interventions(options))),
        new Extension<>(
            Forecaster.KIND,
            "local-trend",
            "A trend whose level and slope both walk, so that recent years set the drift.",
            List.of(INTERVENTIONS),
            options -> LocalTrend.estimated().interventions(interventions(options))));
  }

  /** The records behind the forecasters' sealed interfaces, with the records nested in them. */
  @Override
  public List<Class<? extends Record>> storedTypes() {
    return Stream.of(RandomWalk.class, Arima.class, LocalTrend.class)
        .flatMap(type -> Stream.of(type.getPermittedSubclasses()))
        .flatMap(type -> Stream.of(type.getNestMembers()))
        .filter(type -> type.isAnnotationPresent(Stored.class))
        .<Class<? extends Record>>map(type -> type.asSubclass(Record.class))
        .toList();
  }

  private static RandomWalk randomWalk(Options options) {
    RandomWalk walk =
        RandomWalk.withDrift()
            .driftUncertainty(options.get(DRIFT_UNCERTAINTY))
            .breaks(options.get(BREAKS))
            .minRegime(options.get(MIN_REGIME))
            .interventions(interventions(options));
    for (Map.Entry<String, Span> window : options.find(WINDOWS).orElse(Map.of()).entrySet()) {
      walk = walk.window(window.getKey(), window.getValue());
    }
    return walk;
  }

  private static Arima arima(List<Integer> order) {
    if (order.size() != 3) {
      throw new BadInputException(
          "the order cannot be " + order + ".", "Give three numbers, as in [1, 1, 0].");
    }
    return Arima.of(order.get(0), order.get(1), order.get(2));
  }

  private static List<Integer> interventions(Options options) {
    return options.find(INTERVENTIONS).orElse(List.of());
  }
}
