package org.graunt.numerics.kernel;

/** What the vector and the portable kernels both do. {@link Kernels} describes each operation. */
interface Twin {
  Twin BEST = PortableKernels.vectorTwin().orElseGet(PortableKernels::new);

  String name();

  void exp(double a, double b, double[] x, double[] out);

  void quickExp(double a, double b, double[] x, double[] out);

  void addQuickExp(double a, double b, double[] x, double[] sum);

  void combine(
      double a, double b, double[] x, double c, double[] y, double d, double[] z, double[] out);

  void log(double[] x, double[] out);

  void affine(double a, double b, double[] x, double[] out);

  void blend(double kept, double[] sum, int at, double b, double[] x, int from, int length);

  void multiply(double[] x, double[] y, double[] out);

  void divide(double[] x, double[] y, double[] out);

  void multiplyAdd(double[] x, double[] y, double[] z, double[] out);

  void addProduct(double factor, double[][] left, double[][] right, double[][] sum, boolean lower);

  void decay(double n, double[] m, double[] survival, double[] lived);
}
