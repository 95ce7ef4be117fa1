package org.graunt.statespace.auto.internal.outlook;

import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Stepper;
import org.graunt.statespace.auto.internal.counts.BirthYears;

/**
 * Turns indices into the all-cause rate, and splits it by the causes' shares, which are scaled to
 * add up to 1 on every path.
 *
 * @param positions where each age lies among the bands
 * @param shares one for each cause, or none if there is only one
 * @param common the index that moves all populations of a group, on top of the total's own lead
 *     index
 */
@Stored("auto-decoder")
public record AutoDecoder(
    int lastYear,
    double[] positions,
    SeriesOutlook total,
    BirthYears birthYears,
    List<SeriesOutlook> shares,
    Optional<Index> common)
    implements Decoder {
  /** Below this age the leading causes change from year to year of age. */
  private static final int CHILDHOOD = 16;

  @Override
  public List<Index> indices() {
    Stream<Index> own =
        Stream.concat(Stream.of(total), shares.stream())
            .flatMap(outlook -> outlook.indices().stream());
    return Stream.concat(own, common.stream()).toList();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return (year, indices, rates) -> {
      Axes axes = rates.axes();
      double[][][] causes = new double[axes.ageCount()][axes.causeCount()][];
      for (int age = 0; age < causes.length; age++) {
        for (int cause = 0; cause < causes[age].length; cause++) {
          causes[age][cause] = rates.row(cause, age);
        }
      }
      double[][] totals = new double[causes.length][];
      // With one cause the totals are the rates. With more, each is used up before the next is
      // made.
      double[] scratch = new double[rates.paths()];
      Arrays.setAll(totals, age -> shares.isEmpty() ? causes[age][0] : scratch);
      new Surfaces(this, axes, year, IntStream.range(0, causes.length).toArray())
          .decode(indices, totals, shares.isEmpty() ? new double[0][][] : causes);
    };
  }

  /** Change is linear between the middles of the bands, so the ages nearest to those carry it. */
  @Override
  public Optional<Outline> outline(Axes axes) {
    int last = positions.length - 1;
    int[] knots =
        IntStream.rangeClosed(0, last)
            .filter(
                age ->
                    age == 0
                        || age == last
                        || isNearestToAMiddle(age)
                        || isChildhoodKnot(axes.ages().get(age)))
            .toArray();
    return Optional.of(
        new Outline() {
          @Override
          public int[] ages() {
            return knots.clone();
          }

          @Override
          public Year year(int year) {
            return new Surfaces(AutoDecoder.this, axes, year, knots);
          }
        });
  }

  private boolean isNearestToAMiddle(int age) {
    double middle = Math.rint(positions[age]);
    double gap = Math.abs(positions[age] - middle);
    return gap < Math.abs(positions[age - 1] - middle)
        && gap <= Math.abs(positions[age + 1] - middle);
  }

  private static boolean isChildhoodKnot(AgeBand age) {
    return age.first() < CHILDHOOD && age.first() % 4 == 1;
  }
}
