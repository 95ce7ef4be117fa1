package org.graunt.numerics.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A matrix that is mostly zeros, as transitions and observations of a state are. */
public final class SparseMatrix {
  private record Entry(int row, int column, double value) {}

  private final int rows;
  private final int columns;
  private final List<Entry> entries = new ArrayList<>();
  private volatile Entry @Nullable [] steps;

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
      entries.add(new Entry(row, column, value));
    }
  }

  public int columns() {
    return columns;
  }

  public SparseMatrix transpose() {
    SparseMatrix turned = new SparseMatrix(columns, rows);
    entries.forEach(entry -> turned.add(entry.column, entry.row, entry.value));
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
    double[][] product = new double[rows][matrix[0].length];
    addProduct(product, 1, matrix);
    return product;
  }

  /** Adds factor × this × matrix to a sum. */
  public void addProduct(double[][] sum, double factor, double[][] matrix) {
    for (Entry entry : entries) {
      Vectors.addScaled(factor * entry.value, matrix[entry.column], sum[entry.row]);
    }
  }

  /**
   * Replaces a covariance by this × covariance × thisᵀ. A triangular matrix does so without a copy.
   */
  public void carryInPlace(double[][] covariance) {
    Entry[] steps = triangularSteps();
    if (steps.length == 0) {
      System.arraycopy(carry(covariance), 0, covariance, 0, rows);
      return;
    }
    for (Entry step : steps) {
      if (step.row == step.column) {
        Vectors.blend(covariance[step.row], step.value, 0, covariance[step.row]);
      } else {
        Vectors.addScaled(step.value, covariance[step.column], covariance[step.row]);
      }
    }
    for (double[] row : covariance) {
      for (Entry step : steps) {
        row[step.row] =
            (step.row == step.column ? 0 : row[step.row]) + step.value * row[step.column];
      }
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
    return times(Matrices.transpose(times(covariance)));
  }
}
