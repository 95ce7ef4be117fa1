package org.graunt.study.internal.cells;

import java.time.LocalDate;
import org.graunt.experience.Spell;
import org.jspecify.annotations.Nullable;

/**
 * A time as a file gives it: a day, or a decimal year.
 *
 * @param start the decimal year at which it begins
 * @param centuryGuessed whether its year was written in two digits
 */
public record Moment(@Nullable LocalDate day, double start, boolean centuryGuessed) {
  public static Moment of(LocalDate day) {
    return new Moment(day, Spell.startOf(day), false);
  }

  /** Returns the decimal year at which it ends. A day lasts a day. */
  public double end() {
    return day == null ? start : Spell.endOf(day);
  }

  /** Moves a year that was written in two digits to the last century in which it is no later. */
  public Moment notAfter(double year) {
    return centuryGuessed && day != null && start > year ? of(day.minusYears(100)) : this;
  }
}
