package org.graunt.numerics.matrix;

import java.util.ArrayList;
import java.util.List;

/** A matrix that is mostly zeros, as transitions and observations of a state are. */
public final class SparseMatrix {
  private record Entry(int row, int column, double value) {}

  private final int rows;
  private final int columns;
  private final List<Entry> entries = new ArrayList<>();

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

  /** Returns this × covariance × thisᵀ. */
  public double[][] carry(double[][] covariance) {
    return times(Matrices.transpose(times(covariance)));
  }
}
