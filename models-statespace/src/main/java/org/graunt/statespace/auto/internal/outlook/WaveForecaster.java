package org.graunt.statespace.auto.internal.outlook;

import java.util.List;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.numerics.kernel.Kernels;

/**
 * The future of the indices that move ages apart: random walks, divided by the root of the horizon
 * so that their variance stays 1.
 *
 * @param correlation between indices that differ only in their sex
 */
@Stored("auto-wave")
public record WaveForecaster(double correlation) implements Forecaster {
  @Override
  public Dynamics calibrate(List<Index> indices) {
    List<List<String>> keys =
        indices.stream()
            .map(index -> List.of(index.scope().population(), index.scope().cause(), index.name()))
            .toList();
    int[] partners = keys.stream().mapToInt(keys::indexOf).toArray();
    return (paths, shocks) ->
        new Walk() {
          private int ahead;

          @Override
          public void advance(double[][] values) {
            step(values, partners, ++ahead, shocks);
          }
        };
  }

  /** Steps each index together with the later ones that have it as their partner. */
  private void step(double[][] values, int[] partners, int ahead, Shocks shocks) {
    double kept = Math.sqrt((ahead - 1.0) / ahead);
    double fresh = Math.sqrt(1.0 / ahead);
    double apart = Math.sqrt(1 - correlation * correlation);
    double[] shared = new double[values[0].length];
    double[] own = new double[shared.length];
    for (int first = 0; first < values.length; first++) {
      if (partners[first] != first) {
        continue;
      }
      shocks.fill(shared);
      Kernels.blend(values[first], kept, fresh, shared);
      for (int i = first + 1; i < values.length; i++) {
        if (partners[i] == first) {
          shocks.fill(own);
          Kernels.combine(
              0, kept, values[i], fresh * correlation, shared, fresh * apart, own, values[i]);
        }
      }
    }
  }
}
