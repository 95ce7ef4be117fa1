package org.graunt.leecarter;

import static org.graunt.api.BadInputException.require;
import static org.graunt.leecarter.internal.Limits.MOST_GROUPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.leecarter.internal.grouped.GroupValidation;
import org.graunt.leecarter.internal.grouped.GroupedFit;
import org.graunt.leecarter.internal.grouped.Grouping;
import org.graunt.leecarter.internal.grouped.Links;
import org.graunt.leecarter.internal.grouped.Selection;
import org.graunt.leecarter.internal.grouped.Series;
import org.graunt.leecarter.internal.grouped.SeriesTable;

/**
 * Piveteau's K-Lee-Carter. Each series of log rates in a population, one for each sex, cause and
 * age, is a + b·kⱼ(t) for one of K trends, and the data decide which.
 *
 * <pre>{@code
 * Model model = KLeeCarter.validated().groups(6).linkAges(5);
 * }</pre>
 */
public final class KLeeCarter implements Model {
  /** The groups that the penalty draws series towards. */
  public enum Prior {
    CAUSE,
    SEX,
    SEX_AND_CAUSE
  }

  private OptionalInt groups = OptionalInt.empty();
  private int starts = 50;
  private int linkedAges = 1;
  private final List<List<Selection>> together = new ArrayList<>();
  private final List<List<Selection>> apart = new ArrayList<>();
  private Optional<Function<List<Series>, int[]>> prior = Optional.empty();
  private OptionalDouble penalty = OptionalDouble.empty();

  private KLeeCarter() {}

  /** Returns the model with its number of groups chosen by validation, and no link or penalty. */
  public static KLeeCarter validated() {
    return new KLeeCarter();
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private KLeeCarter with(Consumer<KLeeCarter> change) {
    KLeeCarter copy = new KLeeCarter();
    copy.groups = groups;
    copy.starts = starts;
    copy.linkedAges = linkedAges;
    copy.together.addAll(together);
    copy.apart.addAll(apart);
    copy.prior = prior;
    copy.penalty = penalty;
    change.accept(copy);
    return copy;
  }

  /** Fixes K, the number of groups. */
  public KLeeCarter groups(int count) {
    require(
        count >= 1 && count <= MOST_GROUPS, "groups", count, "Choose 1 to " + MOST_GROUPS + ".");
    return with(copy -> copy.groups = OptionalInt.of(count));
  }

  /** Sets the number of random starts, 50 by default. */
  public KLeeCarter starts(int count) {
    require(count >= 1, "starts", count, "Choose 1 or more.");
    return with(copy -> copy.starts = count);
  }

  /** Keeps each run of this many ages together, from the youngest, within a sex and cause. */
  public KLeeCarter linkAges(int width) {
    require(width >= 1, "linkAges", width, "Choose 1 or more years of age.");
    return with(copy -> copy.linkedAges = width);
  }

  /** Adds a rule that all these series share one group. */
  public KLeeCarter mustLink(SeriesSet... series) {
    require(series.length > 0, "an entry of mustLink", "empty", "Name some series, or remove it.");
    return with(copy -> copy.together.add(Stream.of(series).map(SeriesSet::selection).toList()));
  }

  /** Adds a rule that these series are all in different groups. Linked series count as one. */
  public KLeeCarter cannotLink(SeriesSet... series) {
    require(
        series.length > 0, "an entry of cannotLink", "empty", "Name some series, or remove it.");
    return with(copy -> copy.apart.add(Stream.of(series).map(SeriesSet::selection).toList()));
  }

  /** Draws series towards prior groups, with a penalty chosen by validation unless one is set. */
  public KLeeCarter prior(Prior by) {
    return with(copy -> copy.prior = Optional.of(series -> priorGroups(series, by)));
  }

  /**
   * The same with groups of one's own. A series is in the first that holds it, or with the rest.
   */
  public KLeeCarter prior(List<SeriesSet> priorGroups) {
    List<SeriesSet> sets = List.copyOf(priorGroups);
    return with(copy -> copy.prior = Optional.of(series -> priorGroups(series, sets)));
  }

  /** Fixes λ, the weight of the prior groups, which are the causes unless others are set. */
  public KLeeCarter penalty(double weight) {
    require(weight >= 0 && Double.isFinite(weight), "penalty", weight, "Choose 0 or more.");
    return with(copy -> copy.penalty = OptionalDouble.of(weight));
  }

  private static int[] priorGroups(List<Series> series, Prior by) {
    return Links.numbered(
        series.stream()
            .map(
                one ->
                    List.of(
                        by == Prior.CAUSE ? Axes.ALL : one.sex().toString(),
                        by == Prior.SEX ? Axes.ALL : one.cause().name()))
            .toList());
  }

  private static int[] priorGroups(List<Series> series, List<SeriesSet> sets) {
    int[] priors = new int[series.size()];
    for (int group = sets.size(); group > 0; group--) {
      for (int i : sets.get(group - 1).selection().among(series)) {
        priors[i] = group;
      }
    }
    return priors;
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    return Fit.join(
        context.map(experience.byPopulation(), one -> fit(SeriesTable.of(one), context)));
  }

  private Fit fit(SeriesTable table, FitContext outer) {
    FitContext context = outer.derive("k-lee-carter of " + table.scope().population());
    List<Series> series = table.series();
    int[] priors = prior.map(by -> by.apply(series)).orElse(priorGroups(series, Prior.CAUSE));
    Links links = Links.of(series, linkedAges, together, apart, priors);
    groups.ifPresent(count -> checkRoom(count, links));

    GroupValidation validation = new GroupValidation(series, table.years(), links, context);
    int count = groups.orElseGet(() -> validation.chooseGroups(penalty.orElse(0)));
    double weight = penalty.orElseGet(() -> prior.isEmpty() ? 0 : validation.choosePenalty(count));
    Grouping grouping = Grouping.best(table.centred(), links, count, weight, starts, context);

    Findings findings =
        Findings.of(
            Rows.Statistic.table(
                List.of(
                    table.scope().statistic("groups", grouping.trends().length),
                    table.scope().statistic("penalty", weight))));
    if (grouping.trends().length < groups.orElse(0)) {
      findings =
          findings.warn(
              List.of(
                  "%s: the series fill only %s of the %s groups."
                      .formatted(table.scope().population(), grouping.trends().length, count)));
    }
    return new GroupedFit(table, grouping).fit(findings.and(validation.findings()));
  }

  private static void checkRoom(int count, Links links) {
    if (count < links.fewestGroups()) {
      throw new BadInputException(
          "cannotLink keeps %s series apart, and groups is %s."
              .formatted(links.fewestGroups(), count),
          "Raise groups, name fewer series, or join those that may share a group with mustLink.");
    }
    if (count > links.blocks().size()) {
      throw new BadInputException(
          "groups is %s, and there are only %s series to group, counting linked ones once."
              .formatted(count, links.blocks().size()),
          "Lower groups, or leave it out to have it chosen.");
    }
  }
}
