package org.graunt.leecarter.internal.plugin;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.Model;
import org.graunt.core.forecast.Arima;
import org.graunt.leecarter.AgePeriodCohort;

/** Declares the presets of the age-period-cohort family. */
final class CohortExtensions {
  private static final int MOST_CLIPPED = 50;
  private static final int MOST_ARIMA_TERMS = 5;

  private static final Option<AgePeriodCohort.Link> LINK =
      Option.choice(
              "link",
              "Models the log rate with Poisson deaths, or the log odds with binomial deaths.",
              AgePeriodCohort.Link.class)
          .byDefault(AgePeriodCohort.Link.LOG);
  private static final Option<Integer> CLIP =
      Option.whole(
              "clip",
              "How many of the oldest and of the youngest cohorts have no weight.",
              0,
              MOST_CLIPPED)
          .byDefault(0);
  private static final Option<Boolean> YOUNG_AGES =
      Option.flag("youngAges", "Adds a third period term for the ages below the mean.")
          .byDefault(false);
  private static final Option<AgePeriodCohort.CohortTrend> COHORT_TREND =
      Option.choice(
              "cohortTrend",
              "Lets the cohort effect have a linear trend, or denies it one for a steadier fit.",
              AgePeriodCohort.CohortTrend.class)
          .byDefault(AgePeriodCohort.CohortTrend.FREE);
  private static final Option<List<Integer>> INTEGRATED = cohortOrder(1, 1, 0);
  private static final Option<List<Integer>> STATIONARY = cohortOrder(2, 0, 0);

  private CohortExtensions() {}

  private static Option<List<Integer>> cohortOrder(int p, int d, int q) {
    return Option.of(
            "cohortOrder",
            "The [p, d, q] of the ARIMA model that forecasts the cohort effect.",
            new OptionType.Whole(0, MOST_ARIMA_TERMS).list())
        .byDefault(List.of(p, d, q));
  }

  static List<Extension<Model>> all() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "apc",
            "An effect of age, of period and of cohort, fitted to each cause.",
            List.of(LINK, CLIP, INTEGRATED),
            options -> withCohort(AgePeriodCohort.apc(), INTEGRATED, options)),
        new Extension<>(
            Model.KIND,
            "cbd",
            "Cairns-Blake-Dowd: a line in age for each year, for older ages.",
            List.of(LINK, CLIP),
            options -> AgePeriodCohort.cbd().link(options.get(LINK)).clip(options.get(CLIP))),
        new Extension<>(
            Model.KIND,
            "m7",
            "A parabola in age for each year and a cohort effect, for older ages.",
            List.of(LINK, CLIP, STATIONARY),
            options -> withCohort(AgePeriodCohort.m7(), STATIONARY, options)),
        new Extension<>(
            Model.KIND,
            "plat",
            "A level for each age, a line in age for each year and a cohort effect.",
            List.of(LINK, CLIP, STATIONARY, YOUNG_AGES),
            options ->
                withCohort(
                    options.get(YOUNG_AGES)
                        ? AgePeriodCohort.platWithYoungAges()
                        : AgePeriodCohort.plat(),
                    STATIONARY,
                    options)),
        new Extension<>(
            Model.KIND,
            "renshaw-haberman",
            "Lee-Carter with a cohort effect.",
            List.of(LINK, CLIP, INTEGRATED, COHORT_TREND),
            options ->
                withCohort(AgePeriodCohort.renshawHaberman(), INTEGRATED, options)
                    .cohortTrend(options.get(COHORT_TREND))));
  }

  private static AgePeriodCohort withCohort(
      AgePeriodCohort preset, Option<List<Integer>> cohortOrder, Options options) {
    List<Integer> order = options.get(cohortOrder);
    if (order.size() != 3) {
      throw new BadInputException(
          "cohortOrder cannot be " + order + ".", "Give three numbers, as in [1, 1, 0].");
    }
    return preset
        .link(options.get(LINK))
        .clip(options.get(CLIP))
        .cohortForecaster(Arima.of(order.get(0), order.get(1), order.get(2)));
  }
}
