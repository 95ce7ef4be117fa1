package org.graunt.improvement.internal.scale;

import java.util.List;
import java.util.Optional;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.core.model.DeathCounts;

/**
 * The all-cause counts at the single ages that a scale is estimated on.
 *
 * @param data all ages and causes
 * @param counts by position among {@code ages} and year
 */
public record Grid(String model, Observations data, Span ages, DeathCounts counts) {
  private static final int FEWEST_AGES = 5;
  private static final int FEWEST_YEARS = 5;

  /** Takes the ages inside {@code wanted}, and refuses data that the model cannot use. */
  public static Grid of(String model, Observations data, Span wanted) {
    List<AgeBand> bands = data.axes().ages();
    Optional<AgeBand> wide =
        bands.stream()
            .filter(
                band ->
                    !band.isSingle()
                        && !band.isOpen()
                        && band.last() >= wanted.first()
                        && band.first() <= wanted.last())
            .findFirst();
    if (wide.isPresent()) {
      throw new BadInputException(
          "%s follows birth cohorts from one single age to the next, and %s has the band %s."
              .formatted(model, data.stratum(), wide.get()),
          "Give data by single age, or choose a model that takes bands, such as functional or auto.");
    }
    if (bands.stream().filter(wanted::contains).count() < FEWEST_AGES) {
      throw new BadInputException(
          "%s is fitted to single ages in %s and needs %s of them, and %s has the ages %s."
              .formatted(model, wanted, FEWEST_AGES, data.stratum(), data.axes().ageSpan()),
          "Widen data.ages, or choose another model.");
    }
    Observations kept = data.ages(wanted).allCauses();
    if (kept.usableYears().size() < FEWEST_YEARS) {
      throw new BadInputException(
          "%s needs %s years with the deaths from all causes, and %s has %s."
              .formatted(model, FEWEST_YEARS, data.stratum(), kept.usableYears().size()),
          "Widen data.years, exclude fewer years, or choose another model.");
    }
    return new Grid(model, data, kept.axes().ageSpan(), DeathCounts.of(kept, 0));
  }

  public Span years() {
    return data.years();
  }

  /** Returns the last year with weight. */
  int lastUsableYear() {
    return years().stream()
        .filter(year -> counts.hasYear(year - years().first()))
        .max()
        .orElseThrow();
  }
}
