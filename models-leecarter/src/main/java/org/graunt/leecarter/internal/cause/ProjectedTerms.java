package org.graunt.leecarter.internal.cause;

import java.util.ArrayList;
import java.util.List;

/**
 * The level and terms with which a cause is projected: those of its fit, except at sparse ages that
 * move too fast.
 *
 * <p>Counts that jump between none and a dozen, as where small counts are suppressed, give an age a
 * loading that turns ordinary shocks into rates in the thousands. There the loadings are scaled
 * down, and the level keeps the last fitted rate as it was.
 *
 * @param limited whether any age was slowed
 */
record ProjectedTerms(double[] level, List<CauseFit.Term> terms, boolean limited) {
  /** The most that a sparse age's log rate moves in a year, as a root mean square. */
  static final double FASTEST = 0.1;

  static ProjectedTerms of(CauseFit fit) {
    Cause cause = fit.cause();
    double[] level = fit.level().clone();
    List<CauseFit.Term> terms = new ArrayList<>();
    for (CauseFit.Term term : fit.terms()) {
      terms.add(new CauseFit.Term(term.index(), term.loadings().clone()));
    }
    int[] years = cause.fittedYears();
    boolean limited = false;
    for (int age = 0; age < level.length && !terms.isEmpty(); age++) {
      double pace = cause.counts().isSparse(cause.nearestExposed(age)) ? pace(fit, age, years) : 0;
      if (pace > FASTEST) {
        limited = true;
        level[age] += (1 - FASTEST / pace) * movement(fit, age, years[years.length - 1]);
        for (CauseFit.Term term : terms) {
          term.loadings()[age] *= FASTEST / pace;
        }
      }
    }
    return new ProjectedTerms(level, terms, limited);
  }

  private static double pace(CauseFit fit, int age, int[] years) {
    double squares = 0;
    for (int i = 1; i < years.length; i++) {
      double step = movement(fit, age, years[i]) - movement(fit, age, years[i - 1]);
      squares += step * step / (years[i] - years[i - 1]);
    }
    return Math.sqrt(squares / (years.length - 1));
  }

  private static double movement(CauseFit fit, int age, int t) {
    return CauseFit.Term.sum(fit.terms(), age, fit.cause().data().years().first() + t);
  }
}
