package org.graunt.core.closure;

import static org.graunt.api.BadInputException.require;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.Closure;

/**
 * Closes a year from the top down: a {@link Law} carries the all-cause rate on to the last age, and
 * {@link CauseShares} split it by cause. Younger bands become single ages that keep their deaths.
 * It is immutable, and each setter returns a copy.
 *
 * <pre>{@code
 * Closure closure = new Kannisto().fitAges(80, 99).from(95).shares(MultinomialPSpline.ilr());
 * }</pre>
 */
public class LawClosure implements Closure {
  private static final int YOUNGEST = 40;
  private static final int OLDEST = 130;
  private static final int WIDEST_BLEND = 30;

  private static final Option<Span> FIT_AGES =
      Option.range(
          "fitAges",
          "The ages that the law is fitted to. By default 80 and over, or the last bands there are.");
  private static final Option<Integer> FROM =
      Option.whole(
          "from",
          "The first age whose rates the law replaces. By default, where the data end or open.",
          YOUNGEST,
          OLDEST);
  private static final Option<Integer> LAST_AGE =
      Option.whole("lastAge", "The last age of the table.", YOUNGEST, OLDEST).byDefault(120);
  private static final Option<Integer> BLEND =
      Option.whole(
              "blend",
              "Over how many ages any step between the last modelled rate and the law is spread.",
              0,
              WIDEST_BLEND)
          .byDefault(0);
  private static final Option<CauseShares> SHARES =
      Option.nested(
          "shares", "How the closed rates are split by cause.", CauseShares.KIND, "pspline");

  private final Law law;
  private final AgeChoice ages;
  private final CauseShares shares;

  /** Closes to age 120 with the default ages and {@link ConstantShares}. */
  public LawClosure(Law law) {
    this(
        law,
        new AgeChoice(Optional.empty(), OptionalInt.empty(), Options.NONE.get(LAST_AGE), 0),
        new ConstantShares());
  }

  private LawClosure(Law law, AgeChoice ages, CauseShares shares) {
    this.law = law;
    this.ages = ages;
    this.shares = shares;
  }

  /** Declares this law to studies, under its name and with the options that all laws share. */
  public final Extension<Closure> extension(String summary) {
    return new Extension<>(
        Closure.KIND,
        law.name(),
        summary,
        List.of(FIT_AGES, FROM, LAST_AGE, BLEND, SHARES),
        this::with);
  }

  private LawClosure with(Options options) {
    OptionalInt from = options.find(FROM).map(OptionalInt::of).orElse(OptionalInt.empty());
    return new LawClosure(
        law,
        new AgeChoice(options.find(FIT_AGES), from, options.get(LAST_AGE), options.get(BLEND)),
        options.find(SHARES).orElse(shares));
  }

  /** Fits the bands wholly inside {@code first} to {@code last}, which may be {@link Span#OPEN}. */
  public final LawClosure fitAges(int first, int last) {
    return with(
        new AgeChoice(
            Optional.of(new Span(first, last)), ages.from(), ages.lastAge(), ages.blend()));
  }

  /** Replaces the rates of this age and all older ones, whether or not they were observed. */
  public final LawClosure from(int age) {
    return with(
        new AgeChoice(
            ages.fit(), OptionalInt.of(checked("from", age)), ages.lastAge(), ages.blend()));
  }

  /** Ends the table at this age. */
  public final LawClosure lastAge(int age) {
    return with(new AgeChoice(ages.fit(), ages.from(), checked("lastAge", age), ages.blend()));
  }

  /** Spreads any step between the last modelled rate and the law over so many replaced ages. */
  public final LawClosure blend(int count) {
    require(
        count >= 0 && count <= WIDEST_BLEND,
        "blend",
        count,
        "Choose 0 to " + WIDEST_BLEND + " ages.");
    return with(new AgeChoice(ages.fit(), ages.from(), ages.lastAge(), count));
  }

  /** Sets how the closed rates are split by cause. */
  public final LawClosure shares(CauseShares method) {
    return new LawClosure(law, ages, method);
  }

  private LawClosure with(AgeChoice other) {
    return new LawClosure(law, other, shares);
  }

  private static int checked(String key, int age) {
    require(
        age >= YOUNGEST && age <= OLDEST,
        key,
        age,
        "Choose an age from " + YOUNGEST + " to " + OLDEST + ".");
    return age;
  }

  final Law law() {
    return law;
  }

  /** Returns the law's name, with the fitted ages if they were chosen. */
  final String label() {
    return law.name() + ages.fit().map(span -> " " + span).orElse("");
  }

  final AgeChoice ageChoice() {
    return ages;
  }

  final CauseShares shareMethod() {
    return shares;
  }

  @Override
  public final Closed close(Rates rates, Observations data) {
    return closeYear(rates, data);
  }

  final ClosedYear closeYear(Rates rates, Observations data) {
    BandRates bands = BandRates.of(rates, data);
    OldAges old = new OldAges(ages, law, bands);
    Ungrouping ungrouping = Ungrouping.of(bands, old.from());
    Optional<Join> join =
        Join.of(bands, ungrouping, old.from(), data.years().contains(rates.year()));
    return new ClosedYear(
        data.stratum(), bands, old, ungrouping, Tail.of(law, shares, bands, old, join));
  }
}
