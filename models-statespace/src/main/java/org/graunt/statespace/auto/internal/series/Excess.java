package org.graunt.statespace.auto.internal.series;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.prior.Prior;
import org.graunt.statespace.auto.internal.prior.Priors;

/**
 * The excess mortality of shock years. One part of each year's excess passes at once, one lingers
 * and decays, and one stays. The data of later years tell them apart, so the pace of recovery is
 * learnt.
 */
public final class Excess {

  /** The part of the variance that belongs to one band alone. */
  private static final double LOCAL = 0.05;

  /** A band's own excess counts once it is this many Poisson variances. */
  private static final double SIGNIFICANT = 4;

  private final Layout layout;
  private final Priors priors;
  private final double[] sizes;

  /** By year, the covariance of the part that passes. It has no rows in an ordinary year. */
  private final double[][][] shapes;

  /** Takes each year's excess over all ages, or 0, and deaths and exposures by year and cell. */
  public Excess(
      Layout layout, Priors priors, double[] sizes, double[][] deaths, double[][] exposures) {
    this.layout = layout;
    this.priors = priors;
    this.sizes = sizes;
    this.shapes = new double[sizes.length][0][];
    int reference = 0;
    for (int year = 0; year < sizes.length; year++) {
      if (sizes[year] > 0) {
        shapes[year] =
            shape(
                sizes[year],
                deaths[year],
                exposures[year],
                deaths[reference],
                exposures[reference]);
      } else if (Vectors.sum(exposures[year]) > 0) {
        reference = year;
      }
    }
  }

  /** Returns the excess of a series without shocks. */
  public static Excess none(Layout layout) {
    return new Excess(layout, Priors.LEARNT, new double[0], new double[0][], new double[0][]);
  }

  /** A war strikes a few bands many times harder than the rest, so each has a size of its own. */
  private double[][] shape(
      double size, double[] deaths, double[] exposures, double[] before, double[] exposedBefore) {
    double[] scale = new double[deaths.length];
    for (int cell = 0; cell < scale.length; cell++) {
      double rise =
          Math.log(
              (deaths[cell] + 0.5) / exposures[cell] * exposedBefore[cell] / (before[cell] + 0.5));
      double own =
          rise * rise - SIGNIFICANT * (1 / (deaths[cell] + 0.5) + 1 / (before[cell] + 0.5));
      scale[cell] = Math.sqrt((size * size + (own > 0 && Double.isFinite(own) ? own : 0)) / 2);
    }
    double[][] correlation = layout.shockCorrelation();
    return Matrices.tabulate(
        scale.length,
        scale.length,
        (i, j) -> scale[i] * scale[j] * (i == j ? 1 : (1 - LOCAL) * correlation[i][j]));
  }

  /** Returns how many elements the lingering part adds to the state, after those of the layout. */
  int states() {
    return hasStruck(sizes.length) ? layout.cells() : 0;
  }

  /** Returns whether a shock has struck by a year. Until then the lingering part is 0. */
  boolean hasStruck(int year) {
    for (int t = 0; t <= year && t < sizes.length; t++) {
      if (sizes[t] > 0) {
        return true;
      }
    }
    return false;
  }

  double decay() {
    return priors.get(Prior.SHOCK_DECAY);
  }

  private boolean isShock(int year) {
    return year >= 0 && year < sizes.length && sizes[year] > 0;
  }

  /** Returns the lasting rise that the shocks up to a year are expected to have left. */
  double expectedToStay(int year) {
    return priors.get(Prior.SHOCK_STAYS)
        * IntStream.rangeClosed(0, year).filter(t -> isShock(t) && !isShock(t - 1)).count();
  }

  /** Returns the parts that linger and that stay. */
  public List<Disturbance> shocks(int year) {
    if (!isShock(year)) {
      return List.of();
    }
    return List.of(
        part(layout.size(), shapes[year], priors.get(Prior.SHOCK_LINGERS)),
        part(0, shapes[year], priors.get(Prior.SHOCK_STAY_DOUBT)));
  }

  /**
   * Returns the part that passes. A shock that is under way when the data end may flare up again.
   */
  public List<Disturbance> noises(int year) {
    int last = Math.min(year, sizes.length - 1);
    return isShock(last)
        ? List.of(part(0, shapes[last], Math.pow(decay(), year - last)))
        : List.of();
  }

  private static Disturbance part(int first, double[][] shape, double deviation) {
    return new Disturbance(Source.FIXED.ordinal(), first, shape, deviation * deviation);
  }
}
