package org.graunt.copula.internal.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Rows.Basis;
import org.graunt.copula.Copula;
import org.graunt.copula.Dependence;
import org.graunt.copula.DependenceRange;
import org.graunt.copula.Family;
import org.graunt.copula.internal.CopulaDecoder;
import org.graunt.copula.internal.Law;
import org.graunt.copula.internal.Strength;
import org.graunt.core.Analysis;

/** Declares the model {@code copula} and the analysis {@code dependence}. */
public final class CopulaPlugin implements Plugin {
  /** A moderate dependence that every family can reach. */
  private static final double USUAL_TAU = 0.25;

  /** The range depends on the family, which checks it. */
  private static final OptionType<Double> NUMBER =
      new OptionType.Decimal(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final OptionType<Double> RANK_CORRELATION = new OptionType.Decimal(-1, 1);

  private static final Option<Family> FAMILY =
      Option.choice("family", "The family of the survival copula.", Family.class)
          .byDefault(Family.CLAYTON);
  private static final Option<Double> THETA =
      Option.of("theta", "The family's parameter; for gaussian and t, the correlation.", NUMBER);
  private static final Option<Double> TAU =
      Option.of("tau", "Kendall's tau, in place of theta. With neither, 0.25.", RANK_CORRELATION);
  private static final Option<Basis> BASIS =
      Option.choice("basis", "Whether lives run along cohorts or down each year.", Basis.class)
          .byDefault(Basis.COHORT);
  private static final Option<Copula.History> HISTORY =
      Option.choice(
              "history",
              "Whether cohorts met the first year's rates before the data, or start anew in that year.",
              Copula.History.class)
          .byDefault(Copula.History.STEADY);
  private static final Option<Model> NET =
      Option.nested("net", "The model of the net rates.", Model.KIND, "lee-carter");
  private static final Option<Boolean> SMOOTH =
      Option.flag("smooth", "Smooths crude survival by cause over age first.").byDefault(false);
  private static final Option<Double> DEGREES =
      Option.decimal("degreesOfFreedom", "For the family t, where it is otherwise 4.", 2, 100);
  private static final Option<Map<String, Double>> THETA_BY_CAUSE =
      Option.of(
          "thetaByCause",
          "For gaussian and t: causes with a theta of their own. A pair has their geometric mean.",
          new OptionType.MapOf<>(NUMBER));

  private static final Option<List<String>> MEMBERS =
      Option.of("causes", "The causes in the group.", new OptionType.Text().list()).required();
  private static final Option<Double> GROUP_THETA =
      Option.of("theta", "The parameter within the group, at least the overall one.", NUMBER);
  private static final Option<Double> GROUP_TAU =
      Option.of("tau", "Kendall's tau within the group, in place of theta.", RANK_CORRELATION);
  private static final Option<List<Options>> GROUPS =
      Option.of(
          "groups",
          "Causes that are tied more closely than the rest, in a nested Archimedean copula.",
          new OptionType.Group(List.of(MEMBERS, GROUP_THETA, GROUP_TAU)).list());

  private static final Option<List<Double>> THETAS =
      Option.of("theta", "The values of theta to run.", NUMBER.list());
  private static final Option<List<Double>> TAUS =
      Option.of("tau", "The values of Kendall's tau to run instead.", RANK_CORRELATION.list());
  private static final Option<Integer> PATHS =
      Option.whole("paths", "The paths of each run, if not the study's.", 0, Integer.MAX_VALUE);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "copula",
            "Dependent causes: projects their net rates under a survival copula.",
            List.of(
                FAMILY, THETA, TAU, BASIS, HISTORY, NET, GROUPS, THETA_BY_CAUSE, DEGREES, SMOOTH),
            CopulaPlugin::copula),
        new Extension<>(
            Analysis.KIND,
            "dependence",
            "Shows life expectancy and each scenario's gain over a range of the copula's theta.",
            List.of(THETAS, TAUS, PATHS),
            CopulaPlugin::range));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(CopulaDecoder.class, Law.class, Law.Group.class);
  }

  private static Copula copula(Options options) {
    Family family = options.get(FAMILY);
    Dependence dependence =
        Dependence.of(
            family,
            theta(family, options, THETA, TAU).orElseGet(() -> Strength.theta(family, USUAL_TAU)));
    for (Options group : options.find(GROUPS).orElse(List.of())) {
      double theta =
          theta(family, group, GROUP_THETA, GROUP_TAU).orElseGet(() -> group.get(GROUP_THETA));
      dependence = dependence.group(theta, group.get(MEMBERS).toArray(String[]::new));
    }
    for (Map.Entry<String, Double> own : options.find(THETA_BY_CAUSE).orElse(Map.of()).entrySet()) {
      dependence = dependence.cause(own.getKey(), own.getValue());
    }
    dependence = options.find(DEGREES).map(dependence::degreesOfFreedom).orElse(dependence);
    return Copula.of(dependence, options.get(NET))
        .basis(options.get(BASIS))
        .history(options.get(HISTORY))
        .smooth(options.get(SMOOTH));
  }

  private static DependenceRange range(Options options) {
    requireOneAtMost(options, THETAS, TAUS);
    DependenceRange range =
        options
            .find(TAUS)
            .map(DependenceRange::ofTau)
            .orElseGet(() -> DependenceRange.ofTheta(options.get(THETAS)));
    return options.find(PATHS).map(range::paths).orElse(range);
  }

  private static Optional<Double> theta(
      Family family, Options options, Option<Double> theta, Option<Double> tau) {
    requireOneAtMost(options, theta, tau);
    return options.find(theta).or(() -> options.find(tau).map(t -> Strength.theta(family, t)));
  }

  private static void requireOneAtMost(Options options, Option<?> theta, Option<?> tau) {
    if (options.find(theta).isPresent() && options.find(tau).isPresent()) {
      throw new BadInputException(
          "both theta and tau are given, and each fixes the other.", "Remove one of them.");
    }
  }
}
