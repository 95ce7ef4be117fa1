package org.graunt.numerics.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A matrix that is mostly zeros, as transitions and observations of a state are. */
public final class SparseMatrix {
  record Entry(int row, int column, double value) {}

  private final int rows;
  private final int columns;
  private final List<Entry> entries = new ArrayList<>();
  // These follow from the entries, and are worked out when they are first needed.
  private volatile Entry @Nullable [] steps;
  private volatile @Nullable Diagonals diagonals;
  private volatile @Nullable SparseMatrix transpose;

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
      steps = null;
      diagonals = null;
      transpose = null;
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
   * Replaces the rows of a covariance by those of this × covariance × thisᵀ. A triangular matrix
   * does so without a copy.
   */
  public void carryInPlace(double[][] covariance) {
    Entry[] steps = triangularSteps();
    if (steps.length == 0) {
      System.arraycopy(carry(covariance), 0, covariance, 0, rows);
      return;
    }
    for (Entry step : steps) {
      if (step.row == step.column) {
        Kernels.blend(covariance[step.row], 0, step.value, covariance[step.row]);
      } else {
        Kernels.addScaled(step.value, covariance[step.column], covariance[step.row]);
      }
    }
    Diagonals runs = diagonals();
    double[] spare = new double[rows];
    for (int row = 0; row < rows; row++) {
      double[] used = covariance[row];
      runs.addProduct(used, spare);
      covariance[row] = spare;
      Arrays.fill(used, 0);
      spare = used;
    }
  }

  /**
   * Returns the entries in an order in which they can act in place, each row's diagonal first and
   * diagonals of 1 left out. There are none unless the matrix is triangular.
   */
  private Entry[] triangularSteps() {
    Entry[] known = steps;
    if (known != null) {
      return known;
    }
    boolean upper = entries.stream().allMatch(entry -> entry.column >= entry.row);
    List<Entry> ordered = new ArrayList<>();
    if (upper || entries.stream().allMatch(entry -> entry.column <= entry.row)) {
      double[] diagonal = new double[rows];
      entries.stream()
          .filter(entry -> entry.row == entry.column)
          .forEach(entry -> diagonal[entry.row] += entry.value);
      IntStream.range(0, rows)
          .filter(i -> diagonal[i] != 1)
          .forEach(i -> ordered.add(new Entry(i, i, diagonal[i])));
      entries.stream().filter(entry -> entry.row != entry.column).forEach(ordered::add);
      ordered.sort(Comparator.comparingInt(entry -> upper ? entry.row : -entry.row));
    }
    known = ordered.toArray(Entry[]::new);
    steps = known;
    return known;
  }

  /** Returns this × covariance × thisᵀ. */
  public double[][] carry(double[][] covariance) {
    double[][] carried = Matrices.zeros(rows, rows);
    addProductByRow(carried, times(covariance));
    return carried;
  }
}
