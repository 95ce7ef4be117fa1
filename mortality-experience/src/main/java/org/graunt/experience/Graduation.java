package org.graunt.experience;

import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.numerics.fit.Regression;
import org.graunt.numerics.fit.Response;
import org.graunt.numerics.matrix.Cholesky;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.Differences;

/**
 * A Whittaker-Henderson graduation of the log ratio θ of actual to expected deaths, by Poisson
 * likelihood with a penalty θ′Pθ = λ·Σ(Δ²θ)².
 *
 * <p>λ minimises deviance + θ′Pθ + log|W + P| − log|P|₊, where W holds the fitted deaths. That is
 * restricted maximum likelihood in Laplace's approximation.
 */
public final class Graduation {
  private static final int ORDER = 2;

  /** The search for log₁₀ λ runs from nearly no smoothing to a straight line. */
  private static final int ROUGHEST = -1;

  private static final int SMOOTHEST = 10;

  private final Span ages;
  private final double lambda;
  private final double[] logRatios;
  private final double parameters;
  private final double criterion;

  private Graduation(Span ages, Regression deaths, double logLambda) {
    this.ages = ages;
    this.lambda = Math.pow(10, logLambda);
    SymmetricMatrix penalty = Differences.penalty(ages.size(), ORDER, lambda);
    this.logRatios = deaths.fit(fit -> fit.penalty(penalty).tolerance(1e-9)).coefficients();
    SymmetricMatrix information = new SymmetricMatrix(ages.size(), ORDER);
    deaths.score(logRatios, information);
    Optional<Cholesky> curvature = information.plus(1, penalty).factor();
    this.parameters = curvature.map(it -> it.traceOfSolve(information)).orElse(Double.NaN);
    this.criterion =
        deaths.deviance(logRatios)
            + Vectors.dot(logRatios, penalty.times(logRatios))
            + curvature.map(Cholesky::logDeterminant).orElse(Double.POSITIVE_INFINITY)
            - (ages.size() - ORDER) * Math.log(lambda);
  }

  static Graduation of(SortedMap<Integer, Ratio> byAge) {
    if (byAge.values().stream().filter(age -> age.actual() > 0).count() <= ORDER) {
      throw new BadInputException(
          "there are deaths at fewer than three ages, which is too few to graduate.",
          "Use the method credibility, or add experience.");
    }
    Span ages = new Span(byAge.firstKey(), byAge.lastKey());
    Regression deaths = new Regression(Response.POISSON, ages.size());
    byAge.forEach(
        (age, ratio) ->
            deaths.addSparse(
                ratio.actual(),
                ratio.expected(),
                new int[] {age - ages.first()},
                new double[] {1}));
    DoubleUnaryOperator criterion = logLambda -> new Graduation(ages, deaths, logLambda).criterion;
    // The criterion can have several dips, so a coarse search finds the deepest first.
    int nearest =
        IntStream.rangeClosed(ROUGHEST, SMOOTHEST)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    (Integer logLambda) -> criterion.applyAsDouble(logLambda)))
            .orElseThrow();
    double best =
        new BrentOptimizer(1e-6, 1e-5)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(criterion::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(ROUGHEST, nearest - 1), Math.min(SMOOTHEST, nearest + 1), nearest))
            .getPoint();
    return new Graduation(ages, deaths, best);
  }

  /** Returns the youngest to the oldest age with exposure. */
  public Span ages() {
    return ages;
  }

  public double lambda() {
    return lambda;
  }

  /** Returns the effective number of parameters, which is 2 for a straight line. */
  public double parameters() {
    return parameters;
  }

  /** Returns the smooth ratio of the forces of mortality. Beyond its ages, the nearest holds. */
  public double ratio(int age) {
    return Math.exp(logRatios[Math.max(0, Math.min(age, ages.last()) - ages.first())]);
  }

  /** Returns what the basis's q at an age becomes. */
  public double apply(int age, double q) {
    return -Math.expm1(ratio(age) * Math.log1p(-q));
  }
}
