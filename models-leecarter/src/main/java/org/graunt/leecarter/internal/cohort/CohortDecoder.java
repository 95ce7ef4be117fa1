package org.graunt.leecarter.internal.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Multiplies what another decoder gives by exp(loading·g), where g is the mean effect of the
 * cohorts in a band. Each path remembers the effects that it drew for cohorts not yet observed.
 */
@Stored("cohort-effects")
public record CohortDecoder(Decoder periods, List<Effect> effects) implements Decoder {
  /**
   * The cohort effect of one cause. Cohorts are dated by the year in which they enter the ages.
   *
   * @param known the effects from {@code firstDate} to the youngest estimated one, without gaps
   * @param shortestLags by age, the years since the band's youngest cohort entered
   * @param longestLags the same for its oldest cohort
   */
  @Stored("cohort-effect")
  public record Effect(
      int cause,
      Index index,
      int firstDate,
      double[] known,
      double[] loadings,
      int[] shortestLags,
      int[] longestLags) {

    /** Returns the term of an observed year. Cohorts beyond the known ones take the nearest. */
    public double estimated(int age, int year) {
      double sum = 0;
      for (int lag = shortestLags[age]; lag <= longestLags[age]; lag++) {
        sum += knownAt(year - lag);
      }
      return weight(age) * sum;
    }

    private double weight(int age) {
      return loadings[age] / (longestLags[age] - shortestLags[age] + 1);
    }

    private double knownAt(int entry) {
      return known[Math.max(0, Math.min(known.length - 1, entry - firstDate))];
    }

    private int cohortsAlive() {
      return longestLags[longestLags.length - 1] + 1;
    }

    private int lastKnown() {
      return firstDate + known.length - 1;
    }
  }

  @Override
  public List<Index> indices() {
    return Stream.concat(periods.indices().stream(), effects.stream().map(Effect::index)).toList();
  }

  @Override
  public int rowsKept() {
    return periods.rowsKept() + effects.stream().mapToInt(Effect::cohortsAlive).sum();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    Decoding inner = periods.start(paths, onNetRates);
    int periodIndices = periods.indices().size();
    List<Drawn> drawn = effects.stream().map(Drawn::new).toList();
    return (year, indices, rates) -> {
      inner.decode(year, Arrays.copyOf(indices, periodIndices), rates);
      for (int i = 0; i < drawn.size(); i++) {
        drawn.get(i).enter(year, indices[periodIndices + i]);
        drawn.get(i).apply(year, rates);
      }
    };
  }

  /** The effects of the cohorts that entered after the last known one and are still in the ages. */
  private static final class Drawn {
    private final Effect effect;
    private final double[][] ring;
    private int newest;

    Drawn(Effect effect) {
      this.effect = effect;
      this.ring = new double[effect.cohortsAlive()][];
      this.newest = effect.lastKnown();
    }

    /** Clipped and unseen cohorts lie on the line from the last known effect to the first drawn. */
    void enter(int year, double[] values) {
      int last = effect.lastKnown();
      while (newest < year) {
        newest++;
        double share = (double) (newest - last) / (year - last);
        double[] row = new double[values.length];
        Kernels.affine((1 - share) * effect.knownAt(last), share, values, row);
        ring[newest % ring.length] = row;
      }
    }

    void apply(int year, RateBlock rates) {
      double[] factor = new double[rates.paths()];
      for (int age = 0; age < effect.loadings.length; age++) {
        double[] row = rates.row(effect.cause, age);
        if (year - effect.shortestLags[age] <= effect.lastKnown()) {
          Kernels.affine(0, Math.exp(effect.estimated(age, year)), row, row);
        } else if (effect.loadings[age] != 0) {
          writeFactor(year, age, factor);
          Kernels.multiply(row, factor, row);
        }
      }
    }

    private void writeFactor(int year, int age, double[] factor) {
      Arrays.fill(factor, 0);
      double known = 0;
      for (int lag = effect.shortestLags[age]; lag <= effect.longestLags[age]; lag++) {
        if (year - lag <= effect.lastKnown()) {
          known += effect.knownAt(year - lag);
        } else {
          Kernels.addScaled(1, ring[(year - lag) % ring.length], factor);
        }
      }
      Kernels.exp(effect.weight(age) * known, effect.weight(age), factor, factor);
    }
  }
}
