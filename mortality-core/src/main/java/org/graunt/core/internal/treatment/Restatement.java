package org.graunt.core.internal.treatment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.core.internal.treatment.YearlyLevels.Pooled;
import org.graunt.numerics.matrix.Vectors;

/**
 * Rewrites the years before one break in the coding that follows it. A cause's earlier deaths are
 * multiplied by its comparability ratio: its level in the years after the break over that in the
 * years before, less what its trend explains. Where the total kept its course, levels are shares of
 * it, and every age and year keeps its total. Elsewhere they are rates.
 */
final class Restatement {
  /** The years on either side of a break that are compared. */
  static final int WINDOW = 3;

  /** An age's own ratio counts for as much as its cause's at this many deaths. */
  private static final double DEATHS_FOR_AN_AGE = 100;

  /** A cause's ratio counts for as much as a ratio of 1 at this many. */
  private static final double DEATHS_FOR_A_CAUSE = 10;

  private final Draft draft;
  private final int position;
  private final int from;
  private final boolean keepsTotal;
  private final YearlyLevels.Cells base;
  private final List<Integer> before;
  private final List<Integer> after;
  private final Map<Integer, YearlyLevels.Cells> restated = new HashMap<>();

  /**
   * Starts with no cause changed.
   *
   * @param position that of the first year of the new coding, among those with weight
   * @param from the first calendar year to rewrite
   */
  Restatement(Draft draft, int position, int from, boolean keepsTotal) {
    List<Integer> years = draft.years();
    this.draft = draft;
    this.position = position;
    this.from = from;
    this.keepsTotal = keepsTotal;
    this.base = keepsTotal ? draft.totals() : draft::exposure;
    this.before =
        years.subList(Math.max(0, position - WINDOW), position).stream()
            .filter(year -> year >= from)
            .toList();
    this.after = years.subList(position, Math.min(years.size(), position + WINDOW));
  }

  private List<Pooled> pooled(int cause, List<Integer> years) {
    return IntStream.range(0, draft.ages())
        .mapToObj(age -> Pooled.of((at, year) -> draft.deaths(cause, at, year), base, age, years))
        .toList();
  }

  /** Gives a cause that was absent the level of its first years. */
  void fill(int cause) {
    List<Pooled> first = pooled(cause, after);
    restated.put(cause, (age, year) -> first.get(age).ratio() * base.at(age, year));
  }

  /** Multiplies a cause by its comparability ratio, which is near 0 if it has vanished. */
  void rescale(int cause, boolean vanished) {
    List<Pooled> old = pooled(cause, before);
    List<Pooled> now = pooled(cause, after);
    double trend = vanished ? 0 : YearlyLevels.ofCause(draft, cause, base).trend(position);
    double growth = Math.exp(trend * (middle(after) - middle(before)));
    double[] expected = new double[draft.ages()];
    double[] seen = new double[draft.ages()];
    for (int age = 0; age < expected.length; age++) {
      expected[age] = old.get(age).ratio() * now.get(age).base() * growth;
      seen[age] = old.get(age).base() > 0 ? now.get(age).deaths() : 0;
    }
    double prior = vanished ? 0 : DEATHS_FOR_A_CAUSE;
    double ratio = (Vectors.sum(seen) + prior) / (Vectors.sum(expected) + prior);
    restated.put(
        cause,
        (age, year) ->
            draft.deaths(cause, age, year)
                * ratio
                * (seen[age] + DEATHS_FOR_AN_AGE)
                / (ratio * expected[age] + DEATHS_FOR_AN_AGE));
  }

  private static double middle(List<Integer> years) {
    return years.stream().mapToInt(year -> year).average().orElseThrow();
  }

  /** Rewrites the draft, and notes what each cause gained in the last year before the break. */
  void apply(String treatment) {
    int last = before.get(before.size() - 1);
    double[] had =
        IntStream.range(0, draft.causes()).mapToDouble(c -> draft.deaths(c, last)).toArray();
    for (int year = from; year < after.get(0); year++) {
      for (int age = 0; age < draft.ages(); age++) {
        rewrite(age, year);
      }
    }
    for (int cause = 0; cause < had.length; cause++) {
      draft.note(cause, treatment, after.get(0), draft.deaths(cause, last) - had[cause]);
    }
  }

  private void rewrite(int age, int year) {
    double[] deaths = new double[draft.causes()];
    for (int cause = 0; cause < deaths.length; cause++) {
      YearlyLevels.Cells cells = restated.get(cause);
      double count = cells == null ? Double.NaN : cells.at(age, year);
      deaths[cause] = Double.isFinite(count) ? count : draft.deaths(cause, age, year);
    }
    double sum = Vectors.sum(deaths);
    double scale = keepsTotal && sum > 0 && base.at(age, year) > 0 ? base.at(age, year) / sum : 1;
    for (int cause = 0; cause < deaths.length; cause++) {
      draft.set(cause, age, year, deaths[cause] * scale);
    }
  }
}
