package org.graunt.numerics.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.numerics.matrix.SymmetricMatrix;

/**
 * A generalised linear model, assembled one observation at a time. Rows may be sparse, and the
 * information is then only as wide as the widest of them.
 *
 * <pre>{@code
 * Regression line = new Regression(Response.POISSON, 2);
 * for (int x = 0; x < counts.length; x++) {
 *   line.add(counts[x], exposures[x], 1, x);
 * }
 * double[] interceptAndSlope = line.fit().coefficients();
 * }</pre>
 */
public final class Regression implements Likelihood {
  private record Row(double response, double size, int[] positions, double[] values) {
    double predictor(double[] coefficients) {
      double sum = 0;
      for (int i = 0; i < positions.length; i++) {
        sum += values[i] * coefficients[positions[i]];
      }
      return sum;
    }
  }

  private final Response family;
  private final int coefficients;
  private final List<Row> rows = new ArrayList<>();
  private int bandwidth;

  /** Starts a model of so many coefficients, without observations. */
  public Regression(Response family, int coefficients) {
    this.family = family;
    this.coefficients = coefficients;
  }

  /**
   * Adds an observation with one regressor for each coefficient. It is skipped if its response is
   * NaN or its size is not positive.
   */
  public void add(double response, double size, double... regressors) {
    if (regressors.length != coefficients) {
      throw new IllegalArgumentException(
          regressors.length + " regressors for " + coefficients + " coefficients");
    }
    addSparse(response, size, IntStream.range(0, coefficients).toArray(), regressors);
  }

  /** The same for regressors that are 0 except at some positions, which must rise. */
  public void addSparse(double response, double size, int[] positions, double[] regressors) {
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] >= coefficients || positions[i] <= (i == 0 ? -1 : positions[i - 1])) {
        throw new IllegalArgumentException(
            "the positions "
                + Arrays.toString(positions)
                + " must rise, and lie below "
                + coefficients);
      }
    }
    if (size > 0 && !Double.isNaN(response) && positions.length > 0) {
      rows.add(new Row(response, size, positions.clone(), regressors.clone()));
      bandwidth = Math.max(bandwidth, positions[positions.length - 1] - positions[0]);
    }
  }

  /** Fits by plain maximum likelihood. */
  public PenalisedFit.Solution fit() {
    return fit(UnaryOperator.identity());
  }

  /**
   * Fits with settings such as {@code fit -> fit.penalty(p)}. It starts from weighted least squares
   * on the observed predictors.
   */
  public PenalisedFit.Solution fit(UnaryOperator<PenalisedFit> settings) {
    Regression rough = new Regression(Response.NORMAL, coefficients);
    for (Row row : rows) {
      double mean =
          switch (family) {
            case POISSON -> row.response + 0.5;
            case BINOMIAL -> row.size * (row.response + 0.5) / (row.size + 1);
            case NORMAL -> row.response;
          };
      double weight = family.variance(row.size, mean);
      rough.addSparse(weight * family.predictor(row.size, mean), weight, row.positions, row.values);
    }
    double[] start = settings.apply(PenalisedFit.of(rough)).stepFrom(new double[coefficients]);
    return settings.apply(PenalisedFit.of(this)).from(start);
  }

  @Override
  public double deviance(double[] at) {
    double deviance = 0;
    for (Row row : rows) {
      deviance += family.deviance(row.response, row.size, family.mean(row.size, row.predictor(at)));
    }
    return deviance;
  }

  @Override
  public double[] score(double[] at, SymmetricMatrix information) {
    double[] score = new double[coefficients];
    for (Row row : rows) {
      double mean = family.mean(row.size, row.predictor(at));
      for (int i = 0; i < row.positions.length; i++) {
        score[row.positions[i]] += (row.response - mean) * row.values[i];
      }
      information.addOuter(
          row.positions, row.values, row.positions.length, family.variance(row.size, mean));
    }
    return score;
  }

  @Override
  public int bandwidth() {
    return bandwidth;
  }
}
