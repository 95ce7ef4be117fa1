package org.graunt.core.internal.checks;

import static org.graunt.core.internal.checks.Verdict.text;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.graunt.api.Estimate;

/** The checks of life expectancy at one age. Each reports its worst projected year. */
final class ExpectancyChecks {
  /** A forecast may return to the level of any of so many last years, as after a pandemic. */
  private static final int RECENT_YEARS = 5;

  private static final double USUAL_LEVEL = 0.95;

  private final Answer answer;
  private final int band;
  private final int age;
  private final Limits limits;
  private final List<Integer> known;

  ExpectancyChecks(Answer answer, int band) {
    this.answer = answer;
    this.band = band;
    this.age = answer.axes().ages().get(band).first();
    this.limits = new Limits(age);
    this.known = answer.knownYears(band);
  }

  /** Checks the central path. */
  Stream<Verdict> ofCourse() {
    Stream<Optional<Verdict>> verdicts =
        known.isEmpty() ? Stream.of(smoothness()) : Stream.of(pace(), smoothness(), jumpOff());
    return verdicts.flatMap(Optional::stream);
  }

  private double at(int year) {
    return answer.expectancy(year, band);
  }

  private double chance() {
    return known.isEmpty() ? 0 : limits.chance(answer.deathsFrom(age, known.get(0)));
  }

  private Verdict change(String subject, int from, int to, double limit, String remark) {
    return new Verdict(
        subject,
        subject + "-e" + age,
        at(to) - at(from),
        at(to) < at(from) ? -limit : limit,
        () ->
            text(
                "life expectancy at %d goes from %.1f in %d to %.1f in %d, and a move of more than %.1f years is not believable. %s%s",
                age,
                at(from),
                from,
                at(to),
                to,
                limit,
                Culprit.ofChange(answer, band, from, to).sentences(),
                remark));
  }

  private Optional<Verdict> pace() {
    int from = known.get(0);
    double chance = chance();
    return Verdict.worst(
        answer.projected().stream()
            .mapToObj(
                year -> {
                  double limit = at(year) < at(from) ? limits.fall() : limits.gain(year - from);
                  return change("pace", from, year, Math.hypot(limit, chance), "");
                }));
  }

  private Optional<Verdict> smoothness() {
    return Verdict.worst(
        answer.projected().stream()
            .skip(1)
            .mapToObj(year -> change("smoothness", year - 1, year, limits.yearlyMove(), "")));
  }

  private Optional<Verdict> jumpOff() {
    int first = answer.projected().first();
    int last = known.get(0);
    int from =
        at(first) > at(last)
            ? known.stream()
                .limit(RECENT_YEARS)
                .min(Comparator.comparingDouble(year -> Math.abs(at(first) - at(year))))
                .orElse(last)
            : last;
    return Optional.of(
        change(
            "jump-off",
            from,
            first,
            Math.hypot(limits.jumpOff(first - last), chance()),
            " With jumpOff: observed, the forecast starts from the last observed rates."));
  }

  /** Checks the width of the interval, if there is one. */
  Optional<Verdict> interval(double level) {
    double scale = Erf.erfInv(level) / Erf.erfInv(USUAL_LEVEL);
    int from = known.isEmpty() ? answer.projected().first() - 1 : known.get(0);
    double chance = chance();
    return Verdict.worst(
        answer.projected().stream()
            .filter(year -> answer.expectancies().at(year, band).hasBounds())
            .mapToObj(
                year -> width(year, scale * Math.hypot(limits.width(year - from), 2 * chance))));
  }

  private Verdict width(int year, double limit) {
    Estimate estimate = answer.expectancies().at(year, band);
    return new Verdict(
        "interval",
        "interval-e" + age,
        estimate.upper() - estimate.lower(),
        limit,
        () ->
            text(
                "the interval for life expectancy at %d in %d runs from %.1f to %.1f, and one wider than %.1f years says nothing. %s",
                age, year, estimate.lower(), estimate.upper(), limit, widest(year).sentences()));
  }

  private Culprit widest(int year) {
    double[] lived = answer.yearsLived(year);
    return Culprit.of(
        answer,
        band,
        (cause, at) -> {
          Estimate rate = answer.rates().at(year, cause, at);
          return lived[at] * answer.expectancy(year, at) * (rate.upper() - rate.lower());
        });
  }

  /**
   * Checks that women's lead, in these checks, over the men of another stays between nothing and
   * the record. A gap that was observed is always allowed.
   */
  Optional<Verdict> gapTo(ExpectancyChecks men) {
    List<Integer> shared = known.stream().filter(men.known::contains).limit(RECENT_YEARS).toList();
    if (age != men.age || shared.isEmpty() || !answer.projected().equals(men.answer.projected())) {
      return Optional.empty();
    }
    DoubleSummaryStatistics seen =
        shared.stream().mapToDouble(year -> at(year) - men.at(year)).summaryStatistics();
    double chance = Math.hypot(chance(), men.chance());
    double floor = Math.min(0, seen.getMin()) - chance;
    double ceiling = Math.max(limits.gap(), seen.getMax()) + chance;
    return Verdict.worst(
        answer.projected().stream()
            .mapToObj(
                year -> gap(men, shared.get(0), year, at(year) < men.at(year) ? floor : ceiling)));
  }

  private Verdict gap(ExpectancyChecks men, int from, int year, double limit) {
    ExpectancyChecks faster =
        Math.abs(at(year) - at(from)) > Math.abs(men.at(year) - men.at(from)) ? this : men;
    return new Verdict(
        "sex-gap",
        "sex-gap-e" + age,
        at(year) - men.at(year),
        limit,
        () ->
            text(
                "women's lead in life expectancy at %d goes from %.1f years in %d to %.1f in %d, beyond the limit of %.1f. The %s forecast moves most. %s",
                age,
                at(from) - men.at(from),
                from,
                at(year) - men.at(year),
                year,
                limit,
                faster.answer.data().stratum().sex(),
                Culprit.ofChange(faster.answer, faster.band, from, year).sentences()));
  }
}
