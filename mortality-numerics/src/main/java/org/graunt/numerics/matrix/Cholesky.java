package org.graunt.numerics.matrix;

import static org.graunt.numerics.matrix.Vectors.dot;

/** A {@link SymmetricMatrix} A as L·Lᵀ, ready to solve with. */
public final class Cholesky {
  /** Each row of L up to its diagonal, which is 0 for an unknown that is held at 0. */
  private final double[][] lower;

  private final int width;

  /** Each row's first column that is not 0. L keeps the leading zeros of A, which saves work. */
  private final int[] starts;

  Cholesky(double[][] rows, int width, double aliased) {
    this.lower = rows;
    this.width = width;
    this.starts = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      eliminate(i, aliased);
    }
  }

  private void eliminate(int i, double aliased) {
    double[] row = lower[i];
    int offset = offset(i);
    int start = offset;
    while (start < i && row[start - offset] == 0) {
      start++;
    }
    starts[i] = start;
    substitute(row, offset, start, i);
    double diagonal = row[i - offset];
    double pivot = diagonal - dot(row, start - offset, row, start - offset, i - start);
    boolean regular = pivot > 0 && pivot > aliased * diagonal && Double.isFinite(pivot);
    row[i - offset] = regular ? Math.sqrt(pivot) : 0;
  }

  private int offset(int row) {
    return Math.max(0, row - width);
  }

  private double pivot(int row) {
    return lower[row][lower[row].length - 1];
  }

  /** Solves L·x = y in place for some positions, of which y holds those from {@code offset} on. */
  private void substitute(double[] y, int offset, int from, int to) {
    for (int j = from; j < to; j++) {
      int first = Math.max(from, starts[j]);
      double known = dot(lower[j], first - offset(j), y, first - offset, j - first);
      y[j - offset] = pivot(j) > 0 ? (y[j - offset] - known) / pivot(j) : 0;
    }
  }

  /** Returns how many unknowns A determines. */
  public int rank() {
    int rank = 0;
    for (int i = 0; i < lower.length; i++) {
      rank += pivot(i) > 0 ? 1 : 0;
    }
    return rank;
  }

  /** Returns the log of the determinant of A, over the unknowns that it determines. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += pivot(i) > 0 ? 2 * Math.log(pivot(i)) : 0;
    }
    return sum;
  }

  /** Returns L⁻¹·b, whose squared length is bᵀ·A⁻¹·b. */
  public double[] whiten(double[] b) {
    double[] x = b.clone();
    substitute(x, 0, 0, lower.length);
    return x;
  }

  /** Returns A⁻¹·b. */
  public double[] solve(double[] b) {
    double[] x = whiten(b);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      int offset = offset(i);
      x[i] = pivot(i) > 0 ? x[i] / pivot(i) : 0;
      for (int j = starts[i]; j < i; j++) {
        x[j] -= row[j - offset] * x[i];
      }
    }
    return x;
  }

  /**
   * Returns the trace of A⁻¹·B for a matrix B that is no wider than A. It needs A⁻¹ inside the band
   * only, which Takahashi's recursion gives from the last column backwards.
   */
  public double traceOfSolve(SymmetricMatrix other) {
    int size = lower.length;
    double[][] inverse = new double[size][2 * width + 1];
    double[] column = new double[width];
    double trace = 0;
    for (int j = size - 1; j >= 0; j--) {
      int below = Math.min(width, size - 1 - j);
      double scale = pivot(j) > 0 ? 1 / pivot(j) : 0;
      for (int k = 1; k <= below; k++) {
        column[k - 1] = lower[j + k][j - offset(j + k)] * scale;
      }
      for (int k = 1; k <= below; k++) {
        double entry = -dot(column, 0, inverse[j + k], width - k + 1, below);
        inverse[j + k][width - k] = entry;
        inverse[j][width + k] = entry;
        trace += 2 * entry * other.get(j + k, j);
      }
      inverse[j][width] = scale * scale - dot(column, 0, inverse[j], width + 1, below);
      trace += inverse[j][width] * other.get(j, j);
    }
    return trace;
  }
}
