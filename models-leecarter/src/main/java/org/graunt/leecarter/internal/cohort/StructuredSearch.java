package org.graunt.leecarter.internal.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.graunt.numerics.fit.Likelihood;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Response;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * Maximises the likelihood of a {@link Predictor} in all its parameters at once, while g stays
 * orthogonal to some given vectors.
 *
 * <p>With free loadings the maximum lies along a curved valley. After each step the other
 * parameters are therefore solved again for the new loadings, which returns to the valley's floor.
 *
 * @param constraints orthonormal vectors
 */
record StructuredSearch(Predictor predictor, List<double[]> constraints) {
  private static final double TOLERANCE = 1e-6;
  private static final double BILINEAR_DAMPING = 1.25e-3;
  private static final int MOST_STEPS = 150;

  /** Parameters with their deviance. */
  record Solution(double[] parameters, double deviance, boolean converged) {}

  /** What a step solves. */
  private enum Mode {
    /** Least squares on the observed predictors, with the loadings held. It needs no start. */
    FIRST,
    /** The likelihood, with the loadings held. */
    LINEAR,
    /** The likelihood, in all parameters. */
    FULL,
    /** Nothing: every cell has unit weight, to count the parameters. */
    COUNT
  }

  /** Completes a vector that holds only loadings to a rough fit. */
  double[] start(double[] loadings) {
    return fitter(Mode.FIRST).stepFrom(loadings);
  }

  /** Iterates from parameters that meet the constraints, and gives up on any that run away. */
  Solution maximise(double[] start, Predicate<double[]> runsAway) {
    Cells cells = new Cells(this, Mode.FULL, runsAway);
    PenalisedFit.Solution found =
        PenalisedFit.of(cells)
            .orthogonalTo(constraints)
            .damped(isBilinear() ? BILINEAR_DAMPING : 0)
            .tolerance(TOLERANCE)
            .steps(MOST_STEPS)
            .from(start);
    return new Solution(
        found.coefficients(), cells.deviance(found.coefficients()), found.converged());
  }

  /**
   * Counts the directions in which the parameters can move the rates within the constraints. Any
   * irregular point has that count, and rounding blurs it less than at the maximum.
   */
  int freeParameters() {
    double[] parameters = new double[predictor.size()];
    Arrays.setAll(parameters, i -> Math.sin((i + 1.0) * (i + 1.0)));
    for (double[] constraint : constraints) {
      Vectors.addScaled(-Vectors.dot(constraint, parameters), constraint, parameters);
    }
    return fitter(Mode.COUNT).rank(parameters);
  }

  private boolean isBilinear() {
    return predictor.freeTerms().length > 0;
  }

  private PenalisedFit fitter(Mode mode) {
    return PenalisedFit.of(new Cells(this, mode, parameters -> false))
        .orthogonalTo(constraints)
        .damped(0);
  }

  private record Cells(StructuredSearch search, Mode mode, Predicate<double[]> absurd)
      implements Likelihood {
    private Response family() {
      return search.predictor.structure().law().family();
    }

    @Override
    public double deviance(double[] parameters) {
      Response family = family();
      double deviance = 0;
      for (Predictor.Cell cell : search.predictor.cells()) {
        double mean = family.mean(cell.size(), search.predictor.value(parameters, cell));
        deviance += family.deviance(cell.deaths(), cell.size(), mean);
      }
      return deviance;
    }

    @Override
    public double[] score(double[] parameters, SymmetricMatrix information) {
      Predictor predictor = search.predictor;
      Response family = family();
      double[] score = new double[parameters.length];
      Predictor.Gradient gradient = predictor.newGradient();
      for (Predictor.Cell cell : predictor.cells()) {
        double value = predictor.value(parameters, cell);
        double mean = mode == Mode.FIRST ? cell.deaths() : family.mean(cell.size(), value);
        double variance = mode == Mode.COUNT ? 1 : family.variance(cell.size(), mean);
        double residual =
            mode == Mode.FIRST
                ? variance * (family.predictor(cell.size(), mean) - value)
                : cell.deaths() - mean;
        predictor.differentiate(
            parameters, cell, mode == Mode.FULL || mode == Mode.COUNT, gradient);
        gradient.addTo(score, residual, information, variance);
        if (mode == Mode.FULL) {
          predictor.addCurvature(cell, residual, information);
        }
      }
      return score;
    }

    @Override
    public double[] settle(double[] trial) {
      return search.isBilinear() ? search.fitter(Mode.LINEAR).stepFrom(trial) : trial;
    }

    @Override
    public boolean runsAway(double[] parameters) {
      return absurd.test(parameters);
    }
  }
}
