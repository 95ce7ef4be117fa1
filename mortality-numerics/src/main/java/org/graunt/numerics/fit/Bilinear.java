package org.graunt.numerics.fit;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.numerics.matrix.LowRank;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * A table of predictors a(i) + Σ b(r, i)·k(r, j), as fitted. Each b has unit length and a sum that
 * is not negative, each k sums to 0, and the terms are orthogonal, the largest first.
 *
 * @param a by row; minus infinity, with b at 0, for a row without weight
 * @param b by term and row
 * @param k by term and column; NaN in a column without weight
 */
public record Bilinear(double[] a, double[][] b, double[][] k, boolean converged) {
  private static final double ZERO_COUNT = 0.5;

  /**
   * Maximises the likelihood of Poisson counts with mean size·e^predictor. A cell without weight
   * has 0 for both. Every row with weight must have counts, and the maximum must be finite. A fit
   * that fails is tried again from another start.
   */
  public static Bilinear poisson(double[][] counts, double[][] sizes, int rank) {
    Supplier<Bilinear> smooth = () -> smoothLoadings(counts, sizes, rank);
    Supplier<Bilinear> decomposed =
        () ->
            singularVectors(
                (i, j) -> Math.log((counts[i][j] > 0 ? counts[i][j] : ZERO_COUNT) / sizes[i][j]),
                sizes,
                rank);
    Alternation fitter = new Alternation(Response.POISSON, counts, sizes);
    Bilinear first = fitter.from((rank == 1 ? smooth : decomposed).get());
    return (first.converged ? first : fitter.from((rank == 1 ? decomposed : smooth).get()))
        .identified(sizes);
  }

  /**
   * Minimises the squared errors of a table in which NaN marks a gap. Without gaps that is a
   * singular value decomposition.
   */
  public static Bilinear leastSquares(double[][] values, int rank) {
    int columns = values[0].length;
    double[][] weights =
        Matrices.tabulate(values.length, columns, (i, j) -> Double.isNaN(values[i][j]) ? 0 : 1);
    double[][] known =
        Matrices.tabulate(values.length, columns, (i, j) -> weights[i][j] > 0 ? values[i][j] : 0);
    return new Alternation(Response.NORMAL, known, weights)
        .from(singularVectors((i, j) -> known[i][j], weights, rank))
        .identified(weights);
  }

  public int rank() {
    return b.length;
  }

  /** Returns the fitted predictor of a cell. */
  public double predictor(int row, int column) {
    double sum = a[row];
    for (int r = 0; r < b.length; r++) {
      sum += b[r][row] * k[r][column];
    }
    return sum;
  }

  /** Starts with flat loadings, and cosines for further terms, which costs no decomposition. */
  private static Bilinear smoothLoadings(double[][] counts, double[][] sizes, int rank) {
    double[] a = new double[counts.length];
    double[][] b = new double[rank][a.length];
    for (int i = 0; i < a.length; i++) {
      double mean = Vectors.sum(counts[i]) / Vectors.sum(sizes[i]);
      if (mean > 0) {
        a[i] = Math.log(mean);
        for (int r = 0; r < rank; r++) {
          b[r][i] = Math.cos(Math.PI * r * (i + 0.5) / a.length);
        }
      }
    }
    return new Bilinear(a, b, new double[rank][counts[0].length], false);
  }

  /** Starts from the decomposition of the centred values, with 0 for the missing ones. */
  private static Bilinear singularVectors(Matrices.Element values, double[][] weights, int rank) {
    double[] a = new double[weights.length];
    double[][] centred = new double[a.length][weights[0].length];
    for (int i = 0; i < a.length; i++) {
      double[] weight = weights[i];
      int[] seen = IntStream.range(0, weight.length).filter(j -> weight[j] > 0).toArray();
      for (int j : seen) {
        centred[i][j] = values.at(i, j);
        a[i] += centred[i][j] / seen.length;
      }
      for (int j : seen) {
        centred[i][j] -= a[i];
      }
    }
    return of(a, LowRank.of(centred, rank), false);
  }

  private static Bilinear of(double[] a, LowRank terms, boolean converged) {
    double[][] k = new double[terms.rank()][];
    Arrays.setAll(k, r -> Vectors.scaled(terms.values()[r], terms.right()[r]));
    return new Bilinear(a, terms.left(), k, converged);
  }

  /** Picks the one set of parameters that the record promises, and leaves the predictors alone. */
  private Bilinear identified(double[][] weights) {
    double[] byColumn = new double[weights[0].length];
    for (double[] row : weights) {
      Vectors.addScaled(1, row, byColumn);
    }
    centre(IntStream.range(0, byColumn.length).filter(j -> byColumn[j] > 0).toArray());
    Bilinear unique = rank() == 1 ? withUnitLoadings() : withOrthogonalTerms();
    for (int r = 0; r < rank(); r++) {
      for (int j = 0; j < byColumn.length; j++) {
        unique.k[r][j] = byColumn[j] > 0 ? unique.k[r][j] : Double.NaN;
      }
      for (int i = 0; i < a.length; i++) {
        if (Vectors.sum(weights[i]) == 0) {
          unique.a[i] = Double.NEGATIVE_INFINITY;
          unique.b[r][i] = 0;
        }
      }
    }
    return unique;
  }

  private void centre(int[] columns) {
    for (int r = 0; r < rank(); r++) {
      double mean = 0;
      for (int j : columns) {
        mean += k[r][j] / columns.length;
      }
      for (int j : columns) {
        k[r][j] -= mean;
      }
      Vectors.addScaled(mean, b[r], a);
    }
  }

  private Bilinear withUnitLoadings() {
    double length = Vectors.length(b[0]);
    double scale = length > 0 ? Math.copySign(length, Vectors.sum(b[0])) : 1;
    return new Bilinear(
        a,
        new double[][] {Vectors.scaled(1 / scale, b[0])},
        new double[][] {Vectors.scaled(scale, k[0])},
        converged);
  }

  private Bilinear withOrthogonalTerms() {
    double[][] product = Matrices.tabulate(a.length, k[0].length, (i, j) -> predictor(i, j) - a[i]);
    return of(a, LowRank.of(product, rank()), converged);
  }
}
