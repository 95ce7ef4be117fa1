package org.graunt.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;

/**
 * The observations of a stratum, in a form that Java can serialise.
 *
 * @param ages the first and last age of each band
 * @param deaths by cause, age and year
 * @param exposures by age and year
 */
record PackedObservations(
    String population,
    Sex sex,
    List<String> causes,
    int[][] ages,
    int firstYear,
    Set<Integer> excludedYears,
    boolean hasCounts,
    double[][][] deaths,
    double[][] exposures)
    implements Serializable {

  static PackedObservations of(Observations data) {
    Axes axes = data.axes();
    return new PackedObservations(
        data.stratum().population(),
        data.stratum().sex(),
        axes.causes(),
        axes.ages().stream()
            .map(band -> new int[] {band.first(), band.last()})
            .toArray(int[][]::new),
        data.years().first(),
        data.excludedYears(),
        data.hasCounts(),
        IntStream.range(0, axes.causeCount())
            .mapToObj(cause -> grid(data, (age, year) -> data.deaths(cause, age, year)))
            .toArray(double[][][]::new),
        grid(data, data::exposure));
  }

  private static double[][] grid(Observations data, Observations.Exposures cell) {
    return IntStream.range(0, data.axes().ageCount())
        .mapToObj(
            age -> data.years().stream().mapToDouble(year -> cell.exposure(age, year)).toArray())
        .toArray(double[][]::new);
  }

  Observations unpack() {
    Observations data =
        Observations.of(
                new Stratum(population, sex),
                new Axes(
                    causes, Stream.of(ages).map(band -> new AgeBand(band[0], band[1])).toList()),
                new Span(firstYear, firstYear + exposures[0].length - 1),
                (cause, age, year) -> deaths[cause][age][year - firstYear],
                (age, year) -> exposures[age][year - firstYear])
            .excludeYears(excludedYears);
    return hasCounts ? data : data.withoutCounts();
  }
}
