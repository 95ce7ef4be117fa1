package org.graunt.leecarter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.core.forecast.Arima;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.CauseFit;
import org.graunt.leecarter.internal.cause.Gaps;
import org.graunt.leecarter.internal.cause.ParameterRows;
import org.graunt.leecarter.internal.cause.Scaling;
import org.graunt.leecarter.internal.coherent.CommonFactor;
import org.graunt.numerics.fit.Bilinear;

/**
 * Li and Lee's coherent model, log m = a(x) + B(x)·K(t) + b(x)·k(t), for each cause. A group of
 * strata shares B and K. Each has its own a, b and k, and its k reverts to its mean as an AR(1), so
 * the ratios between the strata settle.
 */
public final class LiLee implements Model {
  /** Which strata share a trend. */
  public enum Across {
    /** All sexes of all populations. */
    ALL,
    /** The sexes of each population. */
    SEXES,
    /** The populations, sex by sex. */
    POPULATIONS
  }

  private final Across across;

  private LiLee(Across across) {
    this.across = across;
  }

  public static LiLee across(Across strata) {
    return new LiLee(strata);
  }

  @Override
  public boolean treatsPopulationsApart() {
    return across == Across.SEXES;
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    Map<Scope, List<Observations>> groups = new LinkedHashMap<>();
    for (Observations data : experience.strata()) {
      groups.computeIfAbsent(groupOf(data.stratum()), group -> new ArrayList<>()).add(data);
    }
    groups.values().forEach(LiLee::check);
    return Fit.join(
        context.map(
            List.copyOf(groups.entrySet()),
            group -> fitGroup(group.getKey(), group.getValue(), context)));
  }

  private Scope groupOf(Stratum stratum) {
    return new Scope(
        across == Across.SEXES ? stratum.population() : Axes.ALL,
        across == Across.POPULATIONS ? stratum.sex().toString() : Axes.ALL,
        Axes.ALL);
  }

  private static void check(List<Observations> group) {
    Observations first = group.get(0);
    if (group.size() == 1) {
      throw new BadInputException(
          "li-lee shares a trend between sexes or populations, and %s has none to share it with."
              .formatted(first.stratum()),
          "Add a sex or a population, change 'across', or choose lee-carter.");
    }
    for (Observations other : group) {
      if (!other.axes().equals(first.axes()) || other.years().last() != first.years().last()) {
        throw new BadInputException(
            "li-lee needs the same age bands, causes and last year, and these differ: %s; and %s."
                .formatted(first, other),
            "Select what they share with data.ages, data.causes and data.years.");
      }
    }
  }

  private static Fit fitGroup(Scope group, List<Observations> strata, FitContext context) {
    Axes axes = strata.get(0).axes();
    List<Coherent> causes =
        context.map(
            IntStream.range(0, axes.causeCount()).boxed().toList(),
            cause ->
                fitCause(
                    new Scope(group.population(), group.sex(), axes.causes().get(cause)),
                    strata.stream().map(data -> Cause.of(data, cause)).toList()));
    Fit members =
        Fit.join(
            IntStream.range(0, strata.size())
                .mapToObj(
                    member ->
                        CauseFit.join(
                            causes.stream()
                                .map(cause -> cause.members.get(member).partOfJointEstimation())
                                .toList()))
                .toList());
    return new Fit(
        members.strata(),
        causes.stream().map(Coherent::estimation).toList(),
        Findings.join(causes.stream().map(Coherent::findings).toList()).and(members.findings()));
  }

  /** One cause in all the strata of a group. */
  private record Coherent(List<CauseFit> members, Fit.Estimation estimation, Findings findings) {
    static Coherent of(
        Scope scope, List<CauseFit> members, double shared, boolean converged, Findings findings) {
      return new Coherent(
          members,
          new Fit.Estimation(
              scope,
              shared + members.stream().mapToDouble(CauseFit::parameters).sum(),
              converged && members.stream().allMatch(CauseFit::converged)),
          findings);
    }
  }

  private static Coherent fitCause(Scope scope, List<Cause> members) {
    List<Cause> trending = members.stream().filter(Cause::hasTrend).toList();
    if (trending.isEmpty()) {
      return Coherent.of(
          scope, members.stream().map(CauseFit::held).toList(), 0, true, Findings.NONE);
    }
    CommonFactor common = CommonFactor.of(scope, trending);
    return Coherent.of(
        scope,
        members.stream()
            .map(
                member ->
                    member.hasTrend()
                        ? Gaps.fit(member, one -> fitMember(one, common))
                        : CauseFit.held(member))
            .toList(),
        common.parameters(),
        common.converged(),
        new ParameterRows(scope)
            .byAge("B", members.get(0).data().axes(), common.loadings())
            .byYear("K", common.index().years().first(), common.index().values())
            .findings());
  }

  private static CauseFit fitMember(Cause cause, CommonFactor common) {
    Bilinear own = common.offsetting(cause).shrunk().poisson(1);
    Scaling scaled = Scaling.unitSum(cause.borrowed(own.b()[0]), own.k()[0]);
    double[] level = cause.completeLevel(own.a());
    Axes axes = cause.data().axes();
    return CauseFit.logLinear(
            cause,
            level,
            List.of(
                new CauseFit.Term(common.index(), cause.completeLoadings(common.loadings())),
                new CauseFit.Term(
                    cause.index("k", scaled.k()).boundTo(Arima.of(1, 0, 0)), scaled.b())),
            CauseFit.Treatment.ofShrinking(cause))
        .estimated(2 * cause.fittedAges().length + cause.fittedYears().length - 2, own.converged())
        .with(
            new ParameterRows(cause.scope())
                .byAge("a", axes, level)
                .byAge("b", axes, scaled.b())
                .byYear("k", cause.data().years().first(), scaled.k())
                .findings());
  }
}
