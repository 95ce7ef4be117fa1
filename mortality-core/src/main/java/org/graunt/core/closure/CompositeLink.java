package org.graunt.core.closure;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.numerics.fit.Likelihood;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Poisson;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.Differences;

/**
 * The penalised composite link model (Eilers 2007; Rizzi, Gampe and Eilers 2015). The count of a
 * band is Poisson with mean Σ base(x)·exp(β(x)) over its ages, and the differences of β are
 * penalised.
 */
final class CompositeLink {
  /** The penalty on a second difference is 1/σ², with these σ before and after age 25. */
  private static final double YOUNG_BEND = 0.1;

  private static final double ADULT_BEND = 0.01;
  private static final int ADULT = 25;

  /** A faint penalty on first differences keeps a cause with deaths in one band alone finite. */
  private static final double STEEPEST_SLOPE = 1;

  private static final double ZERO_COUNT = 0.5;
  private static final double NEGLIGIBLE_COUNT = 1e-6;
  private static final int MOST_STEPS = 30;

  /** The position of each band's first age, and after them the number of ages. */
  private final int[] starts;

  private final SymmetricMatrix penalty;

  /** Prepares for some consecutive closed bands. */
  CompositeLink(List<AgeBand> bands) {
    starts = new int[bands.size() + 1];
    int widest = 3;
    for (int band = 0; band < bands.size(); band++) {
      starts[band + 1] = starts[band] + bands.get(band).width();
      widest = Math.max(widest, bands.get(band).width());
    }
    penalty = new SymmetricMatrix(starts[bands.size()], widest - 1);
    for (int x = 0; x + 1 < penalty.size(); x++) {
      penalty.addOuter(x, Differences.weights(1), 1 / (STEEPEST_SLOPE * STEEPEST_SLOPE));
      if (x + 2 < penalty.size()) {
        double bend = bands.get(0).first() + x + 1 < ADULT ? YOUNG_BEND : ADULT_BEND;
        penalty.addOuter(x, Differences.weights(2), 1 / (bend * bend));
      }
    }
  }

  int ageCount() {
    return penalty.size();
  }

  /**
   * Returns the part of its band's count that falls at each single age. The parts of a band sum to
   * 1 however far the smooth curve lies from its count, which is how bands keep their deaths.
   *
   * @param counts by band; NaN has no weight
   * @param base positive, by single age
   */
  double[] split(double[] counts, double[] base) {
    Counts likelihood = new Counts(counts, base);
    double[] logs = new double[base.length];
    double total = Arrays.stream(counts).filter(count -> count > 0).sum();
    if (total > NEGLIGIBLE_COUNT) {
      logs =
          PenalisedFit.of(likelihood)
              .penalty(penalty)
              .steps(MOST_STEPS)
              .from(likelihood.start(total))
              .coefficients();
    }
    double[] parts = new double[base.length];
    for (int band = 0; band < counts.length; band++) {
      double[] means = likelihood.means(logs, band);
      double sum = Vectors.sum(means);
      for (int x = 0; x < means.length; x++) {
        parts[starts[band] + x] =
            sum > 0 && Double.isFinite(sum) ? means[x] / sum : 1.0 / means.length;
      }
    }
    return parts;
  }

  private final class Counts implements Likelihood {
    private final double[] counts;
    private final double[] base;

    Counts(double[] counts, double[] base) {
      this.counts = counts;
      this.base = base;
    }

    /** Returns each band's own log rate, or that of the band before it where it has none. */
    double[] start(double total) {
      double[] logs = new double[base.length];
      double padding = Math.min(ZERO_COUNT, total / counts.length);
      double level = Math.log(total / Vectors.sum(base));
      for (int band = 0; band < counts.length; band++) {
        if (!Double.isNaN(counts[band])) {
          double size = Vectors.sum(Arrays.copyOfRange(base, starts[band], starts[band + 1]));
          level = Math.log((counts[band] + padding) / size);
        }
        Arrays.fill(logs, starts[band], starts[band + 1], level);
      }
      return logs;
    }

    double[] means(double[] logs, int band) {
      double[] means = new double[starts[band + 1] - starts[band]];
      for (int x = 0; x < means.length; x++) {
        means[x] = base[starts[band] + x] * Math.exp(logs[starts[band] + x]);
      }
      return means;
    }

    @Override
    public int bandwidth() {
      return penalty.bandwidth();
    }

    @Override
    public double deviance(double[] logs) {
      double deviance = 0;
      for (int band = 0; band < counts.length; band++) {
        if (!Double.isNaN(counts[band])) {
          deviance += Poisson.deviance(counts[band], Vectors.sum(means(logs, band)));
        }
      }
      return deviance;
    }

    @Override
    public double[] score(double[] logs, SymmetricMatrix information) {
      double[] score = new double[logs.length];
      for (int band = 0; band < counts.length; band++) {
        double[] means = means(logs, band);
        double mean = Vectors.sum(means);
        if (!Double.isNaN(counts[band]) && mean > Double.MIN_NORMAL) {
          for (int x = 0; x < means.length; x++) {
            score[starts[band] + x] = means[x] * (counts[band] / mean - 1);
          }
          information.addOuter(starts[band], means, 1 / mean);
        }
      }
      return score;
    }
  }
}
