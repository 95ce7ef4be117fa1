package org.graunt.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.graunt.api.Estimate;
import org.graunt.core.internal.simulation.Tails;
import org.graunt.numerics.kernel.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hand-written kernels beside what they replace, in nanoseconds for one value. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
  private static final int LANES = 128;
  private static final int PATHS = 10_000;

  private final double[] in = new Random(1).doubles(LANES, -10, 0).toArray();
  private final double[] out = new double[LANES];
  private final float[] paths = new float[PATHS];
  private final Tails tails = new Tails(PATHS, 0.95);

  public KernelBenchmark() {
    Random random = new Random(1);
    for (int path = 0; path < PATHS; path++) {
      paths[path] = (float) random.nextGaussian();
    }
  }

  @Benchmark
  @OperationsPerInvocation(LANES)
  public double[] kernelExp() {
    Kernels.exp(in, out);
    return out;
  }

  @Benchmark
  @OperationsPerInvocation(LANES)
  public double[] kernelAddQuickExp() {
    Kernels.addQuickExp(0, 1, in, out);
    return out;
  }

  @Benchmark
  @OperationsPerInvocation(LANES)
  public double[] mathExp() {
    for (int lane = 0; lane < LANES; lane++) {
      out[lane] = Math.exp(in[lane]);
    }
    return out;
  }

  @Benchmark
  @OperationsPerInvocation(PATHS)
  public Estimate boundsBySelection() {
    return tails.around(0, paths);
  }

  @Benchmark
  @OperationsPerInvocation(PATHS)
  public float[] boundsBySorting() {
    float[] sorted = paths.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
