package org.graunt.core.forecast;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.spi.Index;
import org.graunt.core.internal.series.ArimaEstimate;

/**
 * Years in which an index has a dummy of its own. A dummy fits its year exactly, so estimating with
 * it is the same as leaving that year's value out.
 */
record Interventions(List<Integer> years) {
  /** Returns the history of an index with gaps in these years, unless that would leave nothing. */
  double[] removeFrom(Index index) {
    double[] values = index.values();
    inside(index).forEach(year -> values[year - index.years().first()] = Double.NaN);
    return ArimaEstimate.known(values) > 0 ? values : index.values();
  }

  /** Returns the years in which an index has a value to set aside. */
  List<Integer> inside(Index index) {
    return years.stream()
        .filter(year -> index.years().contains(year) && !Double.isNaN(index.value(year)))
        .toList();
  }

  /** Returns the usable years that have no intervention. */
  Stream<Integer> yearsLeft(Observations data) {
    return data.usableYears().stream().filter(year -> !years.contains(year));
  }

  /** Refuses data that leave too few years for a law. */
  void requireYears(Experience experience, int fewest, String law) {
    for (Observations data : experience.strata()) {
      long left = yearsLeft(data).count();
      if (left < fewest) {
        throw new BadInputException(
                "%s needs %s years, and %s has %s that are neither excluded nor interventions."
                    .formatted(law, fewest, data.stratum(), left),
                "Widen data.years, set fewer years aside, or choose a simpler forecaster.")
            .at("forecaster");
      }
    }
  }

  /** Warns of each year that lies outside all the indices, and may be a slip of the pen. */
  List<String> idle(List<Index> indices) {
    return years.stream()
        .filter(year -> indices.stream().noneMatch(index -> index.years().contains(year)))
        .map(
            year ->
                "The intervention in " + year + " has no effect: the data do not reach that year.")
        .toList();
  }
}
