package org.graunt.io.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Observations;
import org.graunt.io.internal.text.Labels;

/**
 * Finds yearly changes that are large, far outside the series' usual ones, and beyond Poisson
 * noise. A jump in all causes looks like a pandemic or a war. One in some causes alone looks like
 * recoding.
 */
final class Jumps {
  private static final double LEAST_TOTAL_JUMP = Math.log(1.05);
  private static final double LEAST_CAUSE_JUMP = Math.log(1.15);

  /** In standard deviations, both of the series' changes and of Poisson counts. */
  private static final double UNUSUAL = 4;

  /** The standard deviation of a normal law, in median absolute deviations. */
  private static final double NORMAL_SPREAD = 1.4826;

  private static final int FEWEST_CHANGES = 4;

  private final Observations data;
  private final double[][] byCause;
  private final double[] total;

  Jumps(Observations data, double[][] byCause, double[] total) {
    this.data = data;
    this.byCause = byCause;
    this.total = total;
  }

  List<String> list() {
    Map<Integer, Double> overall = jumps(total, this::totalChange, LEAST_TOTAL_JUMP);
    Map<Integer, List<String>> causes = new TreeMap<>();
    for (int cause = 0; cause < byCause.length && data.axes().hasCauses(); cause++) {
      double[] deaths = byCause[cause];
      String name = data.axes().causes().get(cause);
      jumps(
              deaths,
              t -> Math.log((deaths[t] + 0.5) / total[t] / ((deaths[t - 1] + 0.5) / total[t - 1])),
              LEAST_CAUSE_JUMP)
          .forEach(
              (t, change) ->
                  causes
                      .computeIfAbsent(t, key -> new ArrayList<>())
                      .add(
                          name
                              + " "
                              + (deaths[t - 1] == 0
                                  ? "appears"
                                  : deaths[t] == 0 ? "vanishes" : percent(change))));
    }
    List<String> found = new ArrayList<>();
    for (int t = 1; t < total.length; t++) {
      Double change = overall.get(t);
      List<String> moved = causes.get(t);
      String start = "Jump in " + (data.years().first() + t) + ": ";
      if (change != null) {
        String reading =
            change > 0
                ? "like a pandemic, a war or a change of territory"
                : overall.containsKey(t - 1) || overall.containsKey(t - 2)
                    ? "as a shock ends"
                    : "like a partial year, or the end of a shock";
        found.add(
            start
                + "mortality "
                + percent(change)
                + ", "
                + reading
                + (moved == null ? "" : " (shares: " + Labels.some(moved) + ")")
                + ". Consider data.excludeYears.");
      } else if (moved != null) {
        found.add(
            start
                + "the shares of causes move while the total does not, like a change of coding: "
                + Labels.some(moved)
                + ".");
      }
    }
    return found;
  }

  /** Compares a year's deaths with those that last year's rates, or counts, would have given. */
  private double totalChange(int t) {
    int year = data.years().first() + t;
    double observed = 0;
    double expected = 0;
    for (int age = 0; age < data.axes().ageCount(); age++) {
      double growth = data.exposure(age, year) / data.exposure(age, year - 1);
      for (int cause = 0; cause < byCause.length; cause++) {
        if (data.deaths(cause, age, year) >= 0 && data.deaths(cause, age, year - 1) >= 0) {
          observed += data.deaths(cause, age, year);
          expected += data.deaths(cause, age, year - 1) * (Double.isFinite(growth) ? growth : 1);
        }
      }
    }
    return Math.log(observed / expected);
  }

  private Map<Integer, Double> jumps(double[] deaths, IntToDoubleFunction logChange, double least) {
    double[] changes =
        IntStream.range(0, total.length)
            .mapToDouble(
                t ->
                    t > 0 && total[t] > 0 && total[t - 1] > 0
                        ? logChange.applyAsDouble(t)
                        : Double.NaN)
            .toArray();
    double[] known = DoubleStream.of(changes).filter(Double::isFinite).toArray();
    Map<Integer, Double> jumps = new TreeMap<>();
    if (known.length < FEWEST_CHANGES) {
      return jumps;
    }
    double usual = median(known);
    double spread =
        NORMAL_SPREAD
            * median(DoubleStream.of(known).map(change -> Math.abs(change - usual)).toArray());
    for (int t = 1; t < total.length; t++) {
      double excess = Math.abs(changes[t] - usual);
      boolean beyondNoise =
          Math.abs(deaths[t] - deaths[t - 1]) > UNUSUAL * Math.sqrt(deaths[t] + deaths[t - 1]);
      if (Double.isFinite(excess) && excess > Math.max(least, UNUSUAL * spread) && beyondNoise) {
        jumps.put(t, changes[t]);
      }
    }
    return jumps;
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }

  static String percent(double logChange) {
    return String.format(Locale.ROOT, "%+.0f%%", 100 * Math.expm1(logChange));
  }
}
