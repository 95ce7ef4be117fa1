package org.graunt.api.plugin;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.graunt.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A number that may vary with age, such as a long-term rate of improvement. It is linear between
 * the given ages, and flat outside them. A study writes it as one number, or as {@code {62: 0.0135,
 * 95: 0.004}}.
 */
public final class ByAge {
  private final NavigableMap<Integer, Double> values;

  private ByAge(Map<Integer, Double> values) {
    this.values = new TreeMap<>(values);
  }

  /** Returns the same value at every age. */
  public static ByAge of(double value) {
    return of(Map.of(0, value));
  }

  /** Returns the curve through some ages. */
  public static ByAge of(Map<Integer, Double> values) {
    if (values.isEmpty() || !values.values().stream().allMatch(Double::isFinite)) {
      throw new BadInputException(
          "the values by age cannot be " + values + ".",
          "Give a number for at least one age, as in {65: 0.015}.");
    }
    return new ByAge(values);
  }

  /** Returns the type of an option that holds such a curve, with values from min to max. */
  public static OptionType<ByAge> type(double min, double max) {
    OptionType<Double> value = new OptionType.Decimal(min, max);
    return new OptionType.Either<>(
        value.map(ByAge::of), new OptionType.MapOf<>(value).map(ByAge::parse));
  }

  private static ByAge parse(Map<String, Double> written) {
    Map<Integer, Double> values = new TreeMap<>();
    written.forEach(
        (age, value) -> {
          if (!age.matches("\\d{1,3}") || values.put(Integer.parseInt(age), value) != null) {
            throw new BadInputException(
                "'" + age + "' is not a single age, or is given twice.",
                "Write ages and values as in {62: 0.0135, 95: 0.004}.");
          }
        });
    return of(values);
  }

  /** Returns the value at any age. */
  public double at(double age) {
    Map.Entry<Integer, Double> below = values.floorEntry((int) Math.floor(age));
    Map.Entry<Integer, Double> above = values.higherEntry((int) Math.floor(age));
    if (below == null || above == null) {
      return (below == null ? values.firstEntry() : below).getValue();
    }
    double part = (age - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + part * (above.getValue() - below.getValue());
  }

  /** Returns the values at the given ages. */
  public SortedMap<Integer, Double> values() {
    return Collections.unmodifiableSortedMap(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByAge that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
