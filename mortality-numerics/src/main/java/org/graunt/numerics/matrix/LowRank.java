package org.graunt.numerics.matrix;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The leading terms of a singular value decomposition: matrix[i][j] ≈ Σ
 * values[r]·left[r][i]·right[r][j].
 *
 * @param left unit vectors over the rows, each signed so that its sum is not negative
 * @param values singular values, the largest first
 * @param right unit vectors over the columns
 * @param sumOfSquares the sum of squares of the whole matrix
 */
public record LowRank(double[][] left, double[] values, double[][] right, double sumOfSquares) {
  /** Decomposes a matrix of finite numbers. The rank is cut to the number of rows or columns. */
  public static LowRank of(double[][] matrix, int rank) {
    DMatrixRMaj dense = new DMatrixRMaj(matrix);
    double sumOfSquares = CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(dense, dense, null));
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(dense.numRows, dense.numCols, true, true, true);
    if (!Double.isFinite(sumOfSquares) || !svd.decompose(dense)) {
      throw new ArithmeticException("the singular value decomposition failed");
    }
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj w = svd.getW(null);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, w, v, false);
    int kept = Math.min(rank, w.numRows);
    LowRank terms =
        new LowRank(new double[kept][], new double[kept], new double[kept][], sumOfSquares);
    for (int r = 0; r < kept; r++) {
      double sign = DoubleStream.of(column(u, r, 1)).sum() < 0 ? -1 : 1;
      terms.left[r] = column(u, r, sign);
      terms.values[r] = w.get(r, r);
      terms.right[r] = column(v, r, sign);
    }
    return terms;
  }

  private static double[] column(DMatrixRMaj matrix, int column, double sign) {
    return IntStream.range(0, matrix.numRows)
        .mapToDouble(row -> sign * matrix.get(row, column))
        .toArray();
  }

  public int rank() {
    return values.length;
  }

  /** Returns the share of the sum of squares that one term explains. */
  public double explained(int term) {
    return sumOfSquares > 0 ? values[term] * values[term] / sumOfSquares : 0;
  }
}
