package org.graunt.core.internal.pricing;

import java.util.List;
import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;

/**
 * Splits the difference in an account's value between one path and the central path, exactly, by
 * cause and attained age, for the cohorts that follow one stratum.
 *
 * <p>A year adds −l·Δq·V, where l is the chance of entering it on the path and V is the central
 * value of surviving it. Causes share Δq as they share Δm.
 */
public final class PathLoss {
  private final List<Rates> central;
  private final List<Rates> path;
  private final double[][] byCauseAndAge;

  /** Compares two runs of projected years. */
  public PathLoss(Stratum stratum, List<Rates> central, List<Rates> path, Tangent account) {
    this.central = central;
    this.path = path;
    Axes axes = central.get(0).axes();
    this.byCauseAndAge = new double[axes.causeCount()][axes.ageCount()];
    Cohort.Totals expected = Cohort.Totals.of(central);
    Cohort.Totals met = Cohort.Totals.of(path);
    for (Tangent.Slope slope : account.slopes()) {
      Cohort cohort = slope.cohort();
      if (cohort.rates().stratum().orElseThrow().equals(stratum)) {
        add(slope, cohort.deathChances(same -> expected), cohort.deathChances(same -> met));
      }
    }
  }

  public double of(int cause, int age) {
    return byCauseAndAge[cause][age];
  }

  private void add(Tangent.Slope slope, double[] expected, double[] met) {
    Cohort cohort = slope.cohort();
    double[] worth = worthOfSurviving(slope, expected);
    double alive = 1;
    for (int year = 0; year < worth.length; year++) {
      int band = cohort.band(year);
      if (band != Cohort.CERTAIN) {
        int position =
            Math.min(cohort.firstYear() + year - central.get(0).year(), central.size() - 1);
        Rates before = central.get(position);
        Rates after = path.get(position);
        double gap = after.total(band) - before.total(band);
        double chancePerRate =
            Math.abs(gap) > 1e-9 * before.total(band)
                ? (met[year] - expected[year]) / gap
                : cohort.levels()[year] * Math.exp(-before.total(band));
        for (int cause = 0; cause < byCauseAndAge.length; cause++) {
          double change = after.rate(cause, band) - before.rate(cause, band);
          byCauseAndAge[cause][band] -= alive * worth[year] * chancePerRate * change;
        }
      }
      alive *= 1 - met[year];
    }
  }

  private static double[] worthOfSurviving(Tangent.Slope slope, double[] chances) {
    double[] worth = new double[slope.first() + slope.weights().length];
    double later = 0;
    for (int year = worth.length - 1; year >= 0; year--) {
      worth[year] = later + (year < slope.first() ? 0 : slope.weights()[year - slope.first()]);
      later = worth[year] * (1 - chances[year]);
    }
    return worth;
  }
}
