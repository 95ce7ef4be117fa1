package org.graunt.numerics.kernel;

import static org.graunt.numerics.kernel.Polynomials.BITS_OF_2_TO_52;
import static org.graunt.numerics.kernel.Polynomials.E10;
import static org.graunt.numerics.kernel.Polynomials.E11;
import static org.graunt.numerics.kernel.Polynomials.E2;
import static org.graunt.numerics.kernel.Polynomials.E3;
import static org.graunt.numerics.kernel.Polynomials.E4;
import static org.graunt.numerics.kernel.Polynomials.E5;
import static org.graunt.numerics.kernel.Polynomials.E6;
import static org.graunt.numerics.kernel.Polynomials.E7;
import static org.graunt.numerics.kernel.Polynomials.E8;
import static org.graunt.numerics.kernel.Polynomials.E9;
import static org.graunt.numerics.kernel.Polynomials.EXPONENT_BIAS;
import static org.graunt.numerics.kernel.Polynomials.EXPONENT_MASK;
import static org.graunt.numerics.kernel.Polynomials.EXPONENT_OF_ONE;
import static org.graunt.numerics.kernel.Polynomials.EXP_MAX;
import static org.graunt.numerics.kernel.Polynomials.EXP_MIN;
import static org.graunt.numerics.kernel.Polynomials.LOG2_E;
import static org.graunt.numerics.kernel.Polynomials.LOG_2;
import static org.graunt.numerics.kernel.Polynomials.LOG_2_REST;
import static org.graunt.numerics.kernel.Polynomials.MANTISSA_BITS;
import static org.graunt.numerics.kernel.Polynomials.Q1;
import static org.graunt.numerics.kernel.Polynomials.Q2;
import static org.graunt.numerics.kernel.Polynomials.Q3;
import static org.graunt.numerics.kernel.Polynomials.Q4;
import static org.graunt.numerics.kernel.Polynomials.Q5;
import static org.graunt.numerics.kernel.Polynomials.Q6;
import static org.graunt.numerics.kernel.Polynomials.ROUNDER;
import static org.graunt.numerics.kernel.Polynomials.SMALL_HAZARD;
import static org.graunt.numerics.kernel.Polynomials.SQRT_SHIFT;

import java.util.Optional;
import org.slf4j.LoggerFactory;

/** The kernels in plain Java, for embedders who do not add the Vector API, and for short rows. */
final class PortableKernels implements Twin {
  /** Loads the vector twin, which is compiled apart and links only where its module is present. */
  static Optional<Twin> vectorTwin() {
    try {
      if (!VectorModule.load()) {
        return Optional.empty();
      }
      Class<?> twin = Class.forName(PortableKernels.class.getPackageName() + ".VectorKernels");
      return Optional.of(twin.asSubclass(Twin.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      LoggerFactory.getLogger(Twin.class)
          .warn("The vector kernels cannot be used: {}", e.toString());
      return Optional.empty();
    }
  }

  static double exp(double x) {
    double rounded = Math.fma(x, LOG2_E, ROUNDER);
    double n = rounded - ROUNDER;
    double r = Math.fma(n, -LOG_2_REST, Math.fma(n, -LOG_2, x));
    double p = Math.fma(r, E11, E10);
    p = Math.fma(Math.fma(Math.fma(Math.fma(p, r, E9), r, E8), r, E7), r, E6);
    p = Math.fma(Math.fma(Math.fma(Math.fma(p, r, E5), r, E4), r, E3), r, E2);
    p = Math.fma(Math.fma(p, r, 1), r, 1);
    double value =
        p * Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << MANTISSA_BITS);
    return x < EXP_MIN ? 0 : x > EXP_MAX ? Double.POSITIVE_INFINITY : value;
  }

  private static double quickExp(double a, double b, double x) {
    double power = Math.fma(x, b * LOG2_E, a * LOG2_E);
    double rounded = power + ROUNDER;
    double r = power - (rounded - ROUNDER);
    double p = Math.fma(Math.fma(Math.fma(r, Q6, Q5), r, Q4), r, Q3);
    p = Math.fma(Math.fma(Math.fma(p, r, Q2), r, Q1), r, 1);
    return p * Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << MANTISSA_BITS);
  }

