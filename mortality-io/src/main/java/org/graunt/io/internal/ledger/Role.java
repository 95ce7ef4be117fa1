package org.graunt.io.internal.ledger;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Labels;

/** What a column of a table can be. These are the keys of {@code data.columns}. */
public enum Role {
  YEAR,
  AGE,
  SEX,
  CAUSE,
  POPULATION,
  /** Divides the population, as education does. */
  DIMENSION,
  DEATHS,
  EXPOSURE,
  /** Central death rates. */
  RATE,
  /** Probabilities of dying within the age band. */
  PROBABILITY,
  /** Says in each row whether its value is deaths, an exposure or a rate. */
  MEASURE,
  VALUE;

  /** Returns the role that a key of {@code data.columns} names. */
  public static Role named(String key) {
    return Stream.of(values())
        .filter(role -> role.toString().equals(Labels.key(key)))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    "role of a column", key, Stream.of(values()).map(Role::toString).toList()));
  }

  /** Returns whether its cells are the table's numbers, and not labels for them. */
  public boolean holdsNumbers() {
    return this == VALUE || measure().isPresent();
  }

  /** Returns what its numbers count, if the role alone says so. */
  public Optional<Measure> measure() {
    return switch (this) {
      case DEATHS -> Optional.of(Measure.DEATHS);
      case EXPOSURE -> Optional.of(Measure.EXPOSURES);
      case RATE -> Optional.of(Measure.RATES);
      case PROBABILITY -> Optional.of(Measure.PROBABILITIES);
      default -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
