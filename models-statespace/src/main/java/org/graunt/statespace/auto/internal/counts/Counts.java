package org.graunt.statespace.auto.internal.counts;

import java.util.Arrays;
import org.graunt.numerics.matrix.Vectors;

/**
 * Deaths beside the exposure that gave rise to them, by year (from 0), sex and age. A cell without
 * weight has neither.
 */
public record Counts(double[][][] deaths, double[][][] exposures) {
  /** The weight of a year in a recent sum, relative to the year after it. */
  private static final double MEMORY = 0.85;

  /** Gives a number for each cell. */
  @FunctionalInterface
  public interface Cells {
    double at(int year, int sex, int age);
  }

  /** Tabulates cells. Those whose deaths are NaN get no weight. */
  public static Counts of(int years, int sexes, int ages, Cells deaths, Cells exposures) {
    Counts counts = new Counts(new double[years][sexes][ages], new double[years][sexes][ages]);
    for (int year = 0; year < years; year++) {
      for (int sex = 0; sex < sexes; sex++) {
        for (int age = 0; age < ages; age++) {
          double died = deaths.at(year, sex, age);
          double exposure = Double.isNaN(died) ? 0 : exposures.at(year, sex, age);
          if (exposure > 0) {
            counts.deaths[year][sex][age] = died;
            counts.exposures[year][sex][age] = exposure;
          }
        }
      }
    }
    return counts;
  }

  public int years() {
    return deaths.length;
  }

  public int sexes() {
    return deaths[0].length;
  }

  public int ages() {
    return deaths[0][0].length;
  }

  /** Multiplies the exposures by rates, given as logs, which turns them into expected deaths. */
  public Counts expecting(Cells logRates) {
    return of(
        years(),
        sexes(),
        ages(),
        (year, sex, age) -> deaths[year][sex][age],
        (year, sex, age) -> exposures[year][sex][age] * Math.exp(logRates.at(year, sex, age)));
  }

  /** Takes the weight from the years that are marked. */
  public Counts without(boolean[] marked) {
    return of(
        years(),
        sexes(),
        ages(),
        (year, sex, age) -> marked[year] ? Double.NaN : deaths[year][sex][age],
        (year, sex, age) -> exposures[year][sex][age]);
  }

  public boolean hasWeight(int year) {
    return sum(exposures[year]) > 0;
  }

  double deathsIn(int year) {
    return sum(deaths[year]);
  }

  public double allDeaths() {
    return Arrays.stream(deaths).mapToDouble(Counts::sum).sum();
  }

  /** Returns one sex's deaths by age, summed over years with weights that favour recent ones. */
  public double[] recentDeaths(int sex) {
    return recent(deaths, sex);
  }

  /** Returns the exposures that go with {@link #recentDeaths}. */
  public double[] recentExposures(int sex) {
    return recent(exposures, sex);
  }

  private double[] recent(double[][][] cells, int sex) {
    double[] sum = new double[ages()];
    double weight = 1;
    for (int year = years() - 1; year >= 0; year--) {
      Vectors.addScaled(weight, cells[year][sex], sum);
      weight *= hasWeight(year) ? MEMORY : 1;
    }
    return sum;
  }

  private static double sum(double[][] cells) {
    double sum = 0;
    for (double[] row : cells) {
      for (double cell : row) {
        sum += cell;
      }
    }
    return sum;
  }
}
