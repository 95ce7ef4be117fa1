package org.graunt.leecarter.internal.coherent;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.api.Span;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.Scaling;
import org.graunt.numerics.fit.Bilinear;

/**
 * The B(x)·K(t) that several strata share, by Poisson maximum likelihood with a level of its own
 * for each stratum and age. Unlike a fit to summed counts, it does not mistake a change in the mix
 * of strata, or a gap in one of them, for a trend.
 */
public record CommonFactor(double[] loadings, Index index, int parameters, boolean converged) {
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_ROUNDS = 500;

  /** Alternates between the strata's levels and a Lee-Carter fit to their standardised sum. */
  public static CommonFactor of(Scope scope, List<Cause> members) {
    Span years =
        members.stream()
            .map(member -> member.data().years())
            .max(Comparator.comparingInt(Span::size))
            .orElseThrow();
    List<DeathCounts> counts = members.stream().map(member -> member.counts().shrunk()).toList();
    double[][] trend = new double[counts.get(0).ages()][years.size()];
    for (int round = 1; ; round++) {
      DeathCounts pooled = standardisedSum(counts, trend);
      Bilinear fit = pooled.poisson(1);
      boolean settled = update(trend, fit) < TOLERANCE;
      if (settled || !fit.converged() || round == MOST_ROUNDS) {
        Scaling scaled = Scaling.unitSum(fit.b()[0], fit.k()[0]);
        long free =
            DoubleStream.concat(DoubleStream.of(fit.a()), DoubleStream.of(scaled.k()))
                .filter(Double::isFinite)
                .count();
        return new CommonFactor(
            scaled.b(),
            Index.of(scope, "K", years, scaled.k()),
            (int) free - 2,
            settled && fit.converged());
      }
    }
  }

  /** Sums deaths, and exposures weighted by each stratum's level under the current trend. */
  private static DeathCounts standardisedSum(List<DeathCounts> members, double[][] trend) {
    int years = trend[0].length;
    DeathCounts sum =
        new DeathCounts(new double[trend.length][years], new double[trend.length][years]);
    for (DeathCounts member : members) {
      int late = years - member.years();
      for (int age = 0; age < trend.length; age++) {
        double expected = 0;
        for (int t = 0; t < member.years(); t++) {
          expected += member.exposures()[age][t] * Math.exp(trend[age][late + t]);
        }
        double level = expected > 0 ? member.deathsAtAge(age) / expected : 0;
        for (int t = 0; t < member.years(); t++) {
          sum.deaths()[age][late + t] += member.deaths()[age][t];
          sum.exposures()[age][late + t] += level * member.exposures()[age][t];
        }
      }
    }
    return sum;
  }

  /** Overwrites the trend with a fit's b·k, and returns the largest change. */
  private static double update(double[][] trend, Bilinear fit) {
    double largest = 0;
    for (int age = 0; age < trend.length; age++) {
      for (int t = 0; t < trend[age].length; t++) {
        double value = Double.isNaN(fit.k()[0][t]) ? 0 : fit.b()[0][age] * fit.k()[0][t];
        largest = Math.max(largest, Math.abs(value - trend[age][t]));
        trend[age][t] = value;
      }
    }
    return largest;
  }

  /** Returns a member's counts with the common factor folded into the exposures. */
  public DeathCounts offsetting(Cause member) {
    DeathCounts counts = member.counts().keep(age -> true, t -> true);
    for (int t : member.fittedYears()) {
      double k = index.value(member.data().years().first() + t);
      for (int age = 0; age < counts.ages(); age++) {
        counts.exposures()[age][t] *= Math.exp(loadings[age] * k);
      }
    }
    return counts;
  }
}
