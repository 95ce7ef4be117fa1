package org.graunt.numerics.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final Twin PORTABLE = Twin.PORTABLE;
  private static final double[] EDGES = {
    0,
    -0.0,
    1,
    -1,
    1e-320,
    1e-300,
    1e300,
    -708.5,
    709.5,
    1e-5,
    Math.sqrt(2),
    Math.sqrt(0.5),
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  @Test
  void theBuildRunsOnTheVectorTwin() {
    assertThat(Twin.BEST.name()).isEqualTo("vector");
  }

  @Property(seed = "1", tries = 30)
  void theTwinsGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = DoubleStream.concat(DoubleStream.of(EDGES), random.doubles(48, -30, 30)).toArray();
    double[] y = random.doubles(64, -2, 2).toArray();
    List<BiConsumer<Twin, double[]>> operations =
        List.of(
            (kernels, out) -> kernels.exp(0, 1, x, out),
            (kernels, out) -> kernels.exp(y[0], y[1], x, out),
            (kernels, out) -> kernels.quickExp(-3, 20, y, out),
            (kernels, out) -> kernels.addQuickExp(-3, 2, y, out),
            (kernels, out) -> kernels.combine(1, 2, x, 3, y, 4, out, out),
            (kernels, out) -> kernels.log(x, out),
            (kernels, out) -> kernels.affine(y[0], y[1], x, out),
            (kernels, out) -> kernels.blend(1, out, 0, y[0], x, 0, out.length),
            (kernels, out) -> kernels.blend(0.3, out, 2, y[0], x, 1, out.length - 3),
            (kernels, out) -> kernels.multiply(x, y, out),
            (kernels, out) -> kernels.divide(x, y, out),
            (kernels, out) -> kernels.multiplyAdd(x, y, out, out),
            (kernels, out) -> kernels.decay(5, x, new double[64], out));
    for (BiConsumer<Twin, double[]> operation : operations) {
      double[] vector = y.clone();
      double[] portable = y.clone();
      operation.accept(Twin.BEST, vector);
      operation.accept(PORTABLE, portable);
      assertThat(Arrays.mismatch(vector, portable)).isEqualTo(-1);
    }
  }

  @Property(seed = "1", tries = 20)
  void theTwinsMultiplyMatricesOfAnyShapeAlike(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(40);
    double[][] left = Matrices.tabulate(rows, 1 + random.nextInt(9), (i, j) -> random.nextDouble());
    double[][] right = Matrices.transpose(left);
    double[][] vector = new double[rows][rows];
    double[][] portable = new double[rows][rows];
    double[][] symmetric = new double[rows][rows];
    Kernels.addProduct(-2, left, right, vector);
    PORTABLE.addProduct(-2, left, right, portable, false);
    Kernels.addSymmetricProduct(-2, left, right, symmetric);
    assertThat(vector).isDeepEqualTo(portable).isDeepEqualTo(symmetric);
    assertThat(vector[0][rows - 1])
        .isCloseTo(-2 * Vectors.dot(left[0], left[rows - 1]), within(1e-13));
  }

  @Property(seed = "1", tries = 30)
  void theValuesOutsideTwoLimitsAreFoundInAnyLength(@ForAll long seed) {
    Random random = new Random(seed);
    float[] x = new float[random.nextInt(3000) + 1024];
    IntStream.range(0, x.length).forEach(i -> x[i] = (float) random.nextGaussian());
    int length = x.length - 7;
    float[] out = new float[length];
    int size = Kernels.outside(-1, 2, x, length, out);
    double[] expected = outside(x, length);
    assertThat(outside(out, size)).containsExactly(expected);
    assertThat(size).isLessThan(expected.length + 2 * Twin.LANES);
    int[] vector = new int[2 * Twin.LANES];
    int[] portable = new int[vector.length];
    Twin.BEST.markOutside(-1, 2, x, 3, 32, vector);
    PORTABLE.markOutside(-1, 2, x, 3, 32, portable);
    assertThat(vector).isEqualTo(portable);
  }

  private static double[] outside(float[] x, int length) {
    return IntStream.range(0, length)
        .mapToDouble(i -> x[i])
        .filter(v -> v < -1 || v > 2)
        .sorted()
        .toArray();
  }

  @Test
  void expAndLogKeepTheirStatedErrorBounds() {
    assertThat(
            new Random(1)
                .doubles(50_000, -700, 700)
                .map(x -> Math.abs(PortableKernels.exp(x) / Math.exp(x) - 1))
                .max()
                .orElseThrow())
        .isLessThan(2e-14);
    assertThat(
            new Random(2)
                .doubles(50_000, -1, 1)
                .map(u -> Math.exp(700 * Math.pow(u, 9) + 1e-9))
                .map(x -> Math.abs(PortableKernels.log(x) / Math.log(x) - 1))
                .max()
                .orElseThrow())
        .isLessThan(1e-15);
  }

  @Test
  void theQuickExpKeepsItsStatedErrorBound() {
    double[] x = new Random(3).doubles(50_000, -Kernels.QUICK_REACH, Kernels.QUICK_REACH).toArray();
    double[] quick = new double[x.length];
    PORTABLE.quickExp(0, 1, x, quick);
    assertThat(
            IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(quick[i] / Math.exp(x[i]) - 1))
                .max()
                .orElseThrow())
        .isLessThan(2e-9);
  }

  @Test
  void theEndsOfTheRangeHaveTheirLimits() {
    assertThat(PortableKernels.exp(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(PortableKernels.exp(0)).isEqualTo(1);
    assertThat(PortableKernels.exp(Double.NaN)).isNaN();
    assertThat(PortableKernels.log(0)).isNegative().isInfinite();
    assertThat(PortableKernels.log(-1)).isNaN();
  }
}
