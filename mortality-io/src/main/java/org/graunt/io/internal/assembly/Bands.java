package org.graunt.io.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graunt.api.AgeBand;
import org.graunt.io.internal.ledger.Schedule;

/** Brings schedules with different ages to the same bands. */
public final class Bands {
  private Bands() {}

  /** Returns the finest bands that cut no band of any schedule. They may have gaps. */
  public static List<AgeBand> shared(Collection<Schedule> schedules) {
    SortedSet<AgeBand> all = new TreeSet<>();
    for (Schedule schedule : schedules) {
      all.addAll(schedule.ages());
    }
    List<AgeBand> shared = new ArrayList<>();
    for (AgeBand band : all) {
      int last = shared.size() - 1;
      if (last >= 0 && band.first() <= shared.get(last).last()) {
        shared.set(
            last,
            new AgeBand(shared.get(last).first(), Math.max(band.last(), shared.get(last).last())));
      } else {
        shared.add(band);
      }
    }
    return shared;
  }

  /** Sums a schedule into bands that cut none of its own. One that it does not fill is missing. */
  public static Schedule regroup(Schedule schedule, List<AgeBand> bands) {
    List<AgeBand> own = schedule.ages();
    if (sameBands(own, bands)) {
      return schedule;
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    schedule.values().forEach((cause, row) -> values.put(cause, regroup(own, row, bands)));
    return schedule.with(bands, values);
  }

  private static boolean sameBands(List<AgeBand> one, List<AgeBand> other) {
    for (int band = 0; band < one.size() && one.size() == other.size(); band++) {
      if (one.get(band).compareTo(other.get(band)) != 0) {
        return false;
      }
    }
    return one.size() == other.size();
  }

  private static double[] regroup(List<AgeBand> own, double[] row, List<AgeBand> bands) {
    double[] sums = new double[bands.size() + 1];
    int next = 0;
    for (int band = 0; band < bands.size(); band++) {
      AgeBand whole = bands.get(band);
      long unfilled = 1L + whole.last() - whole.first();
      for (; next < own.size() && own.get(next).first() <= whole.last(); next++) {
        if (own.get(next).first() >= whole.first()) {
          sums[band] += row[next];
          unfilled -= 1L + own.get(next).last() - own.get(next).first();
        }
      }
      sums[band] = unfilled == 0 ? sums[band] : Double.NaN;
    }
    sums[bands.size()] = row[own.size()];
    return sums;
  }

  static boolean overlap(AgeBand one, AgeBand other) {
    return one.first() <= other.last() && other.first() <= one.last();
  }

  static double[] missing(int bands) {
    double[] row = new double[bands + 1];
    Arrays.fill(row, 0, bands, Double.NaN);
    return row;
  }

  /** Returns the sum of the values that are not missing. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value > 0 ? value : 0;
    }
    return sum;
  }
}
