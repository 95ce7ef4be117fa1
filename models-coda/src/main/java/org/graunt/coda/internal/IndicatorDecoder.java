package org.graunt.coda.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;
import org.graunt.core.forecast.RandomWalk;
import org.graunt.numerics.kernel.Kernels;

/**
 * Ge's indicator method. A path's total is the central one times Σexp(Y)/Σexp(central Y), and its
 * shares are exp(Y)/Σexp(Y). The sums cancel, which leaves each cause's central rate times exp(β·(κ
 * − central κ)) for the first rank.
 *
 * @param steady stands in for the indices of {@code central}, and stays on their central path
 * @param simulated the first-rank indices
 * @param simulatedOf for each part, the position of its index in {@code simulated}
 */
@Stored("coda-indicator")
public record IndicatorDecoder(
    ShareDecoder central, List<Index> steady, List<Index> simulated, int[] simulatedOf)
    implements Decoder {
  /** Ge takes the drift as certain. */
  static final Forecaster WALK = RandomWalk.withDrift().driftUncertainty(false);

  /** Replaces the decoders of a fit made of {@link ShareDecoder}s. */
  public static Fit replaceIn(Fit joint) {
    // Strata that share an index of the total must share its stand-in too.
    Map<Index, Index> standIns = new HashMap<>();
    List<StratumFit> strata = new ArrayList<>();
    for (StratumFit fit : joint.strata()) {
      strata.add(
          new StratumFit(fit.stratum(), of((ShareDecoder) fit.decoder(), standIns), fit.fitted()));
    }
    return new Fit(strata, joint.estimations(), joint.findings());
  }

  private static IndicatorDecoder of(ShareDecoder central, Map<Index, Index> standIns) {
    Mixture shares = central.shares();
    List<Integer> firsts =
        shares.parts().stream()
            .filter(part -> part.loadings().length > 0)
            .map(Part::firstIndex)
            .toList();
    List<Integer> distinct = firsts.stream().distinct().toList();
    return new IndicatorDecoder(
        central,
        central.indices().stream()
            .map(index -> standIns.computeIfAbsent(index, Unshocked::standIn))
            .toList(),
        distinct.stream().map(first -> shares.indices().get(first).boundTo(WALK)).toList(),
        firsts.stream().mapToInt(distinct::indexOf).toArray());
  }

  @Override
  public List<Index> indices() {
    return Stream.concat(steady.stream(), simulated.stream()).toList();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    Decoding centralPath = central.start(1, Stepper.NONE);
    return (year, values, rates) -> {
      double[][] expected = new double[steady.size()][];
      Arrays.setAll(expected, index -> new double[] {values[index][0]});
      RateBlock centre = RateBlock.allocate(rates.axes(), 1);
      centralPath.decode(year, expected, centre);
      for (int cause = 0; cause < rates.axes().causeCount(); cause++) {
        spread(cause, values, centre, rates);
      }
    };
  }

  private void spread(int cause, double[][] values, RateBlock centre, RateBlock rates) {
    int position = Arrays.binarySearch(central.shares().causes(), cause);
    for (int age = 0; age < rates.axes().ageCount(); age++) {
      double rate = centre.row(cause, age)[0];
      if (position < 0 || simulated.isEmpty()) {
        Arrays.fill(rates.row(cause, age), rate);
      } else {
        Part part = central.shares().parts().get(position);
        double loading = part.loadings()[0][age];
        Kernels.exp(
            Math.log(rate) - loading * values[part.firstIndex()][0],
            loading,
            values[steady.size() + simulatedOf[position]],
            rates.row(cause, age));
      }
    }
  }

  /** Returns true, since the steady indices are the same on every path. */
  @Override
  public boolean isMonotone() {
    return true;
  }
}
