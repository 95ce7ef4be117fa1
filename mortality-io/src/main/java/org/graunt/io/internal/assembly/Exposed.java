package org.graunt.io.internal.assembly;

import java.util.Optional;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Warnings;

/** Trims observations to the years and ages that have rates, as a forecast needs. */
final class Exposed {

  private Exposed() {}

  /** Returns nothing if no cell has both deaths and an exposure. */
  static Optional<Observations> part(Observations data, Origin origin, Warnings warnings) {
    int firstAge = Integer.MAX_VALUE;
    int lastAge = -1;
    int firstYear = Integer.MAX_VALUE;
    int lastYear = -1;
    for (int age = 0; age < data.axes().ageCount(); age++) {
      for (int year = data.years().first(); year <= data.years().last(); year++) {
        if (isGiven(data, age, year)) {
          firstAge = Math.min(firstAge, age);
          lastAge = age;
          firstYear = Math.min(firstYear, year);
          lastYear = Math.max(lastYear, year);
        }
      }
    }
    if (lastAge < 0) {
      return Optional.empty();
    }
    Span ages =
        new Span(data.axes().ages().get(firstAge).first(), data.axes().ages().get(lastAge).last());
    Observations part = data;
    String remedy =
        " for want of exposures or deaths. Exposures can come from " + origin.companion() + ".";
    if (lastAge - firstAge + 1 < data.axes().ageCount()) {
      warnings.add(
          data.stratum().population()
              + ": only the ages "
              + ages
              + " of "
              + data.axes().ageSpan()
              + " were kept,"
              + remedy);
      part = part.ages(ages);
    }
    if (lastYear - firstYear + 1 < data.years().size()) {
      warnings.add(
          data.stratum().population()
              + ": only the years "
              + new Span(firstYear, lastYear)
              + " of "
              + data.years()
              + " were kept,"
              + remedy);
      part = part.years(new Span(firstYear, lastYear));
    }
    return Optional.of(part);
  }

  private static boolean isGiven(Observations data, int age, int year) {
    for (int cause = 0; cause < data.axes().causeCount(); cause++) {
      if (data.deaths(cause, age, year) >= 0) {
        return data.exposure(age, year) >= 0;
      }
    }
    return false;
  }
}
