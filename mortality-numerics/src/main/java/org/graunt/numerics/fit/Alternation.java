package org.graunt.numerics.fit;

import java.util.Arrays;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * Fits a + Σ b·k by turns: one small regression in k for each column, then one in a and b for each
 * row. A sweep costs as little as reading the table, where a step in all parameters at once would
 * cost their cube.
 *
 * <p>No step moves a predictor by more than 1. Within that range e^δ − 1 − δ &lt; δ², so every step
 * raises the Poisson likelihood and none has to be checked. Where noise makes the turns converge
 * slowly, small steps are over-relaxed by Young's factor 2/(1 + √(1 − ρ)).
 */
final class Alternation {
  /** The largest change of a predictor in a sweep at which a fit has converged. */
  private static final double TOLERANCE = 1e-9;

  private static final double ALIASED = 1e-10;
  private static final int MOST_SWEEPS = 3000;
  private static final int SWEEPS_PER_ESTIMATE = 6;
  private static final double MOST_RELAXATION = 1.9;

  /** An over-relaxed step this small still raises the likelihood. */
  private static final double SMALL_STEP = 0.05;

  private final Response family;
  private final double[][] responses;
  private final double[][] weights;

  /** Takes tables by row and column. */
  Alternation(Response family, double[][] responses, double[][] weights) {
    this.family = family;
    this.responses = responses;
    this.weights = weights;
  }

  /** Iterates from finite parameters, which it overwrites. */
  Bilinear from(Bilinear start) {
    int columns = responses[0].length;
    double[] ones = new double[columns];
    Arrays.fill(ones, 1);
    Side byColumn =
        new Side(
            Matrices.transpose(responses),
            Matrices.transpose(weights),
            start.a(),
            start.b(),
            start.k());
    Side byRow =
        new Side(
            responses,
            weights,
            new double[columns],
            prepend(ones, start.k()),
            prepend(start.a(), start.b()));
    double relaxation = 1;
    double earlier = Double.NaN;
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      double change = Math.max(byColumn.sweep(relaxation), byRow.sweep(relaxation));
      if (change < TOLERANCE) {
        return new Bilinear(start.a(), start.b(), start.k(), true);
      }
      if (sweep % SWEEPS_PER_ESTIMATE == 0) {
        relaxation = relaxation(relaxation, Math.pow(change / earlier, 1.0 / SWEEPS_PER_ESTIMATE));
        earlier = change;
      }
    }
    return new Bilinear(start.a(), start.b(), start.k(), false);
  }

  /** Infers the rate ρ of plain turns from the rate seen at the current factor. */
  private static double relaxation(double current, double rate) {
    if (!(rate > current - 1 && rate < 1)) {
      return current;
    }
    double plain = Math.pow((rate + current - 1) / current, 2) / rate;
    return Math.min(MOST_RELAXATION, 2 / (1 + Math.sqrt(Math.max(0, 1 - plain))));
  }

  /** One small regression for each line of a table, all on the same regressors. */
  private final class Side {
    private final double[][] lines;
    private final double[][] lineWeights;
    private final double[] offset;
    private final double[][] regressors;
    private final double[][] coefficients;
    private final double[] predictor;
    private final double[] score;
    private final double[] bend;
    private double[] step;

    Side(
        double[][] lines,
        double[][] lineWeights,
        double[] offset,
        double[][] regressors,
        double[][] coefficients) {
      this.lines = lines;
      this.lineWeights = lineWeights;
      this.offset = offset;
      this.regressors = regressors;
      this.coefficients = coefficients;
      this.predictor = new double[offset.length];
      this.score = new double[offset.length];
      this.bend = new double[offset.length];

      this.step = new double[regressors.length];
    }

    /** Steps every line, and returns the largest change that Newton asked for. */
    double sweep(double relaxation) {
      double largest = 0;
      for (int line = 0; line < lines.length; line++) {
        findStep(line);
        double change = largestChange(lineWeights[line]);
        double length = change < SMALL_STEP ? relaxation : Math.min(1, 1 / change);
        for (int p = 0; p < step.length; p++) {
          coefficients[p][line] += length * step[p];
        }
        largest = Math.max(largest, change);
      }
      return largest;
    }

    private void findStep(int line) {
      System.arraycopy(offset, 0, predictor, 0, offset.length);
      for (int p = 0; p < step.length; p++) {
        Vectors.addScaled(coefficients[p][line], regressors[p], predictor);
      }
      double[] weight = lineWeights[line];
      for (int i = 0; i < score.length; i++) {
        double mean = weight[i] > 0 ? family.mean(weight[i], predictor[i]) : 0;
        score[i] = lines[line][i] - mean;
        bend[i] = family.variance(weight[i], mean);
      }
      SymmetricMatrix information = SymmetricMatrix.dense(step.length);
      for (int p = 0; p < step.length; p++) {
        step[p] = Vectors.dot(regressors[p], score);
        for (int q = 0; q <= p; q++) {
          information.add(p, q, Vectors.dot(regressors[p], regressors[q], bend));
        }
      }
      step = information.factor(ALIASED).solve(step);
    }

    private double largestChange(double[] weight) {
      Arrays.fill(predictor, 0);
      for (int p = 0; p < step.length; p++) {
        Vectors.addScaled(step[p], regressors[p], predictor);
      }
      return largest(predictor, weight);
    }
  }

  private static double largest(double[] values, double[] weight) {
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      double size = values[i] < 0 ? -values[i] : values[i];
      if (!(size <= largest) && weight[i] > 0) {
        largest = size;
      }
    }
    return largest;
  }

  private static double[][] prepend(double[] first, double[][] rest) {
    double[][] all = new double[rest.length + 1][];
    all[0] = first;
    System.arraycopy(rest, 0, all, 1, rest.length);
    return all;
  }
}
