package org.graunt.leecarter.internal.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Stratum;

/** Tells what was done about the sparse data of a stratum, in one warning for each remedy. */
public final class SparseDataWarnings {
  private SparseDataWarnings() {}

  public static List<String> of(List<CauseFit> fits, List<String> limited) {
    List<String> shrunk = new ArrayList<>();
    List<String> held = new ArrayList<>();
    List<String> unrecorded = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    for (CauseFit fit : fits) {
      Cause cause = fit.cause();
      if (cause.hasFilledCells()) {
        filled.add(cause.name());
      }
      if (fit.treatment() == CauseFit.Treatment.SHRUNK) {
        shrunk.add(cause.name());
      }
      if (fit.treatment() == CauseFit.Treatment.HELD) {
        held.add(cause.name());
      } else if (IntStream.range(0, cause.years()).anyMatch(cause::isUnrecorded)) {
        unrecorded.add(cause.name());
      }
    }
    Cause any = fits.get(0).cause();
    List<String> unexposed = new ArrayList<>();
    for (int age = 0; age < any.ages(); age++) {
      if (any.nearestExposed(age) != age) {
        unexposed.add(any.data().axes().ages().get(age).toString());
      }
    }
    Stratum stratum = any.data().stratum();
    return Stream.of(
            warn(stratum, "at ages with few deaths the trend was shrunk towards none, for", shrunk),
            warn(
                stratum,
                "at ages with few deaths the projection was slowed to about "
                    + Math.round(100 * ProjectedTerms.FASTEST)
                    + "% a year, for",
                limited),
            warn(
                stratum,
                "with deaths in too few years for a trend, the last year's rates are held for",
                held),
            warn(stratum, "years without a single death were left out of the trend of", unrecorded),
            warn(stratum, "missing cells that let the fit run away were interpolated, for", filled),
            warn(stratum, "with no data in any year, the nearest age stands in for age", unexposed))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Ends a warning with some names, or gives none if there are no names. */
  public static Optional<String> warn(Stratum stratum, String what, List<String> names) {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String listed = names.equals(List.of(Axes.ALL)) ? "all causes" : String.join(", ", names);
    return Optional.of(stratum + ": " + what + " " + listed + ".");
  }
}
