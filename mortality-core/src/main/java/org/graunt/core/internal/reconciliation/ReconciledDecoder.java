package org.graunt.core.internal.reconciliation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Decodes causes and a total, and closes the gap δ = log(total/Σ causes) at each age. Each cause is
 * multiplied by exp(w(i)·δ), and all are then scaled so that their sum has moved by exp(w·δ).
 *
 * @param weights by age
 */
@Stored("reconciled")
public record ReconciledDecoder(Decoder causes, Decoder total, List<Weights> weights)
    implements Decoder {
  /** Keeps the logarithm finite at an age where either forecast has no deaths. */
  private static final double SMALLEST_RATE = 1e-15;

  /**
   * How one age's gap is shared out.
   *
   * @param total w, which is 1 if the direct forecast stands and 0 if the causes do
   * @param causes w(i), or nothing if the causes keep their shares
   */
  @Stored("reconciled-weights")
  public record Weights(double total, double[] causes) {}

  @Override
  public List<Index> indices() {
    return Stream.concat(causes.indices().stream(), total.indices().stream()).toList();
  }

  @Override
  public int rowsKept() {
    return causes.rowsKept() + total.rowsKept();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    Decoding parts = causes.start(paths, Stepper.NONE);
    Decoding whole = total.start(paths, Stepper.NONE);
    int split = causes.indices().size();
    return (year, indices, rates) -> {
      RateBlock direct = RateBlock.allocate(rates.axes().withCauses(List.of(Axes.ALL)), paths);
      parts.decode(year, Arrays.copyOf(indices, split), rates);
      whole.decode(year, Arrays.copyOfRange(indices, split, indices.length), direct);
      reconcile(rates, direct);
    };
  }

  /** Reconciles fitted rates. An age at which any rate is missing stays as it is. */
  public Rates reconcile(Rates parts, Rates whole) {
    RateBlock block = RateBlock.of(parts);
    reconcile(block, RateBlock.of(whole));
    return Rates.of(
        parts.year(),
        parts.axes(),
        (cause, age) ->
            Double.isNaN(parts.total(age) + whole.total(age))
                ? parts.rate(cause, age)
                : block.row(cause, age)[0]);
  }

  private void reconcile(RateBlock rates, RateBlock direct) {
    double[] sum = new double[rates.paths()];
    double[] gap = new double[rates.paths()];
    double[] factor = new double[rates.paths()];
    for (int age = 0; age < weights.size(); age++) {
      double[] target = direct.row(0, age);
      sum(rates, age, sum);
      Kernels.affine(SMALLEST_RATE, 1, target, gap);
      Kernels.divide(gap, sum, gap);
      Kernels.log(gap, gap);
      Kernels.exp(0, weights.get(age).total, gap, factor);
      Kernels.multiply(sum, factor, target);
      double[] tilts = weights.get(age).causes;
      for (int cause = 0; cause < tilts.length; cause++) {
        Kernels.exp(0, tilts[cause], gap, factor);
        Kernels.multiply(rates.row(cause, age), factor, rates.row(cause, age));
      }
      sum(rates, age, sum);
      Kernels.divide(target, sum, factor);
      for (int cause = 0; cause < rates.axes().causeCount(); cause++) {
        Kernels.multiply(rates.row(cause, age), factor, rates.row(cause, age));
      }
    }
  }

  private static void sum(RateBlock rates, int age, double[] sum) {
    rates.sumCauses(age, sum);
    Kernels.affine(SMALLEST_RATE, 1, sum, sum);
  }
}
