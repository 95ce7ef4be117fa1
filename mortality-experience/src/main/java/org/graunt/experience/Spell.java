package org.graunt.experience;

import static org.graunt.api.BadInputException.require;

import java.time.LocalDate;
import java.time.Year;
import java.util.Objects;
import java.util.Optional;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time in which one life was observed, and whether it ended in death. It is immutable.
 *
 * <p>Times are decimal years, in which each day is 1/365 or 1/366 of its own calendar year.
 *
 * <pre>{@code
 * Spell.dated(Sex.MALE, birth, entry, exit).died("neoplasms").amount(12_000);
 * }</pre>
 */
public final class Spell {
  /** An older age is taken to be a mistake. */
  static final int OLDEST = 125;

  /** Times that are closer than this differ only by rounding. It is a thirtieth of a second. */
  static final double INSTANT = 1e-9;

  /** A death at the moment of entry gets this much exposure, so that its rate is finite. */
  private static final double SHORTEST = 1e-6;

  private static final int LAST_YEAR = 2999;
  private static final int DAYS_BEFORE_MARCH = 59;

  /**
   * A birth, and how far into each kind of year its anniversary falls.
   *
   * @param dated whether the calendar is known. If not, times are ages
   */
  private record Birth(int year, double inCommonYear, double inLeapYear, boolean dated) {}

  private final Sex sex;
  private final Birth birth;
  private final double entry;
  private final double exit;
  private final @Nullable String cause;
  private final double amount;

  private Spell(
      Sex sex, Birth birth, double entry, double exit, @Nullable String cause, double amount) {
    this.sex = sex;
    this.birth = birth;
    this.entry = entry;
    this.exit = exit;
    this.cause = cause;
    this.amount = amount;
  }

  /**
   * Runs from the start of the day of entry to the end of the day of exit. In a common year, a
   * birthday on 29 February falls on 1 March.
   */
  public static Spell dated(Sex sex, LocalDate birth, LocalDate entry, LocalDate exit) {
    if (exit.isBefore(entry)) {
      throw backwards();
    }
    return of(sex, birth, startOf(entry), endOf(exit));
  }

  /** Runs between two decimal years, for a life whose date of birth is known. */
  public static Spell of(Sex sex, LocalDate birth, double entry, double exit) {
    int days = birth.getDayOfYear() - 1;
    int leapDay = birth.getMonthValue() > 2 ? 1 : 0;
    int common = birth.isLeapYear() && days > DAYS_BEFORE_MARCH ? days - 1 : days;
    return checked(
        sex,
        new Birth(birth.getYear(), common / 365.0, (common + leapDay) / 366.0, true),
        entry,
        exit);
  }

  /** Runs between two decimal years. A death exactly on a birthday belongs to the age before. */
  public static Spell of(Sex sex, double birth, double entry, double exit) {
    return checked(sex, new Birth((int) birth, birth % 1, birth % 1, true), entry, exit);
  }

  /** Runs between two exact ages, in {@link OwnExperience#NO_YEAR no known year}. */
  public static Spell aged(Sex sex, double entryAge, double exitAge) {
    return checked(sex, new Birth(0, 0, 0, false), entryAge, exitAge);
  }

  private static Spell checked(Sex sex, Birth birth, double entry, double exit) {
    Spell spell = new Spell(sex, birth, entry, exit, null, Double.NaN);
    double born = spell.birthdayIn(birth.year);
    if (!(exit >= entry)) {
      throw backwards();
    }
    if (!(entry > born - INSTANT)) {
      throw new BadInputException(
          "the entry is before the birth.", "Correct the birth or the entry.");
    }
    if (exit - born > OLDEST || birth.year < 0 || exit > LAST_YEAR) {
      throw new BadInputException(
          "the age at exit, " + (long) (exit - born) + ", is impossible.",
          "Correct the birth or the exit. Ages are in years, up to " + OLDEST + ".");
    }
    return spell;
  }

  private static BadInputException backwards() {
    return new BadInputException("the exit is before the entry.", "Correct the entry or the exit.");
  }

  /** Returns the decimal year at which a day begins. */
  public static double startOf(LocalDate day) {
    return day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear();
  }

  /** Returns the decimal year at which a day ends. */
  public static double endOf(LocalDate day) {
    return day.getYear() + (double) day.getDayOfYear() / day.lengthOfYear();
  }

  /** Ends it in a death whose cause is not recorded. */
  public Spell died() {
    return died(Axes.ALL);
  }

  public Spell died(String causeOfDeath) {
    return new Spell(sex, birth, entry, exit, causeOfDeath, amount);
  }

  /** Sets the pension or sum assured by which the life is weighted. */
  public Spell amount(double weight) {
    require(weight >= 0 && Double.isFinite(weight), "amount", weight, "Give a sum from 0 up.");
    return new Spell(sex, birth, entry, exit, cause, weight);
  }

  /** Returns the part between two decimal years, if there is any. A later death is not in it. */
  public Optional<Spell> during(double start, double end) {
    if (entry >= start && exit <= end && entry < end && exit > start) {
      return Optional.of(this);
    }
    return exit < start + INSTANT || entry > end - INSTANT
        ? Optional.empty()
        : Optional.of(
            new Spell(
                sex,
                birth,
                Math.max(entry, start),
                Math.min(exit, end),
                exit > end + INSTANT ? null : cause,
                amount));
  }

  public double entry() {
    return entry;
  }

  public double exit() {
    return exit;
  }

  public boolean endsInDeath() {
    return cause != null;
  }

  Sex sex() {
    return sex;
  }

  String cause() {
    return Objects.requireNonNull(cause);
  }

  /** Returns the amount, or NaN. */
  double weight() {
    return amount;
  }

  private double birthdayIn(int year) {
    return year + (Year.isLeap(year) ? birth.inLeapYear : birth.inCommonYear);
  }

  /** Takes the time lived at one age last birthday in one calendar year. */
  @FunctionalInterface
  interface Pieces {
    void add(int age, int year, double time, boolean isLast);
  }

  /** Cuts the spell at every birthday and every new year. */
  void split(Pieces pieces) {
    double start = entry;
    double end = exit;
    if (cause != null && exit - entry < SHORTEST) {
      boolean atBirth = exit - SHORTEST < birthdayIn(birth.year);
      start = atBirth ? entry : exit - SHORTEST;
      end = start + SHORTEST;
    }
    for (int year = (int) start; year < end - INSTANT; year++) {
      double birthday = birthdayIn(year);
      for (int after = 0; after <= 1; after++) {
        double from = Math.max(start, after == 0 ? year : birthday);
        double until = Math.min(end, after == 0 ? birthday : year + 1);
        if (until - from > INSTANT) {
          pieces.add(
              year - birth.year - 1 + after,
              birth.dated ? year : OwnExperience.NO_YEAR,
              until - from,
              until >= end - INSTANT);
        }
      }
    }
  }
}
