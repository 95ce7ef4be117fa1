package org.graunt.improvement.internal.dutch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.core.model.LogLinear;
import org.graunt.improvement.internal.totals.RecentShares;
import org.graunt.improvement.internal.totals.SharedOut;
import org.graunt.numerics.matrix.Vectors;

/** One sex in all populations: the common trend, and each population's departure from it. */
public final class SexFit {
  private final List<Observations> strata;
  private final Optional<String> reference;
  private final Forecaster dynamics;
  private final Scope shared;
  private final Factor common;

  /** The common index, once for each year in which some of the data end. */
  private final Map<Integer, Index> links = new HashMap<>();

  /** Fits the common trend to the reference, or else to the sum of the strata. */
  public SexFit(
      List<Observations> strata,
      Optional<String> reference,
      Span referenceYears,
      Forecaster dynamics) {
    Observations first = strata.get(0);
    this.strata = strata;
    this.reference = reference;
    this.dynamics = dynamics;
    this.shared = new Scope(reference.orElse(Axes.ALL), first.stratum().sex().toString(), Axes.ALL);
    Observations pooled =
        strata.stream()
            .filter(this::isReference)
            .findFirst()
            .map(Observations::allCauses)
            .orElseGet(() -> sum(strata));
    this.common = Factor.of(pooled.years(referenceYears));
    for (Observations data : strata) {
      links.computeIfAbsent(data.years().last(), last -> trend(shared, last));
    }
  }

  private boolean isReference(Observations data) {
    return reference.filter(data.stratum().population()::equals).isPresent();
  }

  /**
   * A cell counts only if every population has it, so that a change in their mix is not taken for a
   * trend.
   */
  private static Observations sum(List<Observations> strata) {
    List<Observations> totals = strata.stream().map(Observations::allCauses).toList();
    int first = totals.stream().mapToInt(data -> data.years().first()).max().orElseThrow();
    int last = totals.stream().mapToInt(data -> data.years().last()).min().orElseThrow();
    if (last < first) {
      throw new BadInputException(
          "the populations have no year in common, so li-lee-ag cannot sum them.",
          "Name one of them as model.reference.");
    }
    return Observations.of(
            new Stratum("the sum of the populations", totals.get(0).stratum().sex()),
            totals.get(0).axes(),
            new Span(first, last),
            (cause, age, year) ->
                totals.stream().mapToDouble(data -> data.deaths(cause, age, year)).sum(),
            (age, year) -> totals.stream().mapToDouble(data -> data.exposure(age, year)).sum())
        .excludeYears(totals.stream().flatMap(data -> data.excludedYears().stream()).toList());
  }

  /**
   * Returns K up to a year. Its extension counts as observed, except in years that the study
   * excludes.
   */
  private Index trend(Scope scope, int last) {
    Span years =
        new Span(strata.stream().mapToInt(data -> data.years().first()).min().orElseThrow(), last);
    double[] values =
        years.stream()
            .mapToDouble(
                year ->
                    strata.stream().anyMatch(data -> data.excludedYears().contains(year))
                        ? common.at(year)
                        : common.extended(year))
            .toArray();
    return Index.of(scope, JointErrors.TREND, years, values).boundTo(dynamics);
  }

  /** Fits every stratum. */
  public Fit fit(FitContext context) {
    Fit members =
        Fit.join(
            context.map(strata, data -> isReference(data) ? ofReference(data) : ofMember(data)));
    return new Fit(
        members.strata(),
        members.estimations(),
        common
            .rows(shared, strata.get(0).axes(), "A", "B", JointErrors.TREND)
            .and(members.findings()));
  }

  private Index link(Observations data) {
    return Objects.requireNonNull(links.get(data.years().last()));
  }

  private Fit ofReference(Observations data) {
    LogLinear rates =
        LogLinear.on(data.allCauses().axes())
            .level(0, common.level())
            .term(0, link(data), common.loadings());
    return fit(data, rates, common.parameters(), true, Findings.NONE);
  }

  /**
   * A population has a K of its own, because its drift is estimated together with its own κ. It
   * lists the common K too, without a loading, so that all populations are simulated together.
   */
  private Fit ofMember(Observations data) {
    Observations totals = data.allCauses();
    Scope scope = Scope.of(data.stratum());
    Factor own = Factor.of(common.offsetting(totals));
    double[] level = own.level().clone();
    Vectors.addScaled(1, common.level(), level);
    LogLinear rates =
        LogLinear.on(totals.axes())
            .level(0, level)
            .term(0, trend(scope, data.years().last()), common.loadings())
            .term(
                0,
                Index.of(scope, JointErrors.DEPARTURE, own.years(), own.index()).boundTo(dynamics),
                own.loadings());
    if (strata.size() > 1) {
      rates.term(0, link(data), new double[level.length]);
    }
    double share = reference.isPresent() ? 0 : common.parameters() / strata.size();
    return fit(
        data,
        rates,
        own.parameters() + share,
        own.converged(),
        own.rows(scope, totals.axes(), "alpha", "beta", JointErrors.DEPARTURE));
  }

  private Fit fit(
      Observations data, LogLinear rates, double parameters, boolean converged, Findings findings) {
    StratumFit total = rates.fit(data.allCauses());
    RecentShares shares = new RecentShares(data);
    StratumFit byCause =
        data.axes().hasCauses()
            ? new StratumFit(
                data.stratum(),
                new SharedOut(total.decoder(), shares.last()),
                shares.split(total.fitted()))
            : total;
    return new Fit(
        List.of(byCause),
        List.of(
            new Fit.Estimation(
                Scope.of(data.stratum()), parameters, converged && common.converged())),
        findings.warn(shares.warnings("li-lee-ag")));
  }
}
