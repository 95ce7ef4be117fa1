package org.graunt.improvement.internal.totals;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.numerics.matrix.Vectors;

/** Each cause's share of the deaths at an age, over the five usable years up to a given one. */
public final class RecentShares {
  private static final int YEARS = 5;

  private final Observations data;
  private final List<Integer> usable;

  public RecentShares(Observations data) {
    this.data = data;
    this.usable = data.usableYears();
  }

  /** Returns the shares that a projection keeps, by age and cause. */
  public double[][] last() {
    return upTo(data.years().last());
  }

  /** Shares out the all-cause rates of fitted years. */
  public List<Rates> split(List<Rates> totals) {
    return totals.stream()
        .map(
            total -> {
              double[][] shares = upTo(total.year());
              return Rates.of(
                  total.year(), data.axes(), (cause, age) -> total.total(age) * shares[age][cause]);
            })
        .toList();
  }

  /** Says that the causes have no trends of their own, if there are causes. */
  public List<String> warnings(String model) {
    return data.axes().causeCount() == 1
        ? List.of()
        : List.of(
            model
                + " takes all causes together, so each cause keeps its share of the last five years at every age. For trends by cause, choose another model.");
  }

  /** An age without deaths in these years takes its shares from all years, or else equal ones. */
  private double[][] upTo(int year) {
    int end = Math.max(1, (int) usable.stream().filter(known -> known <= year).count());
    List<Integer> recent = usable.subList(Math.max(0, end - YEARS), end);
    double[][] shares = new double[data.axes().ageCount()][];
    for (int age = 0; age < shares.length; age++) {
      double[] deaths = deaths(age, recent);
      if (Vectors.sum(deaths) == 0) {
        deaths = deaths(age, usable);
      }
      if (Vectors.sum(deaths) == 0) {
        Arrays.fill(deaths, 1);
      }
      shares[age] = Vectors.scaled(1 / Vectors.sum(deaths), deaths);
    }
    return shares;
  }

  private double[] deaths(int age, List<Integer> years) {
    double[] sums = new double[data.axes().causeCount()];
    double[] deaths = new double[sums.length];
    for (int year : years) {
      Arrays.setAll(deaths, cause -> data.deaths(cause, age, year));
      if (!Double.isNaN(Vectors.sum(deaths))) {
        Vectors.addScaled(1, deaths, sums);
      }
    }
    return sums;
  }
}
