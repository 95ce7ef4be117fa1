package org.graunt.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.assembly.Bands;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;

/** Turns probabilities into rates, and populations on 1 January into exposures. */
final class Conversions {
  private Conversions() {}

  static List<Schedule> apply(List<Schedule> schedules, Warnings warnings) {
    List<Schedule> converted = new ArrayList<>();
    Map<Schedule.Key, Schedule> januaries = new LinkedHashMap<>();
    for (Schedule schedule : schedules) {
      switch (schedule.measure()) {
        case JANUARY_POPULATIONS -> januaries.put(schedule.key(), schedule);
        case PROBABILITIES -> converted.add(rates(schedule, warnings));
        default -> converted.add(schedule);
      }
    }
    januaries.forEach(
        (key, opening) -> {
          Schedule closing =
              januaries.get(
                  new Schedule.Key(key.population(), key.sex(), key.year() + 1, key.measure()));
          warnings.add(
              opening.origin().name()
                  + " holds populations on 1 January. Each exposure is the mean of two of them, so the last year has none.");
          if (closing != null) {
            converted.add(mean(opening, closing));
          }
        });
    return converted;
  }

  private static Schedule mean(Schedule opening, Schedule closing) {
    List<AgeBand> bands = Bands.shared(List.of(opening, closing));
    double[] first = Bands.regroup(opening, bands).total();
    double[] last = Bands.regroup(closing, bands).total();
    double[] mean = new double[first.length];
    Arrays.setAll(mean, age -> (first[age] + last[age]) / 2);
    return opening.as(Measure.EXPOSURES).with(bands, Map.of(Axes.ALL, mean));
  }

  /**
   * Under a constant force, m = −log(1 − q) / n in a band of n years. Certain death has no rate.
   */
  private static Schedule rates(Schedule probabilities, Warnings warnings) {
    if (probabilities.hasCauses()) {
      throw new BadInputException(
              "these probabilities of death are by cause, and nothing says whether they are crude or net.",
              "Give deaths or central rates by cause.")
          .at(probabilities.place());
    }
    double[] q = probabilities.total();
    List<AgeBand> ages = new ArrayList<>(probabilities.ages());
    while (ages.size() > 1 && (ages.get(ages.size() - 1).isOpen() || q[ages.size() - 1] == 1)) {
      ages.remove(ages.size() - 1);
    }
    double[] rates = new double[ages.size() + 1];
    for (int age = 0; age < ages.size(); age++) {
      rates[age] =
          q[age] < 1 && !ages.get(age).isOpen()
              ? -Math.log1p(-q[age]) / ages.get(age).width()
              : Double.NaN;
    }
    warnings.add(
        probabilities.origin().name()
            + " holds probabilities of death. They became rates under a constant force of mortality, without a last band of certain death.");
    return probabilities.as(Measure.RATES).with(List.copyOf(ages), Map.of(Axes.ALL, rates));
  }
}
