package org.graunt.core.closure;

import java.util.Map;

/**
 * A formula for the all-cause rate at old ages. A {@link LawClosure} does the rest.
 *
 * <p>The fit works on coefficients of the law's own choosing. They should be of the order of 1, and
 * the first should set the level of the curve: where the data are thin, it alone is fitted.
 */
public interface Law {
  /** What a fit minimises. */
  enum Criterion {
    /** The Poisson deviance of the deaths. */
    POISSON,
    /** The unweighted squared errors of log q, where q = 1 − exp(−m). */
    SQUARED_LOG_Q,
    /** The unweighted squared errors of log(m/(1 − m)), for a law whose ceiling is 1. */
    SQUARED_LOGIT_M
  }

  /** The death rate of a single age, given some coefficients. */
  @FunctionalInterface
  interface Formula {
    double rate(double[] coefficients, int age);
  }

  /**
   * Returns the law of a formula. Its parameters are reported as {@code c0}, {@code c1} and so on.
   *
   * @param typical the coefficients of an ordinary human population
   * @param lowest the least value of each, which may be minus infinity
   */
  static Law of(String name, Formula formula, double[] typical, double[] lowest) {
    return new FormulaLaw(name, formula, typical.clone(), lowest.clone());
  }

  /** Returns the name in tables and warnings. */
  String name();

  /** Returns the coefficients of an ordinary human population, from which a fit starts. */
  double[] typical();

  /** Returns the death rate of a single age. */
  double rate(double[] coefficients, int age);

  /** Returns the parameters of the formula as it is published, by name. */
  Map<String, Double> parameters(double[] coefficients);

  /** Returns the least value of the coefficient at a position. */
  default double lowerBound(int position) {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns a rate that the law never exceeds, by default 20. Simulated paths stay under it too.
   */
  default double ceiling() {
    return Tail.HIGHEST_RATE;
  }

  default Criterion criterion() {
    return Criterion.POISSON;
  }
}
