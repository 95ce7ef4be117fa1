package org.graunt.closure.pspline;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.Differences;

/**
 * The penalty β′Pβ at one λ. P is the same block for every ratio, and a few {@link Term}s that
 * measure each ratio against the others as the link does.
 */
final class Roughness {
  /**
   * The prior standard deviation of a log share's slope between two knots, by year of age. Without
   * it, a cause whose few deaths lie at the last ages would take over the table.
   */
  private static final double SLOPE_SPREAD = 0.1;

  private final ShareLikelihood likelihood;
  private final int splines;
  private final List<double[]> differences = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final double[][] block;

  Roughness(ShareLikelihood likelihood, Link link, double lambda) {
    this.likelihood = likelihood;
    this.splines = likelihood.splines().size();
    add(2, Math.sqrt(lambda), link);
    add(1, 1 / (SLOPE_SPREAD * likelihood.splines().spacing()), Link.ILR);
    double[][] rows = differences.toArray(double[][]::new);
    this.block = Matrices.times(Matrices.transpose(rows), rows);
  }

  private void add(int order, double scale, Link link) {
    int causes = likelihood.ratios() + 1;
    double weight = link.weightOfLast(causes);
    double[] mean = new double[causes - 1];
    double[] last = new double[causes - 1];
    for (int i = 0; i < last.length; i++) {
      mean[i] = 1 / Math.sqrt(causes);
      last[i] =
          Math.sqrt(Math.abs(weight))
              * ((likelihood.cause(i) == causes - 1 ? 1 : 0) - 1.0 / causes);
    }
    double[] weights = Vectors.scaled(scale, Differences.weights(order));
    for (int first = 0; first + order < splines; first++) {
      double[] difference = new double[splines];
      System.arraycopy(weights, 0, difference, first, weights.length);
      differences.add(difference);
      terms.add(new Term(-1, mean, difference));
      if (weight != 0) {
        terms.add(new Term(Math.signum(weight), last, difference));
      }
    }
  }

  /** Returns the block that P has for each ratio, to be read only. */
  double[][] block() {
    return block;
  }

  List<Term> terms() {
    return terms;
  }

  /**
   * Returns β′Pβ, and takes Pβ from a score. Differences come first, as P itself would lose their
   * digits at a large λ.
   */
  double apply(double[] coefficients, double[] score) {
    double sum = 0;
    for (int first = 0; first < coefficients.length; first += splines) {
      for (double[] difference : differences) {
        double size = Vectors.dot(difference, 0, coefficients, first, splines);
        sum += size * size;
        Kernels.addScaled(-size, difference, 0, score, first, splines);
      }
    }
    for (Term term : terms) {
      double size = term.dot(coefficients);
      sum += term.sign() * size * size;
      term.addTo(score, -term.sign() * size);
    }
    return sum;
  }
}
