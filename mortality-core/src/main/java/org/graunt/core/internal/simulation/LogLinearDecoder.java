package org.graunt.core.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Decodes m = exp(level + Σ loading·index). The central path takes the exact exp, and simulated
 * paths the quick one wherever the indices keep it within its reach.
 *
 * @param cells by cause, and within a cause by age
 */
@Stored("log-linear")
public record LogLinearDecoder(List<Index> indices, List<Cell> cells) implements Decoder {

  /** One cause at one age: the positions of its indices, and their loadings. */
  @Stored("log-linear-cell")
  public record Cell(double level, int[] indices, double[] loadings) {
    private boolean isQuick(double[] magnitudes) {
      double reach = Math.abs(level);
      for (int term = 0; term < indices.length; term++) {
        reach += Math.abs(loadings[term]) * magnitudes[indices[term]];
      }
      return reach < Kernels.QUICK_REACH;
    }

    private void decode(double[][] values, double[] magnitudes, double[] rates) {
      if (indices.length == 0) {
        Arrays.fill(rates, Math.exp(level));
      } else if (!isQuick(magnitudes)) {
        Kernels.exp(logRates(values, rates), rates);
      } else if (indices.length == 1) {
        Kernels.quickExp(level, loadings[0], values[indices[0]], rates);
      } else {
        Kernels.quickExp(0, 1, logRates(values, rates), rates);
      }
    }

    private double[] logRates(double[][] values, double[] row) {
      Kernels.affine(level, loadings[0], values[indices[0]], row);
      int term = 1;
      for (; term + 1 < indices.length; term += 2) {
        Kernels.combine(
            0,
            1,
            row,
            loadings[term],
            values[indices[term]],
            loadings[term + 1],
            values[indices[term + 1]],
            row);
      }
      if (term < indices.length) {
        Kernels.addScaled(loadings[term], values[indices[term]], row);
      }
      return row;
    }

    private void addTo(double[][] values, double[] magnitudes, double[] scratch, double[] total) {
      if (indices.length == 1 && isQuick(magnitudes)) {
        Kernels.addQuickExp(level, loadings[0], values[indices[0]], total);
      } else {
        decode(values, magnitudes, scratch);
        Kernels.addScaled(1, scratch, total);
      }
    }
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return (year, values, rates) -> {
      double[] magnitudes = magnitudes(values);
      int ages = rates.axes().ageCount();
      for (int cause = 0; cause < rates.axes().causeCount(); cause++) {
        for (int age = 0; age < ages; age++) {
          cells.get(cause * ages + age).decode(values, magnitudes, rates.row(cause, age));
        }
      }
    };
  }

  /**
   * Writes the sum of causes by age and path, with the same bits as decoding and then summing would
   * give.
   */
  void sum(double[][] values, double[][] totals) {
    double[] magnitudes = magnitudes(values);
    double[] scratch = new double[totals[0].length];
    for (int age = 0; age < totals.length; age++) {
      Arrays.fill(totals[age], 0);
      for (int cell = age; cell < cells.size(); cell += totals.length) {
        cells.get(cell).addTo(values, magnitudes, scratch, totals[age]);
      }
    }
  }

  /**
   * Bounds the magnitude of each index on a block. For a lone path it is infinite, which rules the
   * quick exp out.
   */
  private static double[] magnitudes(double[][] values) {
    double[] magnitudes = new double[values.length];
    for (int index = 0; index < values.length; index++) {
      magnitudes[index] =
          values[index].length == 1 ? Double.POSITIVE_INFINITY : Kernels.largest(values[index]);
    }
    return magnitudes;
  }

  @Override
  public boolean isMonotone() {
    return cells.stream().allMatch(cell -> cell.indices.length <= 1);
  }
}
