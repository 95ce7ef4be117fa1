package org.graunt.core.basis;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.jspecify.annotations.Nullable;

/**
 * A projected population's Q = 1 − e^−m, as a basis needs it: by single age, and smooth in the
 * observed years.
 *
 * <p>Observed rates would put one year's noise into every improvement. So the last observed year T
 * is the projection carried one year back, m(T) = m(T+1)² / m(T+2), which suits any jump-off and
 * closure. An earlier year is m(T) times the ratio of the fitted rates.
 */
final class PopulationRates {
  /** Where life ends in data whose last band is open, if there is no closure to say. */
  private static final int END_OF_OPEN_BAND = 120;

  private final Projection projection;
  private final Outlook baseline;
  private final Span ages;
  private final boolean closed;
  private final int[] bands;
  private final Map<Integer, double[]> smooth = new ConcurrentHashMap<>();
  private final Map<String, Outlook> outlooks = new ConcurrentHashMap<>();
  private @Nullable NavigableMap<Integer, NavigableMap<Integer, Double>> fitted;

  private PopulationRates(Projection projection, Stratum stratum) {
    this.projection = projection;
    this.baseline = projection.of(stratum);
    Axes axes = baseline.axes();
    AgeBand last = axes.ages().get(axes.ageCount() - 1);
    boolean hasClosure = projection.pipeline().closure().isPresent();
    int lastAge =
        last.isOpen() ? Math.max(last.first(), hasClosure ? 0 : END_OF_OPEN_BAND) : last.last();
    this.ages = new Span(axes.ageSpan().first(), Math.min(lastAge, BaseTable.OLDEST));
    this.closed = hasClosure || last.isOpen();
    this.bands =
        IntStream.rangeClosed(0, BaseTable.OLDEST)
            .map(age -> axes.bandOf(Math.max(ages.first(), Math.min(age, lastAge))))
            .toArray();
  }

  /**
   * Finds a population that is named in any letter case, or the only one.
   *
   * @param totalWillDo whether both sexes together may stand in for a sex that the data lack
   */
  static PopulationRates of(
      Projection projection, Optional<String> name, Sex sex, boolean totalWillDo) {
    List<String> all = projection.experience().populations();
    if (name.isEmpty() && all.size() > 1) {
      throw new BadInputException("it names no population.", "Name one of " + all + ".");
    }
    String given = name.orElse(all.get(0));
    String spelt =
        all.contains(given)
            ? given
            : all.stream().filter(given::equalsIgnoreCase).findFirst().orElse(given);
    Experience data = projection.experience().populations(List.of(spelt));
    List<Sex> sexes = data.strata().stream().map(each -> each.stratum().sex()).toList();
    Sex followed =
        totalWillDo && !sexes.contains(sex) && sexes.contains(Sex.TOTAL) ? Sex.TOTAL : sex;
    return new PopulationRates(projection, data.sexes(followed).strata().get(0).stratum());
  }

  Stratum stratum() {
    return baseline.stratum();
  }

  Span ages() {
    return ages;
  }

  boolean endsLife(int age) {
    return closed && age == ages.last();
  }

  /** Returns the band that holds an age, or the nearest. */
  int band(int age) {
    return bands[age];
  }

  int lastObserved() {
    return baseline.observedYears().last();
  }

  void requireYear(int year) {
    if (year < baseline.observedYears().first()) {
      throw new BadInputException(
          "the year %s is before the data, which cover %s."
              .formatted(year, baseline.observedYears()),
          "Give earlier data, or a table and experience that lie in those years.");
    }
    if (year > lastObserved() + projection.pipeline().horizon()) {
      throw new BadInputException(
          "the basis needs a projection to " + year + ".", "Lengthen the horizon.");
    }
  }

  /** Returns the baseline's Q in an observed or a projected year. */
  double q(int age, int year) {
    requireYear(year);
    return year > lastObserved()
        ? projected(age, year, Scenario.BASELINE)
        : -Math.expm1(-smooth.computeIfAbsent(year, this::smoothRates)[band(age)]);
  }

  /** Returns Q in a year after the data. Beyond the horizon, the last year's rates hold. */
  double projected(int age, int year, String scenario) {
    requireYear(lastObserved() + 1);
    Outlook outlook = outlooks.computeIfAbsent(scenario, name -> projection.of(stratum(), name));
    return -Math.expm1(-outlook.rates(Math.min(year, outlook.years().last())).total(band(age)));
  }

  private double[] smoothRates(int year) {
    if (projection.fit().isEmpty()) {
      return baseline.rates(year).totals();
    }
    int last = lastObserved();
    requireYear(last + 2);
    // Assumptions start only after the year T.
    Outlook trend =
        projection.pipeline().hasAssumptions()
                && projection.pipeline().scenarios().contains(Scenario.UNADJUSTED)
            ? projection.of(stratum(), Scenario.UNADJUSTED)
            : baseline;
    Rates next = trend.rates(last + 1);
    Rates after = trend.rates(last + 2);
    double[] rates = new double[baseline.axes().ageCount()];
    for (int band = 0; band < rates.length; band++) {
      rates[band] = next.total(band) * next.total(band) / after.total(band);
      int age = baseline.axes().ages().get(band).first();
      rates[band] *= year == last ? 1 : fitted(age, year) / fitted(age, last);
    }
    return rates;
  }

  /** Returns the fitted all-cause rate. A year that has none lies between its neighbours. */
  private double fitted(int age, int year) {
    NavigableMap<Integer, NavigableMap<Integer, Double>> byAge = fitted();
    NavigableMap<Integer, Double> byYear =
        byAge.isEmpty()
            ? new TreeMap<>()
            : Objects.requireNonNullElse(byAge.floorEntry(age), byAge.firstEntry()).getValue();
    Map.Entry<Integer, Double> before = byYear.floorEntry(year);
    Map.Entry<Integer, Double> after = byYear.higherEntry(year);
    if (before == null || after == null) {
      return before != null ? before.getValue() : after != null ? after.getValue() : Double.NaN;
    }
    double share = (double) (year - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() * Math.pow(after.getValue() / before.getValue(), share);
  }

  /** Returns the fitted all-cause rates by the first age of their band, and by year. */
  private synchronized NavigableMap<Integer, NavigableMap<Integer, Double>> fitted() {
    if (fitted == null) {
      boolean hasCauses = projection.experience().get(stratum()).axes().hasCauses();
      NavigableMap<Integer, NavigableMap<Integer, Double>> rates = new TreeMap<>();
      projection
          .findings()
          .rows(Rows.Fitted.class)
          .filter(row -> row.sex() == stratum().sex() && row.cause().equals(Axes.ALL) != hasCauses)
          .filter(row -> row.population().equals(stratum().population()))
          .forEach(
              row ->
                  rates
                      .computeIfAbsent(row.age().first(), age -> new TreeMap<>())
                      .merge(row.year(), row.fitted(), Double::sum));
      rates.values().forEach(byYear -> byYear.values().removeIf(rate -> !(rate > 0)));
      fitted = rates;
    }
    return fitted;
  }
}
