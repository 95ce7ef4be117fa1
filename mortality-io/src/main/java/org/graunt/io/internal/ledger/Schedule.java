package org.graunt.io.internal.ledger;

import java.util.List;
import java.util.Map;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Sex;

/**
 * One measure for one sex of one population in one year, by cause and age.
 *
 * @param place the file and line at which it begins
 * @param ages in rising order and without overlap, but perhaps with gaps
 * @param values for each cause, a value for each age and then one for unknown age. NaN is missing.
 *     The cause {@code all} is the total, and the only key of exposures
 * @param grouped whether the causes are the grouping's already
 */
public record Schedule(
    Origin origin,
    String place,
    Key key,
    List<AgeBand> ages,
    Map<String, double[]> values,
    boolean grouped) {
  /** Whose schedule it is, and of what. */
  public record Key(Population population, Sex sex, int year, Measure measure) {
    @Override
    public String toString() {
      return population + ", " + sex + ", " + year;
    }
  }

  public int year() {
    return key.year();
  }

  public Measure measure() {
    return key.measure();
  }

  /** Returns whether it has a cause besides the total. */
  public boolean hasCauses() {
    return values.size() > 1 || !values.containsKey(Axes.ALL);
  }

  /** Returns the total over causes: the stated one, or else their sum. */
  public double[] total() {
    double[] stated = values.get(Axes.ALL);
    if (stated != null) {
      return stated;
    }
    double[] sum = new double[ages.size() + 1];
    for (double[] row : values.values()) {
      for (int age = 0; age < sum.length; age++) {
        sum[age] += row[age];
      }
    }
    return sum;
  }

  public Schedule with(Map<String, double[]> newValues) {
    return with(ages, newValues);
  }

  public Schedule with(List<AgeBand> newAges, Map<String, double[]> newValues) {
    return new Schedule(origin, place, key, newAges, newValues, grouped);
  }

  public Schedule as(Measure measure) {
    return new Schedule(
        origin, place, new Key(key.population, key.sex, key.year, measure), ages, values, grouped);
  }

  public Schedule of(Population population) {
    return new Schedule(
        origin, place, new Key(population, key.sex, key.year, key.measure), ages, values, grouped);
  }
}
