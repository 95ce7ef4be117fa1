package org.graunt.closure.pspline;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * The information plus the penalty, ready to solve with. It is D + U·J·Uᵀ: D has a small block for
 * each ratio, U a column for each {@link Term}, and J their signs. By Woodbury's identity its
 * inverse is D⁻¹ + W·C⁻¹·Wᵀ, with W = D⁻¹U and C = −J − UᵀW, so the work grows only in proportion
 * to the causes.
 */
final class Curvature {
  private final int splines;
  private final int bands;

  /** By ratio, the information's part of the block of D. */
  private final double[][][] information;

  private final double[][][] inverseBlocks;
  private final double[][] solved;
  private final double[][] inverseCore;

  Curvature(ShareLikelihood.Point point, Roughness roughness) {
    List<Term> terms = new ArrayList<>(point.terms());
    this.bands = terms.size();
    terms.addAll(roughness.terms());
    double[][] penalty = roughness.block();
    this.splines = penalty.length;
    this.information = point.blocks();
    this.inverseBlocks = new double[information.length][][];
    this.solved = new double[information.length * splines][];
    double[][] bySpline =
        Matrices.tabulate(splines, terms.size(), (a, r) -> terms.get(r).bySpline()[a]);
    for (int i = 0; i < information.length; i++) {
      solveBlock(i, penalty, bySpline, terms);
    }
    double[][] columns = Matrices.zeros(terms.size(), solved.length);
    this.inverseCore = Matrices.zeros(terms.size(), terms.size());
    for (int r = 0; r < columns.length; r++) {
      terms.get(r).addTo(columns[r], 1);
      inverseCore[r][r] = -terms.get(r).sign();
    }
    Kernels.addSymmetricProduct(-1, columns, solved, inverseCore);
    // With alr C is not definite, but no pivot is 0: D plus any of the terms is positive definite.
    Matrices.invert(inverseCore);
  }

  private void solveBlock(int ratio, double[][] penalty, double[][] bySpline, List<Term> terms) {
    double[][] block = Matrices.copy(penalty);
    for (int a = 0; a < splines; a++) {
      Kernels.addScaled(1, information[ratio][a], block[a]);
    }
    Matrices.invert(block);
    inverseBlocks[ratio] = block;
    double[] weights = new double[terms.size()];
    for (int r = 0; r < weights.length; r++) {
      weights[r] = terms.get(r).byRatio()[ratio];
    }
    double[][] rows = Matrices.times(block, bySpline);
    for (int a = 0; a < splines; a++) {
      Kernels.multiply(rows[a], weights, rows[a]);
      solved[ratio * splines + a] = rows[a];
    }
  }

  /** Returns the inverse times a vector. */
  double[] solve(double[] vector) {
    double[] solution =
        Matrices.times(solved, Matrices.times(Matrices.times(vector, solved), inverseCore));
    for (int k = 0; k < solution.length; k++) {
      solution[k] +=
          Vectors.dot(inverseBlocks[k / splines][k % splines], 0, vector, k - k % splines, splines);
    }
    return solution;
  }

  /** Returns the effective number of parameters: the trace of the inverse times the information. */
  double parameters() {
    double trace = 0;
    double[][] spread = Matrices.times(solved, inverseCore);
    double[][] rows = new double[splines][];
    for (int i = 0; i < information.length; i++) {
      System.arraycopy(solved, i * splines, rows, 0, splines);
      double[][] weighed = Matrices.times(information[i], rows);
      for (int a = 0; a < splines; a++) {
        trace += Vectors.dot(inverseBlocks[i][a], information[i][a]);
        trace += Vectors.dot(spread[i * splines + a], weighed[a]);
      }
    }
    // For the term of a band, uᵀ·inverse·u comes to its diagonal entry of C⁻¹ less 1.
    for (int band = 0; band < bands; band++) {
      trace -= inverseCore[band][band] - 1;
    }
    return trace;
  }
}
