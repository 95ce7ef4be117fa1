package org.graunt.numerics.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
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

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Each loop is written out in full and calls nothing but the API,
 * whose methods are always inlined. A helper of ours may not be, and then every vector is allocated
 * on the heap.
 */
final class VectorKernels implements Twin {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public int lanes() {
    return WIDTH;
  }

  @Override
  public void exp(double a, double b, double[] in, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      DoubleVector x = fromArray(SPECIES, in, i).fma(b, a);
      DoubleVector rounded = x.fma(LOG2_E, ROUNDER);
      DoubleVector n = rounded.sub(ROUNDER);
      DoubleVector r = n.fma(broadcast(SPECIES, -LOG_2_REST), n.fma(broadcast(SPECIES, -LOG_2), x));
      DoubleVector p = r.fma(E11, E10);
      p =
          p.fma(r, broadcast(SPECIES, E9))
              .fma(r, broadcast(SPECIES, E8))
              .fma(r, broadcast(SPECIES, E7))
              .fma(r, broadcast(SPECIES, E6));
      p =
          p.fma(r, broadcast(SPECIES, E5))
              .fma(r, broadcast(SPECIES, E4))
              .fma(r, broadcast(SPECIES, E3))
              .fma(r, broadcast(SPECIES, E2));
      p = p.fma(r, broadcast(SPECIES, 1)).fma(r, broadcast(SPECIES, 1));
      p.mul(
              rounded
                  .reinterpretAsLongs()
                  .lanewise(VectorOperators.LSHL, MANTISSA_BITS)
                  .reinterpretAsDoubles())
          .blend(broadcast(SPECIES, 0), x.compare(VectorOperators.LT, EXP_MIN))
          .blend(
              broadcast(SPECIES, Double.POSITIVE_INFINITY), x.compare(VectorOperators.GT, EXP_MAX))
          .intoArray(out, i);
    }
  }

  @Override
  public void quickExp(double a, double b, double[] x, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      DoubleVector power = fromArray(SPECIES, x, i).fma(b * LOG2_E, a * LOG2_E);
      DoubleVector rounded = power.add(ROUNDER);
      DoubleVector r = power.sub(rounded.sub(ROUNDER));
      DoubleVector p =
          r.fma(Q6, Q5)
              .fma(r, broadcast(SPECIES, Q4))
              .fma(r, broadcast(SPECIES, Q3))
              .fma(r, broadcast(SPECIES, Q2))
              .fma(r, broadcast(SPECIES, Q1))
              .fma(r, broadcast(SPECIES, 1));
      DoubleVector scale =
          rounded
              .reinterpretAsLongs()
              .lanewise(VectorOperators.LSHL, MANTISSA_BITS)
              .reinterpretAsDoubles();
      p.mul(scale).intoArray(out, i);
    }
  }

  @Override
  public void addQuickExp(double a, double b, double[] x, double[] sum) {
    for (int i = 0; i < sum.length; i += WIDTH) {
      DoubleVector power = fromArray(SPECIES, x, i).fma(b * LOG2_E, a * LOG2_E);
      DoubleVector rounded = power.add(ROUNDER);
      DoubleVector r = power.sub(rounded.sub(ROUNDER));
      DoubleVector p =
          r.fma(Q6, Q5)
              .fma(r, broadcast(SPECIES, Q4))
              .fma(r, broadcast(SPECIES, Q3))
              .fma(r, broadcast(SPECIES, Q2))
              .fma(r, broadcast(SPECIES, Q1))
              .fma(r, broadcast(SPECIES, 1));
      DoubleVector scale =
          rounded
              .reinterpretAsLongs()
              .lanewise(VectorOperators.LSHL, MANTISSA_BITS)
              .reinterpretAsDoubles();
      p.fma(scale, fromArray(SPECIES, sum, i)).intoArray(sum, i);
    }
  }

  @Override
  public void combine(
      double a, double b, double[] x, double c, double[] y, double d, double[] z, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      fromArray(SPECIES, z, i)
          .fma(
              broadcast(SPECIES, d),
              fromArray(SPECIES, y, i)
                  .fma(broadcast(SPECIES, c), fromArray(SPECIES, x, i).fma(b, a)))
          .intoArray(out, i);
    }
  }

  @Override
  public void log(double[] in, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      DoubleVector x = fromArray(SPECIES, in, i);
      LongVector bits = x.reinterpretAsLongs();
      LongVector exponent = bits.add(SQRT_SHIFT).and(EXPONENT_MASK);
      DoubleVector n =
          exponent
              .lanewise(VectorOperators.LSHR, MANTISSA_BITS)
              .or(BITS_OF_2_TO_52)
              .reinterpretAsDoubles()
              .sub(EXPONENT_BIAS);
      DoubleVector f = bits.sub(exponent).add(EXPONENT_OF_ONE).reinterpretAsDoubles();
      DoubleVector s = f.sub(1).div(f.add(1));
      DoubleVector z = s.mul(s);
      DoubleVector p = z.fma(2.0 / 19, 2.0 / 17);
      p =
          p.fma(z, broadcast(SPECIES, 2.0 / 15))
              .fma(z, broadcast(SPECIES, 2.0 / 13))
              .fma(z, broadcast(SPECIES, 2.0 / 11))
              .fma(z, broadcast(SPECIES, 2.0 / 9));
      p =
          p.fma(z, broadcast(SPECIES, 2.0 / 7))
              .fma(z, broadcast(SPECIES, 2.0 / 5))
              .fma(z, broadcast(SPECIES, 2.0 / 3))
              .fma(z, broadcast(SPECIES, 2));
      // Infinity and NaN are their own logarithms, so they start as x and no comparison replaces
      // them.
      x.blend(
              n.fma(broadcast(SPECIES, LOG_2), p.mul(s)),
              x.compare(VectorOperators.LE, Double.MAX_VALUE))
          .blend(
              broadcast(SPECIES, Double.NEGATIVE_INFINITY),
              x.compare(VectorOperators.LT, Double.MIN_NORMAL))
          .blend(broadcast(SPECIES, Double.NaN), x.compare(VectorOperators.LT, 0.0))
          .intoArray(out, i);
    }
  }

  @Override
  public void affine(double a, double b, double[] x, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      fromArray(SPECIES, x, i).fma(b, a).intoArray(out, i);
    }
  }

  @Override
  public void blend(double kept, double[] sum, int at, double b, double[] x, int from, int length) {
    int i = 0;
    for (; i <= length - WIDTH; i += WIDTH) {
      fromArray(SPECIES, x, from + i)
          .fma(broadcast(SPECIES, b), fromArray(SPECIES, sum, at + i).mul(kept))
          .intoArray(sum, at + i);
    }
    for (; i < length; i++) {
      sum[at + i] = Math.fma(x[from + i], b, kept * sum[at + i]);
    }
  }

  @Override
  public void addProduct(
      double factor, double[][] left, double[][] right, double[][] sum, boolean lower) {
    int width = sum[0].length;
    // A tile that would cross the lower edge works on a spare row. One that would cross the right
    // edge steps back, and has a factor of 0 in the columns that are done.
    double[] factors = new double[4 * WIDTH];
    Arrays.fill(factors, 2 * WIDTH, factors.length, factor);
    int rows = sum.length + Math.floorMod(-sum.length, TILE_ROWS);
    double[][] terms = Arrays.copyOf(left, rows);
    double[][] targets = Arrays.copyOf(sum, rows);
    Arrays.fill(terms, sum.length, rows, left[0]);
    Arrays.fill(targets, sum.length, rows, new double[width]);
    // A strip of the right matrix stays in the cache while all rows pass by.
    for (int column = 0; column < width; column += 2 * WIDTH) {
      int start = Math.min(column, width - 2 * WIDTH);
      for (int row = lower ? column : 0; row < rows; row += TILE_ROWS) {
        addTile(terms, right, targets, row, start, factors, 2 * WIDTH + start - column);
      }
    }
  }

  /** Four rows by two vectors of a product stay in registers while all their terms are added. */
  private static void addTile(
      double[][] left,
      double[][] right,
      double[][] sum,
      int row,
      int column,
      double[] factors,
      int from) {
    double[] left0 = left[row];
    double[] left1 = left[row + 1];
    double[] left2 = left[row + 2];
    double[] left3 = left[row + 3];
    DoubleVector a0 = broadcast(SPECIES, 0.0);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    for (int k = 0; k < right.length; k++) {
      DoubleVector x = fromArray(SPECIES, right[k], column);
      DoubleVector y = fromArray(SPECIES, right[k], column + WIDTH);
      DoubleVector w0 = broadcast(SPECIES, left0[k]);
      a0 = x.fma(w0, a0);
      b0 = y.fma(w0, b0);
      DoubleVector w1 = broadcast(SPECIES, left1[k]);
      a1 = x.fma(w1, a1);
      b1 = y.fma(w1, b1);
      DoubleVector w2 = broadcast(SPECIES, left2[k]);
      a2 = x.fma(w2, a2);
      b2 = y.fma(w2, b2);
      DoubleVector w3 = broadcast(SPECIES, left3[k]);
      a3 = x.fma(w3, a3);
      b3 = y.fma(w3, b3);
    }
    DoubleVector f = fromArray(SPECIES, factors, from);
    DoubleVector g = fromArray(SPECIES, factors, from + WIDTH);
    a0.fma(f, fromArray(SPECIES, sum[row], column)).intoArray(sum[row], column);
    b0.fma(g, fromArray(SPECIES, sum[row], column + WIDTH)).intoArray(sum[row], column + WIDTH);
    a1.fma(f, fromArray(SPECIES, sum[row + 1], column)).intoArray(sum[row + 1], column);
    b1.fma(g, fromArray(SPECIES, sum[row + 1], column + WIDTH))
        .intoArray(sum[row + 1], column + WIDTH);
    a2.fma(f, fromArray(SPECIES, sum[row + 2], column)).intoArray(sum[row + 2], column);
    b2.fma(g, fromArray(SPECIES, sum[row + 2], column + WIDTH))
        .intoArray(sum[row + 2], column + WIDTH);
    a3.fma(f, fromArray(SPECIES, sum[row + 3], column)).intoArray(sum[row + 3], column);
    b3.fma(g, fromArray(SPECIES, sum[row + 3], column + WIDTH))
        .intoArray(sum[row + 3], column + WIDTH);
  }

  @Override
  public void multiply(double[] x, double[] y, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      fromArray(SPECIES, x, i).mul(fromArray(SPECIES, y, i)).intoArray(out, i);
    }
  }

  @Override
  public void divide(double[] x, double[] y, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      fromArray(SPECIES, x, i).div(fromArray(SPECIES, y, i)).intoArray(out, i);
    }
  }

  @Override
  public void multiplyAdd(double[] x, double[] y, double[] z, double[] out) {
    for (int i = 0; i < out.length; i += WIDTH) {
      fromArray(SPECIES, x, i)
          .fma(fromArray(SPECIES, y, i), fromArray(SPECIES, z, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void markOutside(float low, float high, float[] x, int from, int vectors, int[] marks) {
    IntVector bits = IntVector.zero(IntVector.SPECIES_PREFERRED);
    FloatVector highs = FloatVector.broadcast(FLOATS, high);
    for (int vector = vectors - 1; vector >= 0; vector--) {
      FloatVector values = FloatVector.fromArray(FLOATS, x, from + vector * FLOATS.length());
      IntVector signs =
          values.sub(low).reinterpretAsInts().or(highs.sub(values).reinterpretAsInts());
      bits = bits.add(bits).or(signs.lanewise(VectorOperators.LSHR, Integer.SIZE - 1));
    }
    bits.intoArray(marks, 0);
  }

  @Override
  public void decay(double n, double[] rates, double[] survival, double[] lived) {
    exp(0, -n, rates, survival);
    for (int i = 0; i < rates.length; i += WIDTH) {
      DoubleVector m = fromArray(SPECIES, rates, i);
      broadcast(SPECIES, 1)
          .sub(fromArray(SPECIES, survival, i))
          .div(m)
          .blend(m.fma(-n * n / 2, n), m.mul(n).compare(VectorOperators.LT, SMALL_HAZARD))
          .intoArray(lived, i);
    }
  }
}
