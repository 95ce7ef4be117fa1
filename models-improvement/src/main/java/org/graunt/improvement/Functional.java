package org.graunt.improvement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Scope;
import org.graunt.improvement.internal.functional.GroupFit;

/**
 * Hyndman and Ullah's functional model, for each cause. Each year's log rates are smoothed over
 * age, and the scores of the curves' principal components are forecast. In its product-ratio form
 * (Hyndman, Booth and Yasmeen) that is done for a group's geometric mean, and each member's ratio
 * to it reverts. It is immutable, and each setter returns a copy.
 */
public final class Functional implements Model {
  /** The most components. */
  public static final int HIGHEST_ORDER = 12;

  /** Which strata are kept from drifting apart. */
  public enum Coherent {
    /** None: each stratum has Hyndman and Ullah's model alone. */
    NONE,
    /** The sexes of each population. */
    SEXES,
    /** The populations, sex by sex. */
    POPULATIONS,
    /** All sexes of all populations. */
    ALL
  }

  private final Coherent coherent;
  private final int order;
  private final boolean smooth;

  private Functional(Coherent coherent, int order, boolean smooth) {
    this.coherent = coherent;
    this.order = order;
    this.smooth = smooth;
  }

  /** Returns the model with six components of smoothed curves. */
  public static Functional coherent(Coherent strata) {
    return new Functional(strata, 6, true);
  }

  /**
   * Sets the number of components, of the trend and of each ratio. Few ages or years allow fewer.
   */
  public Functional order(int components) {
    BadInputException.require(
        components >= 1 && components <= HIGHEST_ORDER,
        "order",
        components,
        "Choose 1 to " + HIGHEST_ORDER + ".");
    return new Functional(coherent, components, smooth);
  }

  /**
   * Sets whether each year is smoothed over age first. Without that, the model can fit rates alone.
   */
  public Functional smooth(boolean chosen) {
    return new Functional(coherent, order, chosen);
  }

  @Override
  public boolean needsCounts() {
    return smooth;
  }

  @Override
  public boolean treatsPopulationsApart() {
    return coherent == Coherent.NONE || coherent == Coherent.SEXES;
  }

  @Override
  public void check(Experience experience, int paths) {
    for (List<Observations> group : groups(experience).values()) {
      Observations first = group.get(0);
      for (Observations other : group) {
        if (!other.axes().equals(first.axes()) || other.years().last() != first.years().last()) {
          throw new BadInputException(
              "the product-ratio form of functional needs the same age bands, causes and last year, and these differ: %s; and %s."
                  .formatted(first, other),
              "Select what they share with data.ages, data.causes and data.years, or set model.coherent to none.");
        }
      }
    }
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    check(experience, 0);
    return Fit.join(
        context.map(
            List.copyOf(groups(experience).entrySet()),
            group -> {
              List<Observations> members = group.getValue();
              Scope scope =
                  members.size() == 1 ? Scope.of(members.get(0).stratum()) : group.getKey();
              return new GroupFit(scope, members, order, smooth).fit(context);
            }));
  }

  private Map<Scope, List<Observations>> groups(Experience experience) {
    return experience.strata().stream()
        .collect(
            Collectors.groupingBy(
                data -> groupOf(data.stratum()), LinkedHashMap::new, Collectors.toList()));
  }

  private Scope groupOf(Stratum stratum) {
    return switch (coherent) {
      case NONE -> Scope.of(stratum);
      case SEXES -> new Scope(stratum.population(), Axes.ALL, Axes.ALL);
      case POPULATIONS -> new Scope(Axes.ALL, stratum.sex().toString(), Axes.ALL);
      case ALL -> Scope.EVERYTHING;
    };
  }
}
