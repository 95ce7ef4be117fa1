package org.graunt.io.internal.inspect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.io.internal.text.Labels;

/** Looks for gaps, zeros, jumps and doubtful exposures in one stratum. */
final class Doubts {
  private final Observations data;
  private final Axes axes;

  /** Deaths by cause and year, and their sum over causes, without the missing cells. */
  private final double[][] byCause;

  private final double[] total;
  private final List<Integer> emptyYears = new ArrayList<>();
  private final SortedSet<Integer> unexposedYears = new TreeSet<>();
  private final SortedSet<AgeBand> unexposedAges = new TreeSet<>();
  private final Set<Integer> gappyYears = new HashSet<>();
  private long missing;
  private long zeros;
  private long unexposed;

  Doubts(Observations data) {
    this.data = data;
    this.axes = data.axes();
    this.byCause = new double[axes.causeCount()][data.years().size()];
    this.total = new double[data.years().size()];
    data.years().stream().forEach(this::tally);
  }

  private void tally(int year) {
    long missingBefore = missing;
    for (int age = 0; age < axes.ageCount(); age++) {
      for (int cause = 0; cause < axes.causeCount(); cause++) {
        double deaths = data.deaths(cause, age, year);
        missing += Double.isNaN(deaths) ? 1 : 0;
        zeros += deaths == 0 ? 1 : 0;
        byCause[cause][year - data.years().first()] += deaths > 0 ? deaths : 0;
        total[year - data.years().first()] += deaths > 0 ? deaths : 0;
      }
    }
    if (missing - missingBefore == (long) axes.ageCount() * axes.causeCount()) {
      emptyYears.add(year);
      missing = missingBefore;
      return;
    }
    if (missing > missingBefore) {
      gappyYears.add(year);
    }
    for (int age = 0; age < axes.ageCount(); age++) {
      if (Double.isNaN(data.exposure(age, year))) {
        unexposed++;
        unexposedYears.add(year);
        unexposedAges.add(axes.ages().get(age));
      }
    }
  }

  double deaths() {
    return DoubleStream.of(total).sum();
  }

  List<String> list() {
    List<String> doubts = new ArrayList<>();
    long bands = (long) axes.ageCount() * (total.length - emptyYears.size());
    if (!emptyYears.isEmpty()) {
      doubts.add("Gap: there are no data for " + Labels.runs(emptyYears) + ".");
    }
    if (missing > 0) {
      doubts.add(
          "Gap: "
              + Labels.count((double) missing)
              + " counts are missing, in "
              + Labels.runs(gappyYears)
              + ".");
    }
    if (unexposed > 0) {
      doubts.add(
          unexposed == bands
              ? "Gap: there are no exposures, which a forecast needs."
              : "Gap: "
                  + Labels.count((double) unexposed)
                  + " exposures are missing, at ages "
                  + Labels.some(unexposedAges)
                  + " in "
                  + Labels.runs(unexposedYears)
                  + ".");
    }
    if (zeros > 0) {
      doubts.add(
          "Zeros: "
              + Labels.count((double) zeros)
              + " of "
              + Labels.count((double) bands * axes.causeCount())
              + " counts are 0.");
    }
    List<String> rare =
        IntStream.range(0, byCause.length)
            .filter(
                cause ->
                    2 * DoubleStream.of(byCause[cause]).filter(deaths -> deaths > 0).count()
                        < total.length - emptyYears.size())
            .mapToObj(axes.causes()::get)
            .toList();
    if (!rare.isEmpty()) {
      doubts.add(
          "Zeros: these causes have deaths in fewer than half the years: "
              + Labels.some(rare)
              + ".");
    }
    doubts.addAll(new Jumps(data, byCause, total).list());
    doubts.addAll(new DoubtfulExposures(data).list());
    return doubts;
  }
}
