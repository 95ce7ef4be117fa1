package org.graunt.numerics.kernel;

/** What the vector and the portable kernels both do. {@link Kernels} describes each operation. */
interface Twin {
  Twin PORTABLE = new PortableKernels();
  Twin BEST = PortableKernels.vectorTwin().orElse(PORTABLE);

  int LANES = BEST.lanes();

  /** A product is worked out in tiles of so many rows and two vectors. */
  int TILE_ROWS = 4;

  /**
   * Returns the twin for a row. The vector twin takes only a whole number of vectors, as a block of
   * paths always is.
   */
  static Twin of(double[] row) {
    return (row.length & (LANES - 1)) == 0 ? BEST : PORTABLE;
  }

  /** Returns the twin for a product, which for the vector twin must fill a tile. */
  static Twin of(double[][] sum) {
    return sum.length >= TILE_ROWS && sum[0].length >= 2 * LANES ? BEST : PORTABLE;
  }

  String name();

  /** Returns how many doubles make a vector: a power of two. */
  int lanes();

  void exp(double a, double b, double[] x, double[] out);

  void quickExp(double a, double b, double[] x, double[] out);

  void addQuickExp(double a, double b, double[] x, double[] sum);

  void combine(
      double a, double b, double[] x, double c, double[] y, double d, double[] z, double[] out);

  void log(double[] x, double[] out);

  void affine(double a, double b, double[] x, double[] out);

  /** Takes any length. */
  void blend(double kept, double[] sum, int at, double b, double[] x, int from, int length);

  void multiply(double[] x, double[] y, double[] out);

  void divide(double[] x, double[] y, double[] out);

  void multiplyAdd(double[] x, double[] y, double[] z, double[] out);

  void addProduct(double factor, double[][] left, double[][] right, double[][] sum, boolean lower);

  /**
   * Takes up to 32 vectors of floats, and sets bit i of a lane's mark if vector i lies outside
   * there.
   */
  void markOutside(float low, float high, float[] x, int from, int vectors, int[] marks);

  void decay(double n, double[] m, double[] survival, double[] lived);
}
