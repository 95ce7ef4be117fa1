package org.graunt.numerics.kalman;

import java.util.Arrays;
import org.graunt.numerics.matrix.Matrices;

/** A matrix that is used again at each time, so that it stays in the cache. */
final class Scratch {
  private double[][] matrix = {{}};

  /** Returns the matrix with whatever it held. */
  double[][] sized(int rows, int columns) {
    if (matrix.length != rows || matrix[0].length != columns) {
      matrix = Matrices.zeros(rows, columns);
    }
    return matrix;
  }

  double[][] zeros(int rows, int columns) {
    for (double[] row : sized(rows, columns)) {
      Arrays.fill(row, 0);
    }
    return matrix;
  }

  double[][] transposeOf(double[][] other) {
    return Matrices.transpose(other, sized(other[0].length, other.length));
  }
}
