package org.graunt.numerics.kernel;

/**
 * Arithmetic on rows of equal length, lane by lane. An output row may be one of the inputs.
 *
 * <p>The kernels use the Vector API if the JVM runs with {@code --add-modules jdk.incubator.vector}
 * and the row is a whole number of vectors long, as any multiple of 8 is. Otherwise plain Java
 * gives the same bits.
 */
public final class Kernels {
  /** The largest magnitude of an argument of {@link #quickExp}, which checks nothing. */
  public static final double QUICK_REACH = 700;

  /** Below this, the series to x^6 is closer than e^x − 1. */
  private static final double SERIES_LIMIT = 0.01;

  private Kernels() {}

  /** Returns {@code vector} or {@code portable}. */
  public static String name() {
    return Twin.BEST.name();
  }

  /** out = exp(a + b·x), within 2e-14 relative. Results under 3e-308 become 0. */
  public static void exp(double a, double b, double[] x, double[] out) {
    Twin.of(out).exp(a, b, x, out);
  }

  /** out = exp(x). */
  public static void exp(double[] x, double[] out) {
    exp(0, 1, x, out);
  }

  /**
   * out = exp(a + b·x) within 2e-9 relative, in half the time: for simulated paths, whose Monte
   * Carlo error is a million times that. The caller makes sure that |a + b·x| stays under {@link
   * #QUICK_REACH}.
   */
  public static void quickExp(double a, double b, double[] x, double[] out) {
    Twin.of(out).quickExp(a, b, x, out);
  }

  /**
   * sum += exp(a + b·x), with the same bits as {@link #quickExp} and then {@link #addScaled} would
   * give.
   */
  public static void addQuickExp(double a, double b, double[] x, double[] sum) {
    Twin.of(sum).addQuickExp(a, b, x, sum);
  }

  /** out = a + b·x + c·y + d·z. */
  public static void combine(
      double a, double b, double[] x, double c, double[] y, double d, double[] z, double[] out) {
    Twin.of(out).combine(a, b, x, c, y, d, z, out);
  }

  /** out = log(x), within 1e-15 relative. Arguments from 0 to 3e-308 give minus infinity. */
  public static void log(double[] x, double[] out) {
    Twin.of(out).log(x, out);
  }

  /** out = e^(b·x) − 1, which keeps its digits near 0. The two rows must differ. */
  public static void expm1(double b, double[] x, double[] out) {
    exp(0, b, x, out);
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

  /**
   * out = log(1 + x): the log of the rounded sum, corrected by what the rounding lost. The two rows
   * must differ.
   */
  public static void log1p(double[] x, double[] out) {
    affine(1, 1, x, out);
    log(out, out);
    for (int path = 0; path < out.length; path++) {
      double rounded = 1 + x[path];
      out[path] += (x[path] - (rounded - 1)) / rounded;
    }
  }

  /** out = a + b·x. */
  public static void affine(double a, double b, double[] x, double[] out) {
    Twin.of(out).affine(a, b, x, out);
  }

  /** sum += b·x. */
  public static void addScaled(double b, double[] x, double[] sum) {
    Twin.BEST.blend(1, sum, 0, b, x, 0, sum.length);
  }

  /**
   * sum += b·x for {@code length} elements, of the sum from {@code at} and of x from {@code from}.
   */
  public static void addScaled(double b, double[] x, int from, double[] sum, int at, int length) {
    Twin.BEST.blend(1, sum, at, b, x, from, length);
  }

  /** sum = kept·sum + b·x. */
  public static void blend(double[] sum, double kept, double b, double[] x) {
    Twin.BEST.blend(kept, sum, 0, b, x, 0, sum.length);
  }

  /** sum += factor·left·right, for matrices as arrays of rows. */
  public static void addProduct(double factor, double[][] left, double[][] right, double[][] sum) {
    Twin.of(sum).addProduct(factor, left, right, sum, false);
  }

  /** The same in half the time, where both the sum and the product are symmetric. */
  public static void addSymmetricProduct(
      double factor, double[][] left, double[][] right, double[][] sum) {
    Twin.of(sum).addProduct(factor, left, right, sum, true);
    for (int row = 0; row < sum.length; row++) {
      double[] upper = sum[row];
      for (int column = row + 1; column < upper.length; column++) {
        upper[column] = sum[column][row];
      }
    }
  }

  /** Returns the largest magnitude in a row, or infinity if it holds a NaN. */
  public static double largest(double[] x) {
    long bits = 0;
    // Magnitudes rank as their bits do, and whole numbers compare faster.
    for (double value : x) {
      bits = Math.max(bits, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(
        Math.min(bits, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY)));
  }

  /**
   * Copies in some order those of the first values that lie below low or above high, and returns
   * how many it copied. A few that lie between may be among them.
   */
  public static int outside(float low, float high, float[] x, int length, float[] out) {
    int[] marks = new int[2 * Twin.LANES];
    int size = 0;
    int from = 0;
    while (length - from >= marks.length) {
      int vectors = Math.min(Integer.SIZE, (length - from) / marks.length);
      Twin.BEST.markOutside(low, high, x, from, vectors, marks);
      size = copyMarked(marks, x, from, out, size);
      from += vectors * marks.length;
    }
    System.arraycopy(x, from, out, size, length - from);
    return size + length - from;
  }

  /** Takes two lanes at a time, as the end of each loop over bits cannot be predicted. */
  private static int copyMarked(int[] marks, float[] x, int from, float[] out, int before) {
    int size = before;
    for (int lane = 0; lane < marks.length; lane += 2) {
      long bits = (long) marks[lane + 1] << Integer.SIZE | Integer.toUnsignedLong(marks[lane]);
      for (; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        out[size++] = x[from + (bit & (Integer.SIZE - 1)) * marks.length + lane + (bit >> 5)];
      }
    }
    return size;
  }

  /** out = x·y. */
  public static void multiply(double[] x, double[] y, double[] out) {
    Twin.of(out).multiply(x, y, out);
  }

  /** out = x/y. */
  public static void divide(double[] x, double[] y, double[] out) {
    Twin.of(out).divide(x, y, out);
  }

  /** out = x·y + z. */
  public static void multiplyAdd(double[] x, double[] y, double[] z, double[] out) {
    Twin.of(out).multiplyAdd(x, y, z, out);
  }

  /** left = exp(−n·m), and area = (1 − left)/m: its integral over n, which is n where m is 0. */
  public static void decay(double n, double[] m, double[] left, double[] area) {
    Twin.of(area).decay(n, m, left, area);
  }
}
