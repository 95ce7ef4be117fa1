package org.graunt.coda.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.plugin.Stored;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.numerics.kernel.Kernels;

/**
 * The log ratio of one cause at every age: α + Σ β·κ.
 *
 * @param firstIndex the position of its first κ, which the other ranks follow
 * @param loadings β by rank and age
 */
@Stored("coda-part")
public record Part(double[] levels, int firstIndex, double[][] loadings) {
  /** Writes exp(log ratio) on every path. */
  void weigh(int age, double[][] indices, double[] weights) {
    if (loadings.length == 0) {
      Arrays.fill(weights, Math.exp(levels[age]));
      return;
    }
    boolean threeAtOnce = loadings.length >= 3;
    if (threeAtOnce) {
      Kernels.combine(
          levels[age],
          loadings[0][age],
          indices[firstIndex],
          loadings[1][age],
          indices[firstIndex + 1],
          loadings[2][age],
          indices[firstIndex + 2],
          weights);
    } else {
      Kernels.affine(levels[age], loadings[0][age], indices[firstIndex], weights);
    }
    for (int r = threeAtOnce ? 3 : 1; r < loadings.length; r++) {
      Kernels.addScaled(loadings[r][age], indices[firstIndex + r], weights);
    }
    Kernels.exp(weights, weights);
  }

  /** Returns the change of the log ratio, given the change of every index. */
  double change(int age, double[] steps) {
    double change = 0;
    for (int r = 0; r < loadings.length; r++) {
      change += loadings[r][age] * steps[firstIndex + r];
    }
    return change;
  }

  Stream<Rows.Parameter> parameters(Scope scope, List<?> ageLabels) {
    List<Rows.Parameter> rows = new ArrayList<>();
    for (int r = 0; r <= loadings.length; r++) {
      double[] values = r == 0 ? levels : loadings[r - 1];
      for (int age = 0; age < values.length; age++) {
        rows.add(
            scope.parameter(
                r == 0 ? "alpha" : "beta" + r,
                ageLabels.get(age).toString(),
                values[age],
                Double.NaN));
      }
    }
    return rows.stream();
  }
}
