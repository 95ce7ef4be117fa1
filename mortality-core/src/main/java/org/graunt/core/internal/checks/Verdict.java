package org.graunt.core.internal.checks;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One value against its limit. A negative limit is a floor, and any other a ceiling.
 *
 * @param subject what is checked, whatever the age
 * @param check its name in the table
 * @param finding what went wrong and what to do, asked for only if the check fails
 */
record Verdict(String subject, String check, double value, double limit, Supplier<String> finding) {
  /** Returns the part of its limit that the value uses. A missing value is beyond any limit. */
  private double strain() {
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value / limit;
  }

  boolean passed() {
    return strain() <= 1;
  }

  /** Returns the verdict that comes nearest to its limit, or goes furthest beyond it. */
  static Optional<Verdict> worst(Stream<Verdict> verdicts) {
    return verdicts.max(Comparator.comparingDouble(Verdict::strain));
  }

  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