  static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return x > 0 && x < 1 ? Double.NEGATIVE_INFINITY : Math.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits + SQRT_SHIFT) & EXPONENT_MASK;
    double n =
        Double.longBitsToDouble((exponent >>> MANTISSA_BITS) | BITS_OF_2_TO_52) - EXPONENT_BIAS;
    double f = Double.longBitsToDouble(bits - exponent + EXPONENT_OF_ONE);
    double s = (f - 1) / (f + 1);
    double z = s * s;
    double p = Math.fma(z, 2.0 / 19, 2.0 / 17);
    p =
        Math.fma(
            Math.fma(Math.fma(Math.fma(p, z, 2.0 / 15), z, 2.0 / 13), z, 2.0 / 11), z, 2.0 / 9);
    p = Math.fma(Math.fma(Math.fma(Math.fma(p, z, 2.0 / 7), z, 2.0 / 5), z, 2.0 / 3), z, 2);
    return Math.fma(n, LOG_2, p * s);
  }

  static double lived(double n, double m, double survival) {
    return n * m < SMALL_HAZARD ? Math.fma(m, -n * n / 2, n) : (1 - survival) / m;
  }

  @Override
  public String name() {
    return "portable";
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void exp(double a, double b, double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = exp(Math.fma(x[i], b, a));
    }
  }

  @Override
  public void quickExp(double a, double b, double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = quickExp(a, b, x[i]);
    }
  }

  @Override
  public void addQuickExp(double a, double b, double[] x, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += quickExp(a, b, x[i]);
    }
  }

  @Override
  public void combine(
      double a, double b, double[] x, double c, double[] y, double d, double[] z, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(z[i], d, Math.fma(y[i], c, Math.fma(x[i], b, a)));
    }
  }

  @Override
  public void log(double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = log(x[i]);
    }
  }

  @Override
  public void affine(double a, double b, double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(x[i], b, a);
    }
  }

  @Override
  public void blend(double kept, double[] sum, int at, double b, double[] x, int from, int length) {
    if (at == 0 && from == 0) {
      // Java turns this loop into vector instructions only if it has no offsets.
      for (int i = 0; i < length; i++) {
        sum[i] = Math.fma(x[i], b, kept * sum[i]);
      }
      return;
    }
    for (int i = 0; i < length; i++) {
      sum[at + i] = Math.fma(x[from + i], b, kept * sum[at + i]);
    }
  }

  @Override
  public void addProduct(
      double factor, double[][] left, double[][] right, double[][] sum, boolean lower) {
    // Both twins add the terms of a cell in this order.
    for (int row = 0; row < sum.length; row++) {
      double[] product = new double[lower ? row + 1 : sum[row].length];
      for (int k = 0; k < right.length; k++) {
        blend(1, product, 0, left[row][k], right[k], 0, product.length);
      }
      blend(1, sum[row], 0, factor, product, 0, product.length);
    }
  }

  @Override
  public void multiply(double[] x, double[] y, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] * y[i];
    }
  }

  @Override
  public void divide(double[] x, double[] y, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] / y[i];
    }
  }

  @Override
  public void multiplyAdd(double[] x, double[] y, double[] z, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(x[i], y[i], z[i]);
    }
  }

  @Override
  public void markOutside(float low, float high, float[] x, int from, int vectors, int[] marks) {
    for (int lane = 0; lane < marks.length; lane++) {
      int bits = 0;
      for (int vector = vectors - 1; vector >= 0; vector--) {
        float value = x[from + vector * marks.length + lane];
        int signs = Float.floatToRawIntBits(value - low) | Float.floatToRawIntBits(high - value);
        bits = bits << 1 | signs >>> (Integer.SIZE - 1);
      }
      marks[lane] = bits;
    }
  }

  @Override
  public void decay(double n, double[] m, double[] survival, double[] lived) {
    exp(0, -n, m, survival);
    for (int i = 0; i < m.length; i++) {
      lived[i] = lived(n, m[i], survival[i]);
    }
  }
}
