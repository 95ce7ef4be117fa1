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

  public static double[][] tabulate(int rows, int columns, Element element) {
    double[][] matrix = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        matrix[row][column] = element.at(row, column);
      }
    }
    return matrix;
  }

  public static double[][] transpose(double[][] matrix) {
    double[][] turned = new double[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      double[] from = matrix[row];
      for (int column = 0; column < from.length; column++) {
        turned[column][row] = from[column];
      }
    }
    return turned;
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

  public static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right[0].length];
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
      for (int column = 0; column < pivot.length; column++) {
        pivot[column] *= scale;
      }
      for (int row = 0; row < matrix.length; row++) {
        if (row != k) {
          double factor = matrix[row][k];
          matrix[row][k] = 0;
          Vectors.addScaled(-factor, pivot, matrix[row]);
        }
      }
    }
    return logDeterminant;
  }
}
