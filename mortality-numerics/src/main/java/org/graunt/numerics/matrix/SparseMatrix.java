package org.graunt.numerics.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A matrix that is mostly zeros, as transitions and observations of a state are. */
public final class SparseMatrix {
  record Entry(int row, int column, double value) {}

  private final int rows;
  private final int columns;
  private final List<Entry> entries = new ArrayList<>();

  /** The columns that have entries. */
  private final BitSet read = new BitSet();

  // These follow from the entries, and are worked out when they are first needed.

  private volatile @Nullable Diagonals diagonals;
  private volatile @Nullable SparseMatrix transpose;
  private volatile @Nullable SparseMatrix change;

  /** Makes a matrix of zeros. */
  public SparseMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Takes the entries of a dense matrix that are not 0. */
  public static SparseMatrix of(double[]... dense) {
    SparseMatrix matrix = new SparseMatrix(dense.length, dense[0].length);
    for (int row = 0; row < dense.length; row++) {
      for (int column = 0; column < dense[row].length; column++) {
        matrix.add(row, column, dense[row][column]);
      }
    }
    return matrix;
  }

  /** Adds to an entry. */
  public void add(int row, int column, double value) {
    if (value != 0) {

      diagonals = null;
      transpose = null;
      change = null;
      read.set(column);
      entries.add(new Entry(row, column, value));
    }
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** Returns the transpose, to which nothing may be added, as all callers get the same. */
  public SparseMatrix transpose() {
    SparseMatrix turned = transpose;
    if (turned == null) {
      turned = new SparseMatrix(columns, rows);
      for (Entry entry : entries) {
        turned.add(entry.column, entry.row, entry.value);
      }
      transpose = turned;
    }
    return turned;
  }

  public double[] times(double[] vector) {
    double[] product = new double[rows];
    for (Entry entry : entries) {
      product[entry.row] += entry.value * vector[entry.column];
    }
    return product;
  }

  public double[][] times(double[][] matrix) {
    double[][] product = Matrices.zeros(rows, matrix[0].length);
    addProduct(product, 1, matrix);
    return product;
  }

  /** Adds factor × this × matrix to a sum. */
  public void addProduct(double[][] sum, double factor, double[][] matrix) {
    for (Entry entry : entries) {
      Kernels.addScaled(factor * entry.value, matrix[entry.column], sum[entry.row]);
    }
  }

  /** Adds matrix × thisᵀ to a sum. */
  public void addProductByRow(double[][] sum, double[][] matrix) {
    Diagonals runs = diagonals();
    for (int row = 0; row < sum.length; row++) {
      runs.addProduct(matrix[row], sum[row]);
    }
  }

  private Diagonals diagonals() {
    Diagonals known = diagonals;
    if (known == null) {
      known = new Diagonals(entries, rows, columns);
      diagonals = known;
    }
    return known;
  }

  /**
   * Replaces a covariance by this × covariance × thisᵀ. It works only where this differs from the
   * identity, which for a transition is in few places.
   *
   * @param spare a matrix as large, which is overwritten
   */
  public void carryInPlace(double[][] covariance, double[][] spare) {
    SparseMatrix change = change();
    Diagonals runs = change.diagonals();
    for (int row = 0; row < rows; row++) {
      System.arraycopy(covariance[row], 0, spare[0], 0, rows);
      runs.addProduct(spare[0], covariance[row]);
    }
    for (int row = change.read.nextSetBit(0); row >= 0; row = change.read.nextSetBit(row + 1)) {
      System.arraycopy(covariance[row], 0, spare[row], 0, rows);
    }
    change.addProduct(covariance, 1, spare);
  }

  /** Returns this less the identity. */
  private SparseMatrix change() {
    SparseMatrix known = change;
    if (known == null) {
      known = new SparseMatrix(rows, rows);
      double[] diagonal = new double[rows];
      for (Entry entry : entries) {
        diagonal[entry.row] += entry.row == entry.column ? entry.value : 0;
      }
      for (int row = 0; row < rows; row++) {
        known.add(row, row, diagonal[row] - 1);
      }
      for (Entry entry : entries) {
        known.add(entry.row, entry.column, entry.row == entry.column ? 0 : entry.value);
      }
      change = known;
    }
    return known;
  }

  /** Returns this × covariance × thisᵀ. */
  public double[][] carry(double[][] covariance) {
    double[][] carried = Matrices.zeros(rows, rows);
    addProductByRow(carried, times(covariance));
    return carried;
  }
}
