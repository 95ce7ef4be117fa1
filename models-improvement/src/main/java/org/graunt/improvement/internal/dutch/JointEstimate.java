package org.graunt.improvement.internal.dutch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.numerics.matrix.Cholesky;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * Equations with jointly normal errors, by maximum likelihood. A year enters with the errors that
 * it has. Generalised least squares for the coefficients alternates with a step of the EM algorithm
 * for the covariance.
 */
final class JointEstimate {
  private static final int MOST_ROUNDS = 2000;
  private static final double TOLERANCE = 1e-10;

  /** A pivot below this share of its variance belongs to an error that the others determine. */
  private static final double ALIASED = 1e-10;

  /** Keeps the equation of an index that lies on an exact line in the fit. */
  private static final double LEAST_VARIANCE = 1e-20;

  private final List<Equation> equations;
  private final int[] years;
  private final int[] starts;
  private double[] coefficients;
  private double[][] covariance;
  private boolean converged;

  JointEstimate(List<Equation> equations) {
    this.equations = equations;
    this.years =
        equations.stream()
            .flatMapToInt(equation -> equation.index().years().stream().filter(equation::covers))
            .distinct()
            .sorted()
            .toArray();
    this.starts = new int[equations.size() + 1];
    for (int i = 0; i < equations.size(); i++) {
      starts[i + 1] = starts[i] + equations.get(i).size();
    }
    this.covariance =
        Matrices.tabulate(equations.size(), equations.size(), (i, j) -> i == j ? 1 : 0);
    this.coefficients = leastSquares();
    for (int round = 0; round < MOST_ROUNDS && !converged; round++) {
      double[][] next = expectedCovariance();
      converged = isClose(next);
      covariance = next;
      coefficients = leastSquares();
    }
  }

  private boolean isClose(double[][] next) {
    for (int i = 0; i < next.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (Math.abs(next[i][j] - covariance[i][j])
            > TOLERANCE * Math.sqrt(next[i][i] * next[j][j]) + LEAST_VARIANCE) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] seenIn(int year) {
    return IntStream.range(0, equations.size())
        .filter(i -> equations.get(i).covers(year))
        .toArray();
  }

  private Cholesky covarianceOf(int[] seen) {
    SymmetricMatrix part = SymmetricMatrix.dense(seen.length);
    for (int i = 0; i < seen.length; i++) {
      part.add(i, i, LEAST_VARIANCE + 2 * ALIASED * covariance[seen[i]][seen[i]]);
      for (int j = 0; j <= i; j++) {
        part.add(i, j, covariance[seen[i]][seen[j]]);
      }
    }
    return part.factor(0);
  }

  private double[] leastSquares() {
    int size = starts[equations.size()];
    SymmetricMatrix information = SymmetricMatrix.dense(size);
    double[] score = new double[size];
    for (int year : years) {
      int[] seen = seenIn(year);
      Cholesky errors = covarianceOf(seen);
      double[][] columns = new double[size][seen.length];
      double[] responses = new double[seen.length];
      for (int i = 0; i < seen.length; i++) {
        double[] regressors = equations.get(seen[i]).regressors(year);
        for (int k = 0; k < regressors.length; k++) {
          columns[starts[seen[i]] + k][i] = regressors[k];
        }
        responses[i] = equations.get(seen[i]).response(year);
      }
      double[][] rows =
          Matrices.transpose(Stream.of(columns).map(errors::whiten).toArray(double[][]::new));
      double[] whitened = errors.whiten(responses);
      for (int i = 0; i < rows.length; i++) {
        information.addOuter(0, rows[i], 1);
        Vectors.addScaled(whitened[i], rows[i], score);
      }
    }
    return information.factor(0).solve(score);
  }

  /**
   * Returns the mean over years of the errors' products, with those that a year lacks at their
   * conditional expectation.
   */
  private double[][] expectedCovariance() {
    int size = equations.size();
    double[][] mean = new double[size][size];
    for (int year : years) {
      int[] seen = seenIn(year);
      Cholesky errors = covarianceOf(seen);
      double[] whitened =
          errors.whiten(IntStream.of(seen).mapToDouble(i -> error(i, year)).toArray());
      double[][] loadings = new double[size][];
      double[] expected = new double[size];
      for (int i = 0; i < size; i++) {
        double[] row = covariance[i];
        loadings[i] = errors.whiten(IntStream.of(seen).mapToDouble(j -> row[j]).toArray());
        expected[i] =
            equations.get(i).covers(year) ? error(i, year) : Vectors.dot(loadings[i], whitened);
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          boolean hidden = !equations.get(i).covers(year) && !equations.get(j).covers(year);
          double left = hidden ? covariance[i][j] - Vectors.dot(loadings[i], loadings[j]) : 0;
          mean[i][j] += (expected[i] * expected[j] + left) / years.length;
        }
      }
    }
    return mean;
  }

  private double error(int i, int year) {
    return equations.get(i).response(year) - Vectors.dot(equations.get(i).regressors(year), of(i));
  }

  private double[] of(int i) {
    return Arrays.copyOfRange(coefficients, starts[i], starts[i + 1]);
  }

  List<Equation> equations() {
    return equations;
  }

  double intercept(int i) {
    return equations.get(i).intercept(of(i));
  }

  double slope(int i) {
    return equations.get(i).slope(of(i));
  }

  /** Returns the lower triangular L whose L·Lᵀ is the covariance. */
  double[][] factor() {
    Cholesky all = covarianceOf(IntStream.range(0, equations.size()).toArray());
    return Stream.of(covariance).map(all::whiten).toArray(double[][]::new);
  }

  /** Returns the estimates, the correlations of the errors, and any doubt about them. */
  Findings findings() {
    List<Rows.Parameter> parameters = new ArrayList<>();
    List<Rows.Correlation> correlations = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      Equation equation = equations.get(i);
      Index index = equation.index();
      Scope scope = index.scope();
      parameters.add(
          scope.parameter(
              equation.isTrend() ? "drift" : "constant", index.name(), intercept(i), Double.NaN));
      if (!equation.isTrend()) {
        parameters.add(scope.parameter("ar_1", index.name(), slope(i), Double.NaN));
      }
      parameters.add(
          scope.parameter("volatility", index.name(), Math.sqrt(covariance[i][i]), Double.NaN));
      for (int j = 0; j < i; j++) {
        double correlation = covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]);
        correlations.add(
            new Rows.Correlation(scope.population(), "shocks", label(j), label(i), correlation));
      }
      if (!equation.isTrend() && Math.abs(slope(i)) >= 1) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s has the AR(1) coefficient %.4f, so the population moves ever further from the common trend. Choose other years or another reference, or the model li-lee.",
                index,
                slope(i)));
      }
      if (!converged) {
        warnings.add(
            scope.population()
                + ": the joint estimate of K and kappa did not converge. Do not rely on its forecast.");
      }
    }
    return Findings.of(Rows.Parameter.table(parameters), Rows.Correlation.table(correlations))
        .warn(warnings);
  }

  private String label(int i) {
    Index index = equations.get(i).index();
    return index.scope().sex() + "/" + index.scope().cause() + "/" + index.name();
  }
}
