package org.graunt.statespace.auto.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.AgeBand;

/**
 * The bands on which change is modelled: 0, 1-4, 5-14 and then five years wide up to 95+, or the
 * data's own where those are wider. An <em>age</em> is a position among the data's ages, and a
 * <em>band</em> a position here.
 */
public final class AgeGrid {
  private static final int OLDEST_BAND = 95;

  /** The width that an open band is taken to have. */
  private static final int OPEN_WIDTH = 7;

  private final List<AgeBand> ages;
  private final List<AgeBand> bands = new ArrayList<>();
  private final int[] bandOf;
  private final double[] positions;

  public AgeGrid(List<AgeBand> ages) {
    this.ages = ages;
    bandOf = new int[ages.size()];
    for (int age = 0; age < bandOf.length; age++) {
      AgeBand next = ages.get(age);
      if (age > 0 && group(next.first()) == group(ages.get(age - 1).first())) {
        next = new AgeBand(bands.remove(bands.size() - 1).first(), next.last());
      }
      bands.add(next);
      bandOf[age] = bands.size() - 1;
    }
    positions = ages.stream().mapToDouble(age -> position(middle(age))).toArray();
  }

  private static int group(int age) {
    if (age < 15) {
      return age < 5 ? Math.min(age, 1) : 2;
    }
    return Math.min(age, OLDEST_BAND) / 5;
  }

  /** Returns the number of single ages in which a band's deaths mostly fall. */
  public static int width(AgeBand band) {
    return band.isOpen() || (band.first() >= OLDEST_BAND && band.width() > OPEN_WIDTH)
        ? OPEN_WIDTH
        : band.width();
  }

  public static double middle(AgeBand band) {
    return band.first() + width(band) / 2.0;
  }

  /** Runs on past the outer middles, but not among the oldest ages, whose change is least sure. */
  private double position(double exactAge) {
    int last = bands.size() - 1;
    if (last == 0) {
      return 0;
    }
    int below = 0;
    while (below + 1 < last && middle(bands.get(below + 1)) <= exactAge) {
      below++;
    }
    double from = middle(bands.get(below));
    double position = below + (exactAge - from) / (middle(bands.get(below + 1)) - from);
    return bands.get(last).last() >= OLDEST_BAND ? Math.min(position, last) : position;
  }

  /** Interpolates the {@code count} values from {@code first} on, at a fractional position. */
  public static double interpolate(double[] values, int first, int count, double position) {
    if (count == 1) {
      return values[first];
    }
    int below = Math.max(0, Math.min((int) position, count - 2));
    double part = position - below;
    return (1 - part) * values[first + below] + part * values[first + below + 1];
  }

  /** Returns the value at an age, from values by sex and band. */
  public double at(double[] cells, int sex, int age) {
    return interpolate(cells, sex * bands.size(), bands.size(), positions[age]);
  }

  /** Returns the fractional position of each age among the middles of the bands. */
  public double[] positions() {
    return positions.clone();
  }

  public List<AgeBand> ages() {
    return ages;
  }

  public List<AgeBand> bands() {
    return bands;
  }

  public int bandOf(int age) {
    return bandOf[age];
  }

  /** Returns whether an age shares its band with others. */
  public boolean isMerged(int age) {
    return !ages.get(age).equals(bands.get(bandOf[age]));
  }

  /** Sums values by year, sex and age into cells by year, sex and band. */
  public double[][] byBand(double[][][] byAge) {
    return Arrays.stream(byAge).map(this::sum).toArray(double[][]::new);
  }

  /** Sums a year's values, given by sex and age, into cells by sex and band. */
  public double[] sum(double[][] bySexAndAge) {
    double[] cells = new double[bySexAndAge.length * bands.size()];
    for (int sex = 0; sex < bySexAndAge.length; sex++) {
      for (int age = 0; age < bandOf.length; age++) {
        cells[sex * bands.size() + bandOf[age]] += bySexAndAge[sex][age];
      }
    }
    return cells;
  }
}
