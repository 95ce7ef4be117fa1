package org.graunt.numerics.matrix;

import java.util.Optional;

/**
 * A symmetric matrix that is 0 beyond some distance from its diagonal, or a dense one. Factoring it
 * costs size × bandwidth², and skips the zeros with which a row starts. EJML has no such solver.
 */
public final class SymmetricMatrix {
  private final int bandwidth;

  /** Each row from its {@link #firstColumn} to the diagonal. */
  private final double[][] rows;

  /** Makes a matrix of zeros with {@code bandwidth} diagonals on each side of the main one. */
  public SymmetricMatrix(int size, int bandwidth) {
    this.bandwidth = Math.max(0, Math.min(bandwidth, size - 1));
    this.rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i - firstColumn(i) + 1];
    }
  }

  /** Returns a matrix of zeros with room for every entry. */
  public static SymmetricMatrix dense(int size) {
    return new SymmetricMatrix(size, size);
  }

  public int size() {
    return rows.length;
  }

  public int bandwidth() {
    return bandwidth;
  }

  /** Returns any entry. */
  public double get(int row, int column) {
    if (column > row) {
      return get(column, row);
    }
    return column < firstColumn(row) ? 0 : rows[row][column - firstColumn(row)];
  }

  /** Adds to an entry on or below the diagonal, and so to its mirror image. */
  public void add(int row, int column, double value) {
    rows[row][column - firstColumn(row)] += value;
  }

  /** Adds weight times the first {@code count} values along a row, from a column on. */
  public void addRun(int row, int column, double weight, double[] values, int count) {
    double[] entries = rows[row];
    int start = column - firstColumn(row);
    for (int j = 0; j < count; j++) {
      entries[start + j] += weight * values[j];
    }
  }

  /** Adds weight·vv′, where v is 0 but for {@code values} from position {@code first} on. */
  public void addOuter(int first, double[] values, double weight) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        addRun(first + i, first, weight * values[i], values, i + 1);
      }
    }
  }

  /** Adds weight·vv′, where v is 0 but for the first {@code count} values, at rising positions. */
  public void addOuter(int[] positions, double[] values, int count, double weight) {
    for (int i = 0; i < count; i++) {
      double[] row = rows[positions[i]];
      int first = firstColumn(positions[i]);
      for (int j = 0; j <= i; j++) {
        row[positions[j] - first] += weight * values[i] * values[j];
      }
    }
  }

  /** Adds factor·other, which must be as large and no wider. */
  public void addScaled(double factor, SymmetricMatrix other) {
    for (int i = 0; i < rows.length; i++) {
      addRun(i, other.firstColumn(i), factor, other.rows[i], other.rows[i].length);
    }
  }

  /** Returns this + factor·other, as wide as the wider of the two. */
  public SymmetricMatrix plus(double factor, SymmetricMatrix other) {
    SymmetricMatrix sum = new SymmetricMatrix(size(), Math.max(bandwidth, other.bandwidth));
    sum.addScaled(1, this);
    sum.addScaled(factor, other);
    return sum;
  }

  /** Returns the product with a vector. */
  public double[] times(double[] vector) {
    double[] product = new double[size()];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int first = firstColumn(i);
      double sum = row[i - first] * vector[i];
      for (int j = first; j < i; j++) {
        sum += row[j - first] * vector[j];
        product[j] += row[j - first] * vector[i];
      }
      product[i] += sum;
    }
    return product;
  }

  /** Returns the factor, unless the matrix is not positive definite. */
  public Optional<Cholesky> factor() {
    return Optional.of(factor(0)).filter(factor -> factor.rank() == size());
  }

  /**
   * Factors a matrix that may be singular, such as the information of a model with more parameters
   * than the data identify. An unknown that depends on earlier ones is held at 0.
   *
   * @param aliased a pivot below this share of its diagonal entry counts as rounding error, such as
   *     1e-10
   */
  public Cholesky factor(double aliased) {
    return new Cholesky(Matrices.copy(rows), bandwidth, aliased);
  }

  private int firstColumn(int row) {
    return Math.max(0, row - bandwidth);
  }
}
