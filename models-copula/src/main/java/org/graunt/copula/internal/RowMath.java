package org.graunt.copula.internal;

import org.graunt.numerics.kernel.Kernels;

/** The functions of rows that must keep their digits near 0. Input and output are distinct rows. */
final class RowMath {
  /** Below this, the series to x^6 is closer than e^x − 1. */
  private static final double SERIES_LIMIT = 0.01;

  private RowMath() {}

  /** out = e^(b·x) − 1. */
  static void expm1(double b, double[] x, double[] out) {
    Kernels.exp(0, b, x, out);
    for (int path = 0; path < out.length; path++) {
      double y = b * x[path];
      out[path] =
          Math.abs(y) < SERIES_LIMIT
              ? y
                  + y
                      * y
                      * (0.5 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720)))))
              : out[path] - 1;
    }
  }

  /** out = log(1 + x): the log of the rounded sum, corrected by what the rounding lost. */
  static void log1p(double[] x, double[] out) {
    Kernels.affine(1, 1, x, out);
    Kernels.log(out, out);
    for (int path = 0; path < out.length; path++) {
      double rounded = 1 + x[path];
      out[path] += (x[path] - (rounded - 1)) / rounded;
    }
  }
}
