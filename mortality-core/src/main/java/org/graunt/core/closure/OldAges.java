package org.graunt.core.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;

/** Settles, for one year, which bands a law is fitted to and which ages it replaces. */
final class OldAges {
  /** Where the default fit starts, and the youngest age at which empty bands are replaced. */
  private static final int OLD = 80;

  /** Below this age, accidents and childhood hide the rise that the laws describe. */
  private static final int ADULT = 40;

  /** A default fit takes in younger bands until it has this many deaths, or reaches age 60. */
  private static final double AMPLE_DEATHS = 200;

  private static final int ELDERLY = 60;

  /** A law is not carried across more missing years of age than this. */
  private static final int WIDEST_GAP = 20;

  private final AgeChoice choice;
  private final BandRates bands;
  private final List<String> warnings = new ArrayList<>();
  private final int from;
  private final int[] fitted;

  OldAges(AgeChoice choice, Law law, BandRates bands) {
    this.choice = choice;
    this.bands = bands;
    int coefficients = law.typical().length;
    check(law.name(), coefficients);
    int chosen = chosenStart();
    this.from = skipEmptyBands(chosen);
    this.fitted = choice.fit().map(this::usableIn).orElseGet(() -> lastBands(coefficients + 1));
    if (from < chosen && fitted.length > 0) {
      warnings.add(
          "some of the oldest ages have no exposure or no deaths, so the law replaces the rates from the first of them. closure.csv gives that age for each year.");
    }
  }

  private void check(String law, int coefficients) {
    Span ages = bands.rates().axes().ageSpan();
    int from = choice.from().orElse(choice.lastAge());
    if (from > choice.lastAge()) {
      throw new BadInputException(
          "from is %s, above lastAge, which is %s.".formatted(from, choice.lastAge()),
          "Lower from, or raise lastAge.");
    }
    if (from < ages.first()) {
      throw new BadInputException(
          "%s is %s, below the ages of the data, %s."
              .formatted(choice.from().isPresent() ? "from" : "lastAge", from, ages),
          "Choose " + ages.first() + " or more.");
    }
    if (choice.fit().isEmpty() && oldest().first() < ADULT) {
      throw new BadInputException(
          "the last age band is %s, which is too young to fit %s.".formatted(oldest(), law),
          "Give data on older ages, or set closure to none.");
    }
    Span fit = choice.fit().orElse(ages);
    long inside = bands.ages().stream().filter(fit::contains).count();
    if (choice.fit().isPresent() && inside < coefficients) {
      throw new BadInputException(
          "fitAges is %s, which holds %s of the data's age bands, and %s needs %s."
              .formatted(fit, inside, law, coefficients),
          "The data have ages %s, and their last band is %s. Widen fitAges, or leave it out."
              .formatted(ages, oldest()));
    }
  }

  private AgeBand oldest() {
    return bands.age(bands.ages().size() - 1);
  }

  private int chosenStart() {
    int end = oldest().isOpen() ? oldest().first() : oldest().last() + 1;
    if (choice.from().orElse(end) > end) {
      warnings.add(
          "the data end or open at age %s, so the law starts there and not at %s."
              .formatted(end, choice.from().getAsInt()));
    }
    if (choice.from().isEmpty() && end > choice.lastAge()) {
      warnings.add(
          "the data go on past lastAge, so the table ends with the law's rate at age %s."
              .formatted(choice.lastAge()));
    }
    if (end < OLD) {
      warnings.add(
          "the data end or open at age %s, so all of old age is extrapolated.".formatted(end));
    }
    return Math.min(choice.from().orElse(choice.lastAge()), end);
  }

  /** The data end at the first old band without exposure, or after the last one with deaths. */
  private int skipEmptyBands(int chosen) {
    int start = chosen;
    boolean deathsAbove = false;
    for (int band = bands.ages().size() - 1; band >= 0 && bands.age(band).first() >= OLD; band--) {
      deathsAbove |= bands.deaths(band) > 0;
      if (!deathsAbove || bands.exposures()[band] == 0) {
        start = Math.min(start, bands.age(band).first());
      }
    }
    return start;
  }

  private int[] usableIn(Span span) {
    return IntStream.range(0, bands.ages().size())
        .filter(band -> span.contains(bands.age(band)) && bands.isUsable(band))
        .toArray();
  }

  private int[] lastBands(int fewest) {
    int[] usable = usableIn(Span.from(ADULT));
    int first = usable.length;
    double deaths = 0;
    while (first > 0) {
      int age = bands.age(usable[first - 1]).first();
      boolean thin = deaths < AMPLE_DEATHS && age >= ELDERLY;
      if (age < OLD && !thin && usable.length - first >= fewest) {
        break;
      }
      first--;
      deaths += bands.deaths(usable[first]);
    }
    boolean reaches = usable.length > 0 && bands.age(last(usable)).last() >= from - WIDEST_GAP;
    return Arrays.copyOfRange(usable, reaches ? first : usable.length, usable.length);
  }

  private static int last(int[] positions) {
    return positions[positions.length - 1];
  }

  /** Returns the first age that the law replaces. */
  int from() {
    return from;
  }

  int lastAge() {
    return choice.lastAge();
  }

  /** Returns over how many ages the law is blended into the rates before it. */
  int blend() {
    return choice.blend();
  }

  /** Returns the bands that the law is fitted to, which are none in a year without rates. */
  int[] fitted() {
    return fitted;
  }

  Span fittedAges() {
    return new Span(bands.age(fitted[0]).first(), bands.age(last(fitted)).last());
  }

  /** Returns the fitted bands and any older ones that are kept, from which the shares go on. */
  int[] shareBands() {
    return IntStream.range(fitted[0], bands.ages().size())
        .filter(band -> band <= last(fitted) || bands.age(band).last() < from)
        .filter(band -> bands.deaths(band) > 0)
        .toArray();
  }

  List<String> warnings() {
    return warnings;
  }
}
