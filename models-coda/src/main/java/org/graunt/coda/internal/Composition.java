package org.graunt.coda.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;

/** The centred log ratios of a stratum, log(part) less the mean log of all parts of its whole. */
public final class Composition {
  private final CompletedData data;
  private final int[] causes;
  private final double[][][] ratios;

  private Composition(CompletedData data, int[] causes, double[][][] ratios) {
    this.data = data;
    this.causes = causes;
    this.ratios = ratios;
  }

  /** Takes the deaths of each age and year as a whole. */
  public static Composition ofShares(Observations observations) {
    int[] causes = DeathCounts.trendingCauses(observations);
    CompletedData data = new CompletedData(observations);
    int ages = observations.axes().ageCount();
    double[][][] ratios = new double[causes.length][ages][data.years().size()];
    for (int age = 0; age < ages; age++) {
      List<double[]> whole = new ArrayList<>();
      for (int part = 0; part < causes.length; part++) {
        for (int t = 0; t < data.years().size(); t++) {
          ratios[part][age][t] = Math.log(data.positiveRate(causes[part], age, t));
        }
        whole.add(ratios[part][age]);
      }
      centre(whole);
    }
    return new Composition(data, causes, ratios);
  }

  /**
   * Takes each year's life table as a whole: d(x, i) = l(x)·(1 − e^−nm)·share(i). Those who outlive
   * the last band are one more part, without which that band's rate could not be recovered.
   */
  public static Composition ofLifeTableDeaths(Observations observations) {
    Composition shares = ofShares(observations);
    CompletedData data = shares.data;
    List<AgeBand> bands = observations.axes().ages();
    double[] logAlive = new double[data.years().size()];
    for (int age = 0; age < bands.size(); age++) {
      for (int t = 0; t < logAlive.length; t++) {
        double hazard = DeathsDecoder.width(bands.get(age)) * data.positiveTotal(age, t);
        shares.scale(age, t, logAlive[t] + Math.log(-Math.expm1(-hazard)));
        logAlive[t] -= hazard;
      }
    }
    double[][][] ratios = Arrays.copyOf(shares.ratios, shares.ratios.length + 1);
    ratios[shares.ratios.length] = new double[][] {logAlive};
    centre(Stream.of(ratios).flatMap(Stream::of).toList());
    return new Composition(data, shares.causes, ratios);
  }

  /** Shifts the logs of an age's parts so that the parts have the given sum. */
  private void scale(int age, int t, double logSum) {
    double shift =
        logSum - Math.log(Stream.of(ratios).mapToDouble(part -> Math.exp(part[age][t])).sum());
    for (double[][] part : ratios) {
      part[age][t] += shift;
    }
  }

  private static void centre(List<double[]> whole) {
    for (int t = 0; t < whole.get(0).length; t++) {
      double sum = 0;
      for (double[] series : whole) {
        sum += series[t];
      }
      for (double[] series : whole) {
        series[t] -= sum / whole.size();
      }
    }
  }

  CompletedData data() {
    return data;
  }

  /** Returns the positions of the causes that are parts. The others have no trend. */
  public int[] causes() {
    return causes;
  }

  /** Returns the number of parts: the causes, and then the survivors if there are any. */
  int parts() {
    return ratios.length;
  }

  /** Returns a part's log ratios by age and usable year. The survivors have a single row. */
  double[][] ratios(int part) {
    return ratios[part];
  }

  boolean isSurvivors(int part) {
    return part == causes.length;
  }

  /** Returns a part's cause, or {@code all} for the survivors. */
  Scope scope(int part) {
    Observations source = data.source();
    return Scope.of(
        source.stratum(), isSurvivors(part) ? Axes.ALL : source.axes().causes().get(causes[part]));
  }

  /** Returns how many of a year's log ratios are free, given that each whole's sum to 0. */
  int dimension() {
    int ages = ratios[0].length;
    return parts() > causes.length ? ages * causes.length : ages * (causes.length - 1);
  }

  /** Returns the observed shares of the causes without a trend, and 0 for the parts. */
  double[][] heldShares(int t) {
    double[][] held = new double[data.source().axes().causeCount()][ratios[0].length];
    for (int cause : heldCauses()) {
      Arrays.setAll(held[cause], age -> data.share(cause, age, t));
    }
    return held;
  }

  int[] heldCauses() {
    return IntStream.range(0, data.source().axes().causeCount())
        .filter(cause -> Arrays.binarySearch(causes, cause) < 0)
        .toArray();
  }
}
