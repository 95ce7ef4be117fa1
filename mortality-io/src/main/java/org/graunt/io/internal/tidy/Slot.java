package org.graunt.io.internal.tidy;

import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Role;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers, with whatever its name says about them. What it does not say comes from the
 * row's other cells.
 */
public record Slot(
    int column,
    @Nullable Measure measure,
    @Nullable Sex sex,
    @Nullable Integer year,
    @Nullable AgeLabel age,
    @Nullable String cause) {
  public static Slot of(int column, @Nullable Measure measure) {
    return new Slot(column, measure, null, null, null, null);
  }

  public Slot forSex(Sex group) {
    return new Slot(column, measure, group, year, age, cause);
  }

  public Slot inYear(int calendarYear) {
    return new Slot(column, measure, sex, calendarYear, age, cause);
  }

  public Slot ofCause(String name) {
    return new Slot(column, measure, sex, year, age, name);
  }

  /** Returns whether the row's cells say whose numbers these are. */
  boolean followsRow() {
    return sex == null && year == null && age == null;
  }

  Role role() {
    return measure == Measure.JANUARY_POPULATIONS
        ? Role.EXPOSURE
        : Stream.of(Role.values())
            .filter(role -> measure != null && role.measure().orElse(null) == measure)
            .findFirst()
            .orElse(Role.VALUE);
  }
}
