package org.graunt.copula.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;

/** The observed years' lives on their way up a {@link Ladder}, with their states and net rates. */
final class Ascent {
  private final Observations data;
  private final Ladder ladder;
  private final int stateSize;

  /** The state at the end of a band, by year and age. */
  private final double[][][] leaving;

  /** Net rates by year, age and cause. */
  private final double[][][] net;

  /** Says which cells count. A life passes the others at rates taken from nearby years. */
  interface Known {
    boolean isKnown(int cause, int age, int year);
  }

  Ascent(Observations data, Ladder ladder, Crossing crossing, Known known) {
    this.data = data;
    this.ladder = ladder;
    this.stateSize = crossing.stateSize();
    this.leaving = new double[data.years().size()][ladder.bands()][];
    this.net = crudeWithoutGaps(data, known);
    for (int year : data.years().stream().toArray()) {
      for (int age = 0; age < ladder.bands(); age++) {
        double[] state = entering(age, year);
        try {
          crossing.toNet(state, ladder.widths()[age], net[position(year)][age]);
        } catch (BadInputException e) {
          throw e.at(data.stratum() + ", " + year + ", age " + data.axes().ages().get(age));
        }
        leaving[position(year)][age] = state;
      }
    }
  }

  /**
   * Returns a copy of the state of those who enter a band in a year. Lives from before the data
   * start anew, or have had the first year's rates and so are in the first year's states.
   */
  double[] entering(int age, int year) {
    int below = position(year - ladder.lags()[age]);
    return age == 0 || (below < 0 && ladder.startsAnew())
        ? new double[stateSize]
        : leaving[Math.max(0, below)][age - 1].clone();
  }

  double netRate(int cause, int age, int year) {
    return net[position(year)][age][cause];
  }

  /** Returns the data with net rate times exposure in place of deaths. Missing cells stay so. */
  Observations netDeaths() {
    return data.withDeaths(
        data.axes().causes(),
        (cause, age, year) ->
            Double.isNaN(data.rate(cause, age, year))
                ? data.deaths(cause, age, year)
                : netRate(cause, age, year) * data.exposure(age, year));
  }

  private int position(int year) {
    return year - data.years().first();
  }

  /** An age that is unknown in every year has the rates of the age below it. */
  private static double[][][] crudeWithoutGaps(Observations data, Known known) {
    Axes axes = data.axes();
    double[][][] rates = new double[data.years().size()][axes.ageCount()][axes.causeCount()];
    for (int cell = 0; cell < axes.ageCount() * axes.causeCount(); cell++) {
      int age = cell / axes.causeCount();
      int cause = cell % axes.causeCount();
      int[] years = data.years().stream().filter(year -> known.isKnown(cause, age, year)).toArray();
      for (int t = 0; t < rates.length; t++) {
        if (years.length > 0) {
          rates[t][age][cause] =
              interpolate(years, data.years().first() + t, year -> data.rate(cause, age, year));
        } else if (age > 0) {
          rates[t][age][cause] = rates[t][age - 1][cause];
        }
      }
    }
    return rates;
  }

  /** Draws a straight line between the nearest known years, and a level one outside them. */
  private static double interpolate(int[] years, int year, IntToDoubleFunction rate) {
    int found = Arrays.binarySearch(years, year);
    if (found >= 0) {
      return rate.applyAsDouble(year);
    }
    int before = years[Math.max(0, -found - 2)];
    int after = years[Math.min(years.length - 1, -found - 1)];
    double share = after == before ? 0 : (double) (year - before) / (after - before);
    return (1 - share) * rate.applyAsDouble(before) + share * rate.applyAsDouble(after);
  }
}
