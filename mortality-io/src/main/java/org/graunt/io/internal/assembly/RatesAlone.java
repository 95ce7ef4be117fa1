package org.graunt.io.internal.assembly;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Schedule;

/** Lets rates without any counts be tabulated, by giving every band the same nominal exposure. */
final class RatesAlone {
  private static final double NOMINAL_EXPOSURE = 100_000;

  private RatesAlone() {}

  /**
   * Adds the nominal exposures if the ledger holds nothing but rates, and returns whether it did.
   */
  static boolean standIn(Ledger ledger) {
    List<Schedule> rates = List.copyOf(ledger.schedules());
    if (rates.isEmpty()
        || rates.stream().anyMatch(schedule -> schedule.measure() != Measure.RATES)) {
      return false;
    }
    Map<Schedule.Key, SortedSet<AgeBand>> ages = new LinkedHashMap<>();
    rates.forEach(
        schedule ->
            ages.computeIfAbsent(schedule.key(), key -> new TreeSet<>()).addAll(schedule.ages()));
    requireNoSums(rates, ledger.request());
    ages.forEach(
        (key, bands) -> {
          double[] lived = new double[bands.size() + 1];
          Arrays.fill(lived, 0, bands.size(), NOMINAL_EXPOSURE);
          ledger.add(
              new Schedule(
                      rates.get(0).origin(),
                      rates.get(0).place(),
                      key,
                      List.copyOf(bands),
                      Map.of(Axes.ALL, lived),
                      false)
                  .as(Measure.EXPOSURES));
        });
    ledger
        .warnings()
        .add(
            "The files hold rates alone. Statistics that need counts, such as the deviance, take every age band to have 100,000 person-years. Add exposures or deaths for real ones.");
    return true;
  }

  /**
   * Rates can be added over sexes, populations or ages only with the weights that exposures give.
   */
  private static void requireNoSums(List<Schedule> rates, Request request) {
    Map<Population, List<Schedule>> selected =
        rates.stream()
            .filter(
                schedule ->
                    request.years().contains(schedule.year())
                        && request.names(schedule.key().population()))
            .collect(Collectors.groupingBy(schedule -> schedule.key().population()));
    if (request.pool() && selected.size() > 1) {
      throw cannotAdd("populations");
    }
    for (List<Schedule> own : selected.values()) {
      if (request.sexes().contains(Sex.TOTAL)
          && own.stream().noneMatch(schedule -> schedule.key().sex() == Sex.TOTAL)) {
        throw cannotAdd("sexes");
      }
      List<AgeBand> shared = Bands.shared(own);
      if (own.stream()
          .flatMap(schedule -> schedule.ages().stream())
          .anyMatch(
              band ->
                  request.ages().contains(band) && Collections.binarySearch(shared, band) < 0)) {
        throw cannotAdd("age bands that differ between years or sexes");
      }
    }
  }

  private static BadInputException cannotAdd(String what) {
    return new BadInputException(
        "the files hold rates alone, which cannot be added over " + what + ".",
        "Add a file of exposures, or select so that nothing needs adding.");
  }
}
