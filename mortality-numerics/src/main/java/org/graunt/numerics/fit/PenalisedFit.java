package org.graunt.numerics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.numerics.matrix.Cholesky;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * Minimises deviance(β) + β′Pβ by {@link Newton}'s method, while β stays orthogonal to some given
 * vectors. It is immutable, and each setter returns a copy.
 *
 * <pre>{@code
 * double[] logRates =
 *     PenalisedFit.of(regression).penalty(Differences.penalty(ages, 2, 100)).from(start).coefficients();
 * }</pre>
 */
public final class PenalisedFit {
  /** A pivot below this share of its diagonal entry is rounding error. */
  private static final double ALIASED = 1e-10;

  /**
   * Where the search ended.
   *
   * @param curvature the information plus P at the start of the last step, unless that was singular
   */
  public record Solution(double[] coefficients, boolean converged, Optional<Cholesky> curvature) {}

  private final Likelihood likelihood;
  private final Optional<SymmetricMatrix> penalty;
  private final List<double[]> constraints;
  private final double tolerance;
  private final int steps;
  private final double damping;

  private PenalisedFit(
      Likelihood likelihood,
      Optional<SymmetricMatrix> penalty,
      List<double[]> constraints,
      double tolerance,
      int steps,
      double damping) {
    this.likelihood = likelihood;
    this.penalty = penalty;
    this.constraints = constraints;
    this.tolerance = tolerance;
    this.steps = steps;
    this.damping = damping;
  }

  /** Returns plain maximum likelihood, with at most 100 steps and a tolerance of 1e-5. */
  public static PenalisedFit of(Likelihood likelihood) {
    return new PenalisedFit(likelihood, Optional.empty(), List.of(), 1e-5, 100, 0);
  }

  /** Sets P. */
  public PenalisedFit penalty(SymmetricMatrix matrix) {
    return new PenalisedFit(
        likelihood, Optional.of(matrix), constraints, tolerance, steps, damping);
  }

  /** Keeps the products of β with these vectors as they are at the start, which is usually 0. */
  public PenalisedFit orthogonalTo(List<double[]> vectors) {
    return new PenalisedFit(
        likelihood,
        penalty,
        vectors.stream().map(Vectors::unit).toList(),
        tolerance,
        steps,
        damping);
  }

  /** Sets the fall in deviance below which a step is the last. */
  public PenalisedFit tolerance(double deviance) {
    return new PenalisedFit(likelihood, penalty, constraints, deviance, steps, damping);
  }

  /** Sets the most steps. */
  public PenalisedFit steps(int most) {
    return new PenalisedFit(likelihood, penalty, constraints, tolerance, most, damping);
  }

  /**
   * Damps steps by Marquardt's method in place of halving them, for information that may be
   * singular or indefinite.
   *
   * @param first the share by which the first step raises the diagonal; at least 1e-9 is used
   */
  public PenalisedFit damped(double first) {
    return new PenalisedFit(
        likelihood, penalty, constraints, tolerance, steps, Math.max(first, Newton.LEAST_DAMPING));
  }

  /**
   * Searches from a start, which is left as it is. A coefficient without information stays there.
   */
  public Solution from(double[] start) {
    Search search = new Search();
    Newton.Result result = Newton.minimise(search, start, tolerance, steps, damping);
    return new Solution(result.point(), result.converged(), search.curvature);
  }

  /** Takes one full step unchecked, which solves a quadratic deviance. Without one it stays put. */
  public double[] stepFrom(double[] start) {
    double[] end = start.clone();
    new Search().step(start, damping).ifPresent(step -> Vectors.addScaled(1, step.change(), end));
    return end;
  }

  /** Counts the directions within the constraints that the information or the penalty determine. */
  public int rank(double[] coefficients) {
    SymmetricMatrix information = penalised(coefficients.length);
    likelihood.score(coefficients, information);
    addConstraints(information);
    return information.factor(ALIASED).rank() - constraints.size();
  }

  private SymmetricMatrix penalised(int size) {
    int bandwidth =
        Math.max(likelihood.bandwidth(), penalty.map(SymmetricMatrix::bandwidth).orElse(0));
    SymmetricMatrix matrix = new SymmetricMatrix(size, constraints.isEmpty() ? bandwidth : size);
    penalty.ifPresent(given -> matrix.addScaled(1, given));
    return matrix;
  }

  /** Adds w·q·qᵀ for each constraint q, which changes no step that meets it. */
  private void addConstraints(SymmetricMatrix information) {
    for (double[] constraint : constraints) {
      double weight = 0;
      int first = constraint.length;
      for (int i = constraint.length - 1; i >= 0; i--) {
        weight += constraint[i] * constraint[i] * information.get(i, i);
        first = constraint[i] == 0 ? first : i;
      }
      information.addOuter(first, Arrays.copyOfRange(constraint, first, constraint.length), weight);
    }
  }

  /** Projects a step onto the constraints, in the metric of the information. */
  private void constrain(double[] change, Cholesky factor) {
    List<double[]> responses = constraints.stream().map(factor::solve).toList();
    SymmetricMatrix system = SymmetricMatrix.dense(responses.size());
    double[] violations = new double[responses.size()];
    for (int i = 0; i < violations.length; i++) {
      violations[i] = Vectors.dot(constraints.get(i), change);
      for (int j = 0; j <= i; j++) {
        system.add(i, j, Vectors.dot(constraints.get(j), responses.get(i)));
      }
    }
    double[] multipliers = system.factor(ALIASED).solve(violations);
    for (int i = 0; i < multipliers.length; i++) {
      Vectors.addScaled(-multipliers[i], responses.get(i), change);
    }
  }

  private final class Search implements Newton.Problem {
    private Optional<Cholesky> curvature = Optional.empty();

    @Override
    public double value(double[] point) {
      return likelihood.deviance(point)
          + (penalty.isEmpty() ? 0 : Vectors.dot(point, penalty.get().times(point)));
    }

    @Override
    public Optional<Newton.Step> step(double[] point, double share) {
      SymmetricMatrix information = penalised(point.length);
      double[] score = likelihood.score(point, information);
      penalty.ifPresent(given -> Vectors.addScaled(-1, given.times(point), score));
      for (int i = 0; i < score.length; i++) {
        information.add(i, i, share * information.get(i, i));
      }
      addConstraints(information);
      for (int i = 0; i < score.length; i++) {
        information.add(i, i, information.get(i, i) == 0 && score[i] == 0 ? 1 : 0);
      }
      curvature = information.factor();
      return curvature.map(
          factor -> {
            double[] change = factor.solve(score);
            if (!constraints.isEmpty()) {
              constrain(change, factor);
            }
            return new Newton.Step(change, Vectors.dot(score, change));
          });
    }

    @Override
    public double[] settle(double[] trial) {
      return likelihood.settle(trial);
    }

    @Override
    public boolean runsAway(double[] point) {
      return likelihood.runsAway(point);
    }
  }
}
