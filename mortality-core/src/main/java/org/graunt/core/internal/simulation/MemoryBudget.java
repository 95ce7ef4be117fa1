package org.graunt.core.internal.simulation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;

/** Refuses a study that cannot fit in the heap, and says what to reduce. */
public final class MemoryBudget {
  private static final double MEGABYTE = 1 << 20;

  /** The collector needs room to work, and the data and the fit need some too. */
  private static final double USABLE_SHARE = 0.8;

  /** Units that are simulated side by side take no more than this together. */
  private static final double SMALL_UNITS = 64 * MEGABYTE;

  private MemoryBudget() {}

  /** Checks what any model would need. It is known before the fit. */
  public static void checkBeforeFit(List<History> histories, Settings settings) {
    int scenarios = settings.scenarios().size();
    double results = 0;
    Map<String, Double> perPath = new HashMap<>();
    for (History history : histories) {
      Axes axes = history.axes();
      // A central value and two bounds for each cause, all causes, and two kinds of expectancy.
      results +=
          3.0
              * Double.BYTES
              * (axes.causeCount() + 3)
              * axes.ageCount()
              * settings.horizon()
              * scenarios;
      perPath.merge(
          history.data().stratum().population(), scenarios * cohortBytes(axes), Double::sum);
    }
    require(results, Collections.max(perPath.values()), settings);
  }

  /**
   * Checks the units, and returns how many to simulate at once. Small ones give each thread a unit
   * of its own, which spares them waiting for each other several times a year.
   */
  static int unitsAtOnce(List<UnitPaths> units, Settings settings) {
    double largest = units.stream().mapToDouble(unit -> check(unit, settings)).max().orElse(0);
    double room = Math.min(SMALL_UNITS, USABLE_SHARE * Runtime.getRuntime().maxMemory() / 4);
    return largest * settings.threads() < room ? settings.threads() : 1;
  }

  /** Returns the bytes of one unit, now that it is known which rates it needs from every path. */
  private static double check(UnitPaths unit, Settings settings) {
    double rows = 0;
    // An index has its value, and a forecaster keeps about two more rows for it.
    double state = 3.0 * Double.BYTES * unit.indexCount();
    for (Track track : unit.tracks()) {
      Axes axes = track.axes();
      int detail =
          new RateLayout(
                  axes, Intervals.agesWithoutDetail(unit, track, unit.years().last(), settings))
              .rows();
      rows = Math.max(rows, detail + (track.isBaseline() ? 1.0 : 3.0) * axes.ageCount());
      state +=
          cohortBytes(axes) + (double) Double.BYTES * track.member().fit().decoder().rowsKept();
    }
    require(0, state + Float.BYTES * rows, settings);
    return (state + Float.BYTES * rows) * settings.paths();
  }

  private static double cohortBytes(Axes axes) {
    return 2.0 * Double.BYTES * axes.ageCount();
  }

  private static void require(double results, double perPath, Settings settings) {
    double available = USABLE_SHARE * Runtime.getRuntime().maxMemory();
    double needed = results + perPath * settings.paths();
    if (needed > available) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the study needs at least %.0f MB of memory, and %.0f MB are available.",
              needed / MEGABYTE,
              available / MEGABYTE),
          "Reduce "
              + (results > available / 2
                  ? "the horizon, the populations"
                  : "paths (now " + settings.paths() + ")")
              + ", the ages, the causes or the scenarios, or give Java a larger heap with -Xmx.");
    }
  }
}
