package org.graunt.numerics.matrix;

import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.graunt.numerics.kernel.Kernels;

/**
 * Normal shocks with covariance F·Fᵀ. Working from a factor F keeps a singular covariance, as when
 * indices outnumber years, as easy as a regular one.
 *
 * @param factor F, with a row for each series
 */
public record CorrelatedShocks(double[][] factor) {
  /**
   * Takes any factor, such as residuals by series and year over √(n − 1), and drops its surplus
   * columns.
   */
  public static CorrelatedShocks of(double[][] factor) {
    if (factor.length == 0 || factor[0].length <= factor.length) {
      return new CorrelatedShocks(factor);
    }
    // Fᵀ = QR gives F·Fᵀ = Rᵀ·R. That fails only on a series of zeros, and then F itself serves.
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(factor[0].length, factor.length);
    if (!qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(factor), null))) {
      return new CorrelatedShocks(factor);
    }
    return new CorrelatedShocks(CommonOps_DDRM.transpose(qr.getR(null, true), null).get2DData());
  }

  public double covariance(int first, int second) {
    double sum = 0;
    for (int column = 0; column < factor[first].length; column++) {
      sum += factor[first][column] * factor[second][column];
    }
    return sum;
  }

  /**
   * Draws one shock for every series and path, and adds it to the series' row.
   *
   * @param normals fills a row with independent standard normal draws
   */
  public void addTo(double[][] rows, Consumer<double[]> normals) {
    double[] draws = new double[rows[0].length];
    for (int column = 0; column < factor[0].length; column++) {
      normals.accept(draws);
      for (int series = 0; series < rows.length; series++) {
        if (factor[series][column] != 0) {
          Kernels.addScaled(factor[series][column], draws, rows[series]);
        }
      }
    }
  }
}
