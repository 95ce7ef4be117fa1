package org.graunt.core.scenario;

import static org.graunt.api.BadInputException.require;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;

/**
 * A step of a scenario. Its strength in year y is w = min(1, (y − from + 1)/over), and 0 outside
 * {@code from} to {@code until}. By default it acts on every cause and age, in full from the first
 * projected year.
 *
 * <pre>{@code
 * Shock.scale(0).causes("neoplasms").from(2025).over(10)
 * }</pre>
 */
public final class Shock implements Scenario {
  /** An effect and the causes that it falls on. Only presets have several. */
  record Part(CauseChoice causes, Effect effect) {}

  /** A faster long-term rate is almost surely a percentage that was meant as a share. */
  private static final double FASTEST_LONG_TERM = 0.2;

  private final List<Part> parts;
  private final Stage stage;
  private final Span ages;
  private final Timing timing;

  private Shock(List<Part> parts, Stage stage, Span ages, Timing timing) {
    this.parts = parts;
    this.stage = stage;
    this.ages = ages;
    this.timing = timing;
  }

  static Shock of(Stage stage, Part... parts) {
    return new Shock(List.of(parts), stage, Span.from(0), Timing.AT_ONCE);
  }

  private static Shock of(Effect effect) {
    return of(Stage.CRUDE, new Part(CauseChoice.EVERY, effect));
  }

  /** Multiplies crude rates by 1 + (factor − 1)·w. */
  public static Shock scale(double factor) {
    return of(new Scale(notNegative("factor", factor)));
  }

  /** Multiplies net rates by 1 + (factor − 1)·w. The model must have them, as a copula does. */
  public static Shock netScale(double factor) {
    return of(Stage.NET, new Part(CauseChoice.EVERY, new Scale(notNegative("factor", factor))));
  }

  /** Multiplies the odds of dying of a cause, against surviving the band, by 1 + (factor − 1)·w. */
  public static Shock odds(double factor) {
    return of(new Odds(notNegative("factor", factor)));
  }

  /** Adds w·rate to each named cause. If none is named, all causes share it equally. */
  public static Shock add(double rate) {
    return of(new Add(notNegative("rate", rate), false));
  }

  /** Replaces the trend by a yearly improvement: m(y) = m(from − 1)·(1 − annual)^(y − from + 1). */
  public static Shock improve(double annual) {
    require(
        annual > -1 && annual <= 1,
        "annual",
        annual,
        "Give a share above -1 and up to 1, such as 0.02 for 2% a year.");
    return of(new Improve(annual));
  }

  /** Bends the trend to a long-term yearly improvement, as {@link #converge(ByAge)} does. */
  public static Shock converge(double annual) {
    return converge(ByAge.of(annual));
  }

  /**
   * Bends the central trend to a long-term yearly improvement, which it reaches after {@link #over}
   * years. Every path is multiplied by the same factor as the central one, so the uncertainty
   * stays.
   */
  public static Shock converge(ByAge annual) {
    for (double rate : annual.values().values()) {
      require(
          Math.abs(rate) <= FASTEST_LONG_TERM,
          "annual",
          rate,
          "Give a share from -0.2 to 0.2, such as 0.015 for 1.5% a year.");
    }
    return of(new Converge(annual));
  }

  /**
   * Keeps the yearly improvement from {@code min} to {@code max}, and the rate under {@code
   * ceiling} times its last observed value. An infinite limit is no limit.
   */
  public static Shock cap(double min, double max, double ceiling) {
    require(min <= max && min <= 1, "min", min, "Give a share of at most 1 and at most max.");
    require(
        ceiling >= 0,
        "ceiling",
        ceiling,
        "Give a multiple of the last observed rate, such as 1.5.");
    return of(new Cap(min, max, ceiling));
  }

  private static double notNegative(String key, double value) {
    require(
        value >= 0 && Double.isFinite(value),
        key,
        value,
        "Give a finite number that is 0 or more.");
    return value;
  }

  /** Limits the step to the named causes. */
  public Shock causes(String... names) {
    require(
        names.length > 0, "causes", "empty", "Name a cause, or leave the key out for all of them.");
    require(
        parts.size() == 1,
        "causes",
        "set for a preset with several shocks",
        "Write its steps out instead.");
    return new Shock(
        List.of(new Part(CauseChoice.named(List.of(names)), parts.get(0).effect)),
        stage,
        ages,
        timing);
  }

  /** Limits the step to the bands that lie wholly inside a span of ages. */
  public Shock ages(Span span) {
    return new Shock(parts, stage, span, timing);
  }

  public Shock from(int year) {
    return with(new Timing(OptionalInt.of(year), timing.over(), timing.until(), timing.lasting()));
  }

  /** Sets the number of years in which the step ramps up to full strength. */
  public Shock over(int years) {
    require(years >= 1, "over", years, "Give 1 or more years.");
    return with(new Timing(timing.from(), years, timing.until(), timing.lasting()));
  }

  /** Sets the last year in which the step acts. */
  public Shock until(int year) {
    return with(new Timing(timing.from(), timing.over(), OptionalInt.of(year), timing.lasting()));
  }

  /** Ends the step after so many years, unless {@link #until} says otherwise. */
  Shock lasting(int years) {
    return with(new Timing(timing.from(), timing.over(), timing.until(), OptionalInt.of(years)));
  }

  private Shock with(Timing other) {
    return new Shock(parts, stage, ages, other);
  }

  @Override
  public Stepper start(Frame frame, int paths) {
    List<AgeBand> bands = frame.axes().ages();
    int[] inside =
        IntStream.range(0, bands.size()).filter(age -> ages.contains(bands.get(age))).toArray();
    if (inside.length == 0) {
      throw new BadInputException(
          "no age band lies wholly inside " + ages + ".",
          "Choose whole bands among the ages " + frame.axes().ageSpan() + ".");
    }
    Span active = timing.active(frame.years());
    return parts.stream()
        .map(
            part ->
                part.effect.start(
                    new Target(
                        frame,
                        part.causes.in(frame.axes()),
                        part.causes != CauseChoice.EVERY,
                        inside,
                        active,
                        timing.over()),
                    paths))
        .reduce(Stepper.NONE, Stepper::andThen);
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public boolean followsCentralPath() {
    return parts.stream().allMatch(part -> part.effect.followsCentralPath());
  }

  @Override
  public boolean isMonotone() {
    return parts.stream().allMatch(part -> part.effect.isMonotone());
  }
}
