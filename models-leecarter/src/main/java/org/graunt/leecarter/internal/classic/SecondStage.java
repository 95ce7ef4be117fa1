package org.graunt.leecarter.internal.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.core.lifetable.ConstantForce;
import org.graunt.core.lifetable.PeriodTable;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.numerics.fit.Bilinear;

/**
 * Refits the first index, year by year, until the fitted rates give the observed number of deaths
 * or the observed life expectancy.
 *
 * @param unmatchedYears years in which no nearby value of the index does so, and the first estimate
 *     stays
 */
public record SecondStage(Bilinear fit, List<Integer> unmatchedYears) {
  /** The search widens from this change of a log rate, by doubling, to the next. */
  private static final double NEAREST = 0.01;

  private static final double FURTHEST = 6;

  /** One cause among several barely moves life expectancy, so a distant root is an accident. */
  private static final double FURTHEST_BY_CAUSE = 0.7;

  private static final double ACCURACY = 1e-12;
  private static final int MOST_EVALUATIONS = 500;

  public static SecondStage of(Cause cause, Bilinear first, boolean toDeaths) {

    double[][] k = first.k().clone();
    k[0] = k[0].clone();
    List<Integer> unmatched = new ArrayList<>();
    int[] years = cause.fittedYears();
    boolean weak = !toDeaths && cause.data().axes().causeCount() > 1;
    for (int t : years) {
      OptionalDouble shift =
          nearestRoot(
              toDeaths ? excessDeaths(cause, first, t) : excessExpectancy(cause, first, t),
              DoubleStream.of(first.b()[0]).map(Math::abs).max().orElseThrow(),
              weak ? FURTHEST_BY_CAUSE : FURTHEST);
      k[0][t] += shift.orElse(0);
      if (shift.isEmpty()) {
        unmatched.add(cause.data().years().first() + t);
      }
    }
    double mean = IntStream.of(years).mapToDouble(t -> k[0][t]).average().orElseThrow();
    double[] a = new double[cause.ages()];
    Arrays.setAll(a, age -> first.a()[age] + first.b()[0][age] * mean);
    Arrays.setAll(k[0], t -> k[0][t] - mean);
    return new SecondStage(new Bilinear(a, first.b(), k, first.converged()), unmatched);
  }

  private static double rate(Bilinear fit, int age, int t, double shift) {
    return Math.exp(fit.predictor(age, t) + fit.b()[0][age] * shift);
  }

  private static UnivariateFunction excessDeaths(Cause cause, Bilinear fit, int t) {
    return shift -> {
      double excess = -cause.counts().deathsInYear(t);
      for (int age = 0; age < cause.ages(); age++) {
        excess += cause.counts().exposures()[age][t] * rate(fit, age, t, shift);
      }
      return excess;
    };
  }

  /**
   * Compares two all-cause tables that differ in this cause alone. A table of one cause by itself
   * would be ruled by its open band. A missing cell of this cause takes its fitted rate in both.
   */
  private static UnivariateFunction excessExpectancy(Cause cause, Bilinear fit, int t) {
    Observations data = cause.data();
    Rates given = data.rates(data.years().first() + t);
    Axes total = data.axes().withCauses(List.of(Axes.ALL));
    double[] others = new double[cause.ages()];
    double[] totals = new double[cause.ages()];
    for (int age = 0; age < others.length; age++) {
      for (int i = 0; i < data.axes().causeCount(); i++) {
        others[age] += i != cause.position() && given.rate(i, age) > 0 ? given.rate(i, age) : 0;
      }
      double own = given.rate(cause.position(), age);
      totals[age] = others[age] + (Double.isNaN(own) ? rate(fit, age, t, 0) : own);
    }
    PeriodTable observed =
        PeriodTable.of(
            Rates.of(given.year(), total, (all, age) -> totals[age]),
            new ConstantForce(),
            data.stratum().sex());
    return shift ->
        observed
                .withRates(
                    Rates.of(
                        given.year(), total, (all, age) -> others[age] + rate(fit, age, t, shift)))
                .expectancy(0)
            - observed.expectancy(0);
  }

  /** With loadings of both signs there may be two roots, or none. */
  private static OptionalDouble nearestRoot(
      UnivariateFunction excess, double largestLoading, double furthest) {
    double atZero = excess.value(0);
    if (Math.abs(atZero) < ACCURACY) {
      return OptionalDouble.of(0);
    }
    for (double reach = NEAREST; reach < furthest; reach *= 2) {
      for (double end : new double[] {-reach / largestLoading, reach / largestLoading}) {
        if (atZero * excess.value(end) <= 0) {
          return OptionalDouble.of(
              new BrentSolver(ACCURACY)
                  .solve(MOST_EVALUATIONS, excess, Math.min(0, end), Math.max(0, end)));
        }
      }
    }
    return OptionalDouble.empty();
  }
}
