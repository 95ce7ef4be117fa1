package org.graunt.improvement.internal.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;
import org.graunt.core.model.LogLinear;
import org.graunt.numerics.matrix.Vectors;

/**
 * The functional model of some strata with the same axes, cause by cause. A lone stratum has no
 * ratio.
 */
public final class GroupFit {
  private static final int FEWEST_YEARS = 3;

  /** One cause: what it adds to the members' decoders, and what there is to tell of it. */
  private record Part(
      Consumer<List<LogLinear>> addition, Fit.Estimation estimation, Findings findings) {}

  private final Scope group;
  private final List<Observations> members;
  private final Axes axes;
  private final Span years;
  private final int order;
  private final Optional<Smoother> smoother;

  public GroupFit(Scope group, List<Observations> members, int order, boolean smooth) {
    this.group = group;
    this.members = members;
    this.axes = members.get(0).axes();
    this.years =
        new Span(
            members.stream().mapToInt(data -> data.years().first()).min().orElseThrow(),
            members.get(0).years().last());
    this.order = order;
    this.smoother = smooth ? Optional.of(new Smoother(axes.ages())) : Optional.empty();
  }

  public Fit fit(FitContext context) {
    members.forEach(DeathCounts::trendingCauses);
    List<Part> parts =
        context.map(IntStream.range(0, axes.causeCount()).boxed().toList(), this::fitCause).stream()
            .flatMap(List::stream)
            .toList();
    List<LogLinear> rates = members.stream().map(data -> LogLinear.on(axes)).toList();
    parts.forEach(part -> part.addition.accept(rates));
    return new Fit(
        IntStream.range(0, members.size())
            .mapToObj(member -> rates.get(member).fit(members.get(member)))
            .toList(),
        parts.stream().map(Part::estimation).toList(),
        Findings.join(parts.stream().map(Part::findings).toList()));
  }

  /**
   * Members share a cause's trend only if it has one in all of them, which a cancer of one sex has
   * not.
   */
  private List<Part> fitCause(int cause) {
    Map<Integer, Curves> trending = new TreeMap<>();
    List<Part> parts = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      Observations data = members.get(member);
      DeathCounts counts = DeathCounts.of(data, cause);
      DeathCounts recorded = counts.recorded();
      if (counts.hasTrend(recorded)) {
        trending.put(
            member,
            smoother
                .map(method -> method.smooth(data.years(), recorded))
                .orElseGet(() -> Curves.observed(data.years(), recorded)));
      } else {
        parts.add(held(member, cause, counts));
      }
    }
    if (parts.isEmpty()) {
      return List.of(
          together(
              new Scope(group.population(), group.sex(), axes.causes().get(cause)),
              cause,
              trending));
    }
    trending.forEach(
        (member, curves) ->
            parts.add(together(scope(member, cause), cause, Map.of(member, curves))));
    return parts;
  }

  private Scope scope(int member, int cause) {
    return Scope.of(members.get(member).stratum(), axes.causes().get(cause));
  }

  private Part together(Scope scope, int cause, Map<Integer, Curves> curves) {
    Curves product = Curves.mean(List.copyOf(curves.values()));
    int count = product.byYear().size();
    if (count < FEWEST_YEARS) {
      throw new BadInputException(
          "%s: functional needs %s years that all who share the trend have, and there are %s."
              .formatted(scope, FEWEST_YEARS, count),
          "Widen data.years, or set model.coherent to none.");
    }
    Components trend = Components.ofTrend(scope, years, product, order);
    Map<Integer, Components> ratios = new TreeMap<>();
    if (curves.size() > 1) {
      curves.forEach(
          (member, own) ->
              ratios.put(
                  member,
                  Components.ofRatio(scope(member, cause), years, own.minus(product), order)));
    }
    List<Findings> findings = new ArrayList<>(List.of(trend.rows(scope, axes, "")));
    ratios.forEach(
        (member, ratio) -> findings.add(ratio.rows(scope(member, cause), axes, "ratio_")));
    // The ratios multiply to 1, so one of them is not free.
    double parameters =
        trend.parameters(count)
            + ratios.values().stream().skip(1).mapToDouble(ratio -> ratio.parameters(count)).sum();
    return new Part(
        rates ->
            curves
                .keySet()
                .forEach(
                    member ->
                        add(
                            rates.get(member),
                            cause,
                            trend,
                            Optional.ofNullable(ratios.get(member)))),
        new Fit.Estimation(scope, parameters, product.converged()),
        Findings.join(findings));
  }

  private static void add(
      LogLinear rates, int cause, Components trend, Optional<Components> ratio) {
    double[] level = trend.mean().clone();
    trend.addTo(rates, cause);
    ratio.ifPresent(
        own -> {
          Vectors.addScaled(1, own.mean(), level);
          own.addTo(rates, cause);
        });
    rates.level(cause, level);
  }

  /** A cause that is seen too seldom for a trend keeps the rates of its last usable years. */
  private Part held(int member, int cause, DeathCounts counts) {
    int[] usable = IntStream.range(0, counts.years()).filter(counts::hasYear).toArray();
    DeathCounts recent =
        counts.keep(age -> true, t -> t >= usable[Math.max(0, usable.length - FEWEST_YEARS)]);
    double[] level =
        IntStream.range(0, counts.ages())
            .mapToDouble(age -> Math.log(recent.meanRate(age)))
            .toArray();
    Scope scope = scope(member, cause);
    boolean absent =
        IntStream.range(0, counts.ages()).allMatch(age -> counts.deathsAtAge(age) == 0);
    return new Part(
        rates -> rates.get(member).level(cause, level),
        new Fit.Estimation(scope, DoubleStream.of(level).filter(Double::isFinite).count(), true),
        Findings.NONE.warn(
            absent
                ? List.of()
                : List.of(
                    scope
                        + ": the cause is seen in too few years for a trend, so it keeps its mean rates of the last three.")));
  }
}
