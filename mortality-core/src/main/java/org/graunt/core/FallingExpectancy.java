package org.graunt.core;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Findings;
import org.graunt.core.internal.decomposition.Contributions;

/** Warns when the baseline's life expectancy falls, and names the causes behind it. */
final class FallingExpectancy {
  /** In years. Observed life expectancy often falls by more from one year to the next. */
  private static final double SMALLEST_FALL = 0.25;

  private static final int MOST_CAUSES_NAMED = 3;

  private FallingExpectancy() {}

  static Findings in(Projection projection, Set<Stratum> partial) {
    return Findings.NONE.warn(
        projection.outlooks().stream()
            .filter(outlook -> outlook.isBaseline() && !partial.contains(outlook.stratum()))
            .flatMap(outlook -> warning(outlook).stream())
            .toList());
  }

  /** Finds the deepest fall from any projected year to a later one. */
  private static Optional<String> warning(Outlook outlook) {
    int age = outlook.axes().ageSpan().first();
    IntToDoubleFunction expectancy = year -> outlook.lifeExpectancy(year, age).value();
    int peak = outlook.observedYears().last() + 1;
    Span deepest = new Span(peak, peak);
    double fall = 0;
    for (int year = peak; year <= outlook.years().last(); year++) {
      double drop = expectancy.applyAsDouble(peak) - expectancy.applyAsDouble(year);
      if (drop < 0) {
        peak = year;
      } else if (drop > fall) {
        fall = drop;
        deepest = new Span(peak, year);
      }
    }
    if (fall < SMALLEST_FALL) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: projected life expectancy at age %d falls by %.2f years from %d to %d%s.",
            outlook.stratum(),
            age,
            fall,
            deepest.first(),
            deepest.last(),
            outlook.axes().hasCauses() ? causes(outlook, deepest) : ""));
  }

  private static String causes(Outlook outlook, Span years) {
    Contributions contributions =
        Contributions.between(outlook.lifeTable(years.first()), outlook.lifeTable(years.last()));
    return IntStream.range(0, outlook.axes().causeCount())
        .filter(cause -> contributions.of(cause) < 0)
        .boxed()
        .sorted(Comparator.comparingDouble(contributions::of))
        .limit(MOST_CAUSES_NAMED)
        .map(
            cause ->
                String.format(
                    Locale.ROOT,
                    "%s (%.2f)",
                    outlook.axes().causes().get(cause),
                    contributions.of(cause)))
        .collect(Collectors.joining(", ", ", through ", ""));
  }
}
