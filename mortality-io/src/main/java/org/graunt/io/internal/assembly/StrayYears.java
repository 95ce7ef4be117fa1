package org.graunt.io.internal.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;

/**
 * Traces a first or last year that stands far from the others to its line. It is most likely a slip
 * of the hand, such as 2104 for 2014, and the forecast would start from it.
 */
final class StrayYears {
  private static final int FEWEST_YEARS = 4;

  /** A year stands apart by at least so many years, and so many usual steps. */
  private static final int NARROWEST_GAP = 5;

  private static final int USUAL_STEPS = 3;

  /** A last year beyond this gap is refused even if it is complete. */
  private static final int WIDEST_GAP = 50;

  private StrayYears() {}

  static void check(NavigableMap<Integer, Schedule> deaths, Warnings warnings) {
    List<Schedule> years = List.copyOf(deaths.values());
    int last = years.size() - 1;
    if (years.size() >= FEWEST_YEARS) {
      int[] steps =
          IntStream.range(0, last)
              .map(i -> years.get(i + 1).year() - years.get(i).year())
              .sorted()
              .toArray();
      int usual = steps[(steps.length - 1) / 2];
      check(years.get(last), years.get(last - 1), usual, warnings);
      check(years.get(0), years.get(1), usual, warnings);
    }
  }

  private static void check(Schedule end, Schedule neighbour, int usualStep, Warnings warnings) {
    int gap = end.year() - neighbour.year();
    if (Math.abs(gap) < Math.max(NARROWEST_GAP, USUAL_STEPS * usualStep)) {
      return;
    }
    String problem =
        "the year %s stands alone, %s years from the nearest other, %s."
            .formatted(end.year(), Math.abs(gap), neighbour.year());
    String remedy = "Correct it, or leave it out with --years or data.years.";
    if (gap > WIDEST_GAP || 2 * knownCells(end) <= knownCells(neighbour)) {
      throw new BadInputException(problem, remedy).at(end.place());
    }
    warnings.add(end.place() + ": " + problem + " If it is a slip, correct it.");
  }

  private static long knownCells(Schedule schedule) {
    return schedule.values().values().stream()
        .flatMapToDouble(row -> Arrays.stream(row, 0, schedule.ages().size()))
        .filter(value -> value >= 0)
        .count();
  }
}
