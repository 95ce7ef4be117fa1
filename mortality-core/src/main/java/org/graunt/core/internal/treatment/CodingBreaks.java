package org.graunt.core.internal.treatment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the years in which the coding of causes changed, and has the years before each restated. It
 * works backwards, so that every year ends up in the latest coding.
 */
final class CodingBreaks {
  /** A cause is absent at less than this part of its level on the other side of a break. */
  private static final double ABSENT = 0.05;

  /** With fewer deaths a year, a cause may be absent by chance. */
  private static final double FEWEST_DEATHS = 30;

  /** A jump is at least this factor, and so many standard deviations of an ordinary step. */
  private static final double SMALLEST_JUMP = Math.log(1.5);

  private static final double JUMP_DEVIATIONS = 6;

  /** With fewer years, an ordinary step is not known well enough to call another a jump. */
  private static final int FEWEST_YEARS = 8;

  /** A jump must move this share of all deaths. */
  private static final double SMALLEST_SHARE = 0.002;

  /** The total, or a cause on the other side of a jump, steps if it moves by so many. */
  private static final double DEVIATIONS = 3;

  private static final double SMALLEST_STEP_OF_TOTAL = 0.02;

  private final Draft draft;
  private List<YearlyLevels> rates;

  private CodingBreaks(Draft draft) {
    this.draft = draft;
    this.rates = levels(draft::exposure);
  }

  /**
   * Treats the named breaks, and those that the data show if it is to search.
   *
   * @param named the first year of each new coding
   */
  static void treat(Draft draft, List<Integer> named, boolean search) {
    List<Integer> years = draft.years();
    for (int year : named) {
      if (years.isEmpty() || year <= years.get(0) || year > years.get(years.size() - 1)) {
        draft.warn(
            "the coding break of %s has fitted years on one side only, so it changes nothing."
                .formatted(year));
      }
    }
    if (named.isEmpty() && (!search || draft.causes() == 1)) {
      return;
    }
    CodingBreaks breaks = new CodingBreaks(draft);
    for (int i = years.size() - 1; i > 0; i--) {
      int before = years.get(i - 1);
      int after = years.get(i);
      if (named.stream().anyMatch(year -> before < year && year <= after)) {
        breaks.treatNamed(i);
      } else if (search && draft.causes() > 1) {
        breaks.search(i);
      }
    }
  }

  private List<YearlyLevels> levels(YearlyLevels.Cells base) {
    return IntStream.range(0, draft.causes())
        .mapToObj(cause -> YearlyLevels.ofCause(draft, cause, base))
        .toList();
  }

  private void treatNamed(int i) {
    Restatement restatement = new Restatement(draft, i, draft.firstYear(), keepsTheTotal(i));
    IntStream.range(0, draft.causes()).forEach(cause -> restate(restatement, cause, i));
    finish(restatement, Treatment.NAMED_BREAK);
  }

  private void search(int i) {
    Map<Integer, String> found = new LinkedHashMap<>();
    for (int cause = 0; cause < draft.causes(); cause++) {
      YearlyLevels levels = rates.get(cause);
      if (appears(levels, i)) {
        found.put(cause, "appears");
      } else if (vanishes(levels, i)) {
        found.put(cause, "vanishes");
      } else if (jumps(levels, i) && keepsTheTotal(i)) {
        found.put(cause, levels.step(i) > 0 ? "jumps" : "drops");
      }
    }
    if (found.isEmpty()) {
      return;
    }
    int from = found.keySet().stream().mapToInt(cause -> since(cause, i)).min().orElseThrow();
    Restatement restatement = new Restatement(draft, i, from, keepsTheTotal(i));
    found.keySet().forEach(cause -> restate(restatement, cause, i));
    partners(found, i).forEach(cause -> restatement.rescale(cause, false));
    draft.warn(
        "in %s, %s. This looks like a change of coding, so the model sees the earlier years restated in the new one."
            .formatted(
                draft.years().get(i),
                found.entrySet().stream()
                    .map(cause -> draft.name(cause.getKey()) + " " + cause.getValue())
                    .collect(Collectors.joining(" and "))));
    finish(restatement, "recoded");
  }

  private void restate(Restatement restatement, int cause, int i) {
    if (appears(rates.get(cause), i)) {
      restatement.fill(cause);
    } else {
      restatement.rescale(cause, vanishes(rates.get(cause), i));
    }
  }

  private void finish(Restatement restatement, String treatment) {
    restatement.apply(treatment);
    rates = levels(draft::exposure);
  }

  /** Returns the first year to restate: that of a gap in a cause's use, or else the very first. */
  private int since(int cause, int i) {
    YearlyLevels levels = rates.get(cause);
    int start = i;
    while (start > 0 && levels.level(start - 1) < ABSENT * levels.level(i)) {
      start--;
    }
    return start == 0 || start == i ? draft.firstYear() : draft.years().get(start);
  }

  private static boolean appears(YearlyLevels levels, int i) {
    return IntStream.range(i, Math.min(levels.size(), i + Restatement.WINDOW))
        .allMatch(present -> dwarfs(levels, present, i - 1));
  }

  private static boolean vanishes(YearlyLevels levels, int i) {
    return IntStream.range(Math.max(0, i - Restatement.WINDOW), i)
        .allMatch(present -> dwarfs(levels, present, i));
  }

  private static boolean dwarfs(YearlyLevels levels, int present, int absent) {
    return levels.deaths(present) >= FEWEST_DEATHS
        && levels.level(absent) < ABSENT * levels.level(present);
  }

  /** A jump lasts: the second year after it still stands apart from the second year before. */
  private boolean jumps(YearlyLevels levels, int i) {
    if (levels.size() < FEWEST_YEARS || i < 2 || i + 1 >= levels.size()) {
      return false;
    }
    double step = levels.step(i);
    return Math.abs(step) >= SMALLEST_JUMP
        && Math.abs(step) >= JUMP_DEVIATIONS * levels.noise(i)
        && levels.excess(i - 1, i + 1, levels.trend(i)) / step > 0.5
        && levels.excess(i - 2, i, levels.trend(i)) / step > 0.5
        && Math.abs(moved(levels, i)) >= SMALLEST_SHARE * draft.knownDeaths(draft.years().get(i));
  }

  private static double moved(YearlyLevels levels, int i) {
    return levels.deaths(i) - levels.deaths(i - 1);
  }

  /** Returns whether deaths only moved between causes, so that the total kept its course. */
  private boolean keepsTheTotal(int i) {
    YearlyLevels total = new YearlyLevels(draft, draft::total, draft::exposure);
    return draft.causes() > 1
        && Math.abs(total.step(i)) <= Math.max(SMALLEST_STEP_OF_TOTAL, DEVIATIONS * total.noise(i));
  }

  /** Returns the other causes whose shares step the opposite way, by no more than was moved. */
  private List<Integer> partners(Map<Integer, String> found, int i) {
    double moved = found.keySet().stream().mapToDouble(cause -> moved(rates.get(cause), i)).sum();
    List<YearlyLevels> shares = levels(draft.totals());
    List<Integer> partners = new ArrayList<>();
    for (int cause = 0; cause < draft.causes(); cause++) {
      YearlyLevels share = shares.get(cause);
      double part = share.deaths(i) * Math.expm1(-share.step(i)) / moved;
      if (!found.containsKey(cause)
          && Math.abs(share.step(i)) > DEVIATIONS * share.noise(i)
          && part > 0
          && part < 2) {
        partners.add(cause);
      }
    }
    return partners;
  }
}
