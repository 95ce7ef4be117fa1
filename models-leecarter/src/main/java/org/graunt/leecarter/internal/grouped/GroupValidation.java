package org.graunt.leecarter.internal.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.FitContext;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;

/**
 * Chooses K-Lee-Carter's number of groups and its penalty. The last quarter of the years, at most
 * five, is held back; each candidate is fitted to the rest, its trends go on with their drift, and
 * the least mean squared error of the held-back log rates wins.
 */
public final class GroupValidation {
  private static final int[] GROUPS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 16};

  /** In units of the squares that a series is left with, on average, without a penalty. */
  private static final double[] PENALTIES = {0.03, 0.1, 0.3, 1, 3};

  private static final int MOST_YEARS_HELD = 5;
  private static final int STARTS = 10;

  /** A larger model must lower the error by more than this share. */
  private static final double LEAST_GAIN = 0.01;

  /** A row of {@code group-validation}. */
  @Stored("k-lee-carter-trial")
  public record Trial(String population, int groups, double penalty, double mse) {}

  private final List<Series> series;
  private final List<Integer> years;
  private final Links links;
  private final FitContext context;
  private final int fitted;
  private final double[][] centred;
  private final List<Trial> trials = new ArrayList<>();

  public GroupValidation(
      List<Series> series, List<Integer> years, Links links, FitContext context) {
    this.series = series;
    this.years = years;
    this.links = links;
    this.context = context;
    this.fitted = years.size() - Math.max(1, Math.min(MOST_YEARS_HELD, years.size() / 4));
    this.centred = series.stream().map(one -> one.centred(fitted)).toArray(double[][]::new);
  }

  public int chooseGroups(double penalty) {
    int fewest = links.fewestGroups();
    return best(IntStream.of(GROUPS)
            .map(groups -> Math.max(fewest, Math.min(groups, links.blocks().size())))
            .distinct()
            .mapToObj(groups -> trial(groups, penalty, group(groups, penalty)))
            .toList())
        .groups;
  }

  public double choosePenalty(int groups) {
    Grouping plain = group(groups, 0);
    List<Trial> candidates = new ArrayList<>(List.of(trial(groups, 0, plain)));
    for (double share : PENALTIES) {
      double penalty = share * Math.max(0, plain.loss()) / series.size();
      candidates.add(trial(groups, penalty, group(groups, penalty)));
    }
    return best(candidates).penalty;
  }

  /** Returns the table of what was tried, if anything was. */
  public Findings findings() {
    return trials.isEmpty()
        ? Findings.NONE
        : Findings.of(
            Table.of("group-validation", Trial.class, trials.stream().distinct().toList()));
  }

  private Trial best(List<Trial> candidates) {
    trials.addAll(candidates);
    Trial best = candidates.get(0);
    for (Trial candidate : candidates) {
      best = candidate.mse < (1 - LEAST_GAIN) * best.mse ? candidate : best;
    }
    return best;
  }

  private Grouping group(int groups, double penalty) {
    return Grouping.best(centred, links, groups, penalty, STARTS, context);
  }

  private Trial trial(int groups, double penalty, Grouping grouping) {
    int last = years.get(fitted - 1);
    double squares = 0;
    int cells = 0;
    for (int i = 0; i < series.size(); i++) {
      double[] k = grouping.trends()[grouping.groupOf()[i]];
      double drift = (k[fitted - 1] - k[0]) / (last - years.get(0));
      Series.Line line = series.get(i).on(k);
      for (int t = fitted; t < years.size(); t++) {
        double forecast = line.a() + line.b() * (k[fitted - 1] + drift * (years.get(t) - last));
        double error = series.get(i).logRates()[t] - forecast;
        if (!Double.isNaN(error)) {
          squares += error * error;
          cells++;
        }
      }
    }
    String population = series.get(0).cause().data().stratum().population();
    return new Trial(population, groups, penalty, squares / cells);
  }
}
