package org.graunt.coda.internal.plugin;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.coda.Coda;
import org.graunt.coda.internal.DeathsDecoder;
import org.graunt.coda.internal.IndicatorDecoder;
import org.graunt.coda.internal.Mixture;
import org.graunt.coda.internal.Part;
import org.graunt.coda.internal.ShareDecoder;
import org.graunt.coda.internal.Unshocked;

/** Declares the model {@code coda}. */
public final class CodaPlugin implements Plugin {
  /** What makes up the whole. */
  public enum Basis {
    SHARES,
    DEATHS
  }

  private static final Option<Coda.Trend> TREND =
      Option.choice(
              "trend",
              "Whether all causes share their indices, or each has its own.",
              Coda.Trend.class)
          .byDefault(Coda.Trend.COMMON);
  private static final Option<Integer> RANK =
      Option.whole(
          "rank",
          "The number of terms. Omitted, it is 3, or as many as the data allow if that is fewer.",
          1,
          1000);
  private static final Option<Basis> BASIS =
      Option.choice(
              "basis",
              "The composition: the shares of the causes at each age, or the life table's deaths by age and cause.",
              Basis.class)
          .byDefault(Basis.SHARES);
  private static final Option<Model> TOTAL =
      Option.nested(
          "total",
          "The model of the all-cause rates, which the shares split. The basis deaths does not use it.",
          Model.KIND,
          "lee-carter");
  private static final Option<Coda.Uncertainty> UNCERTAINTY =
      Option.choice(
              "uncertainty",
              "Simulate the total and the shares jointly, or by Ge's indicator, which has random walks of its own in place of the study's forecaster.",
              Coda.Uncertainty.class)
          .byDefault(Coda.Uncertainty.JOINT);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "coda",
            "Forecasts causes as parts of a whole, so that a fall in one moves deaths to the others.",
            List.of(TREND, RANK, BASIS, TOTAL, UNCERTAINTY),
            CodaPlugin::create));
  }

  private static Coda create(Options options) {
    Coda basis =
        options.get(BASIS) == Basis.SHARES ? Coda.shares(options.get(TOTAL)) : Coda.deaths();
    Coda model = basis.trend(options.get(TREND)).uncertainty(options.get(UNCERTAINTY));
    return options.find(RANK).map(model::rank).orElse(model);
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        ShareDecoder.class,
        DeathsDecoder.class,
        IndicatorDecoder.class,
        Mixture.class,
        Part.class,
        Unshocked.class,
        Coda.Explained.class,
        Coda.Transfer.class);
  }
}
