package org.graunt.core;

import java.util.Locale;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.core.internal.simulation.Settings;

/** Refuses, before anything is tabulated, data with more causes than the heap can hold. */
final class Footprint {
  private static final int CLOSED_AGES = 121;

  /** A pair of causes has a covariance, its factor and a row of correlations. */
  private static final double BYTES_FOR_A_PAIR = 60;

  /** Simulated causes are correlated in bands of so many ages. */
  private static final int AGES_IN_A_BAND = 20;

  private static final double USABLE_SHARE = 0.8;
  private static final double MEGABYTE = 1 << 20;

  private Footprint() {}

  static void check(Experience experience, Settings settings, long heap) {
    double needed = experience.strata().stream().mapToDouble(data -> bytes(data, settings)).sum();
    if (needed > USABLE_SHARE * heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the study needs at least %.0f MB of memory for its %d causes, and %.0f MB are available.",
              needed / MEGABYTE,
              experience.strata().stream()
                  .mapToInt(data -> data.axes().causeCount())
                  .max()
                  .orElse(0),
              USABLE_SHARE * heap / MEGABYTE),
          "Group the causes with data.causes, select fewer populations or years, or give Java a larger heap with -Xmx.");
    }
  }

  private static double bytes(Observations data, Settings settings) {
    Axes axes = data.axes();
    double causes = axes.causeCount();
    int ages =
        settings.closure().isPresent()
            ? Math.max(axes.ageCount(), CLOSED_AGES - axes.ageSpan().first())
            : axes.ageCount();
    double tables = Double.BYTES * causes * ages * data.years().size();
    long bands =
        settings.paths() == 0
            ? 0
            : axes.ages().stream().map(age -> age.first() / AGES_IN_A_BAND).distinct().count();
    double pairs = settings.horizon() == 0 ? 0 : (1 + bands) * causes * (causes - 1) / 2;
    return tables + BYTES_FOR_A_PAIR * pairs;
  }
}
