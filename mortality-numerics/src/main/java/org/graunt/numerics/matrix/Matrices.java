package org.graunt.numerics.matrix;

import java.util.Arrays;
import org.graunt.numerics.kernel.Kernels;

/** Dense matrices as arrays of rows, with inner loops along a row so that they vectorise. */
public final class Matrices {
  /** Gives one element of a matrix. */
  @FunctionalInterface
  public interface Element {
    double at(int row, int column);
  }

  private Matrices() {}

  /** Returns a matrix of zeros, several times faster than {@code new double[rows][columns]}. */
  public static double[][] zeros(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] = new double[columns];
    }
    return matrix;
  }

  public static double[][] tabulate(int rows, int columns, Element element) {
    double[][] matrix = zeros(rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        matrix[row][column] = element.at(row, column);
      }
    }
    return matrix;
  }

  public static double[][] transpose(double[][] matrix) {
    return transpose(matrix, zeros(matrix[0].length, matrix.length));
  }

  /** Writes the transpose into a matrix of its shape, and returns that. */
  public static double[][] transpose(double[][] matrix, double[][] turned) {
    for (int column = 0; column < turned.length; column++) {
      gather(matrix, column, turned[column]);
    }
    return turned;
  }

  private static void gather(double[][] matrix, int column, double[] values) {
    for (int row = 0; row < values.length; row++) {
      values[row] = matrix[row][column];
    }
  }

  /** Returns a copy that shares no row. */
  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    Arrays.setAll(copy, row -> matrix[row].clone());
    return copy;
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, row -> Vectors.dot(matrix[row], vector));
    return product;
  }

  /** Returns vector × matrix, which is faster than the same with the transpose on the left. */
  public static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int row = 0; row < vector.length; row++) {
      Kernels.addScaled(vector[row], matrix[row], product);
    }
    return product;
  }

  public static double[][] times(double[][] left, double[][] right) {
    double[][] product = zeros(left.length, right[0].length);
    Kernels.addProduct(1, left, right, product);
    return product;
  }

  /** Replaces a square matrix by the mean of itself and its transpose. */
  public static void symmetrise(double[][] matrix) {
    for (int row = 1; row < matrix.length; row++) {
      double[] lower = matrix[row];
      for (int column = 0; column < row; column++) {
        double mean = (lower[column] + matrix[column][row]) / 2;
        lower[column] = mean;
        matrix[column][row] = mean;
      }
    }
  }

  /**
   * Inverts a positive definite matrix in place, by Gauss-Jordan steps, which need no pivoting.
   *
   * @return the log of its determinant, or NaN if it is not positive definite
   */
  public static double invert(double[][] matrix) {
    double logDeterminant = 0;
    for (int k = 0; k < matrix.length; k++) {
      double[] pivot = matrix[k];
      logDeterminant += pivot[k] > 0 ? Math.log(pivot[k]) : Double.NaN;
      double scale = 1 / pivot[k];
      pivot[k] = 1;
      Kernels.blend(pivot, 0, scale, pivot);
      for (int row = 0; row < matrix.length; row++) {
        if (row != k) {
          double factor = matrix[row][k];
          Kernels.addScaled(-factor, pivot, matrix[row]);
          matrix[row][k] = -factor * scale;
        }
      }
    }
    return logDeterminant;
  }
}
