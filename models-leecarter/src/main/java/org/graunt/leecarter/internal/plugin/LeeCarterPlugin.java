package org.graunt.leecarter.internal.plugin;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.leecarter.LeeCarter;
import org.graunt.leecarter.LiLee;
import org.graunt.leecarter.internal.Limits;
import org.graunt.leecarter.internal.cohort.CohortDecoder;
import org.graunt.leecarter.internal.cohort.LogitDecoder;
import org.graunt.leecarter.internal.grouped.GroupValidation;
import org.graunt.leecarter.internal.grouped.GroupedFit;

/** Declares Lee-Carter and its relatives. */
public final class LeeCarterPlugin implements Plugin {
  private static final Option<LeeCarter.Estimator> ESTIMATOR =
      Option.choice(
              "estimator",
              "Poisson maximum likelihood, or least squares on the log rates.",
              LeeCarter.Estimator.class)
          .byDefault(LeeCarter.Estimator.POISSON);
  private static final Option<Integer> RANK =
      Option.whole("rank", "The number of terms b(x)k(t).", 1, Limits.HIGHEST_RANK).byDefault(1);
  private static final Option<LeeCarter.Adjustment> ADJUST =
      Option.choice(
              "adjust",
              "Refits k(t) to each year's deaths or life expectancy.",
              LeeCarter.Adjustment.class)
          .byDefault(LeeCarter.Adjustment.NONE);
  private static final Option<LeeCarter.Normalisation> NORMALISATION =
      Option.choice(
              "normalisation",
              "Reports b(x) with a sum of 1, or k(t) with a slope of -0.2. No rate changes.",
              LeeCarter.Normalisation.class)
          .byDefault(LeeCarter.Normalisation.UNIT_SUM);
  private static final Option<LiLee.Across> ACROSS =
      Option.choice(
              "across",
              "Who shares a trend: everyone, each population's sexes, or each sex's populations.",
              LiLee.Across.class)
          .byDefault(LiLee.Across.ALL);

  @Override
  public List<Extension<?>> extensions() {
    List<Extension<?>> all = new ArrayList<>(List.of(leeCarter()));
    all.addAll(CohortExtensions.all());
    all.add(liLee());
    all.add(KLeeCarterExtension.declaration());
    return List.copyOf(all);
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        CohortDecoder.class,
        CohortDecoder.Effect.class,
        LogitDecoder.class,
        GroupValidation.Trial.class,
        GroupedFit.Member.class);
  }

  private static Extension<Model> liLee() {
    return new Extension<>(
        Model.KIND,
        "li-lee",
        "A trend shared between sexes or populations, and a factor for each that reverts.",
        List.of(ACROSS),
        options -> LiLee.across(options.get(ACROSS)));
  }

  private static Extension<Model> leeCarter() {
    return new Extension<>(
        Model.KIND,
        "lee-carter",
        "Log rates a(x) + b(x)k(t), fitted to each cause.",
        List.of(ESTIMATOR, RANK, ADJUST, NORMALISATION),
        options ->
            LeeCarter.by(options.get(ESTIMATOR))
                .rank(options.get(RANK))
                .adjust(options.get(ADJUST))
                .normalisation(options.get(NORMALISATION)));
  }
}
