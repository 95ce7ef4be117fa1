package org.graunt.runner.demo;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.table.Table;

/**
 * An invented pension scheme in {@link Synthetica}, which is the same on every run. Its members die
 * at the country's rates times a factor that falls as the pension rises.
 */
final class Scheme {
  private static final LocalDate FIRST_DAY = LocalDate.of(2012, 1, 1);
  private static final LocalDate VALUATION = LocalDate.of(2020, 1, 1);
  private static final int TABLE_YEAR = 2015;
  private static final Span TABLE_AGES = new Span(40, 120);
  private static final int MEMBERS = 12_000;
  private static final double TYPICAL_PENSION = 9000;
  private static final long SEED = 1693;

  private record Member(
      String member,
      Sex sex,
      String birth,
      String entry,
      String exit,
      String status,
      String cause,
      int amount,
      String section) {}

  private record Pension(
      String policy,
      String product,
      Sex sex,
      String birth,
      int amount,
      int frequency,
      String timing,
      double deferred,
      double indexation,
      double spouseAge,
      double spouseShare,
      String section) {}

  private record Rate(Sex sex, int age, double q) {}

  private final RandomGenerator random = new Well19937c(SEED);
  private final List<Member> members = new ArrayList<>();
  private final List<Pension> pensions = new ArrayList<>();

  private Scheme() {}

  /** Returns the history of the members, the pensions of those who are left, and a base table. */
  static List<Table<?>> tables() {
    Scheme scheme = new Scheme();
    IntStream.rangeClosed(1, MEMBERS).forEach(number -> scheme.admit("M" + number));
    return List.of(
        Table.of("members", Member.class, scheme.members),
        Table.of("pensions", Pension.class, scheme.pensions),
        Table.of("standard-table", Rate.class, standardTable()));
  }

  private static List<Rate> standardTable() {
    List<Rate> rates = new ArrayList<>();
    for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
      for (int age = TABLE_AGES.first(); age < TABLE_AGES.last(); age++) {
        double q = -StrictMath.expm1(-DoubleStream.of(rates(sex, age, TABLE_YEAR)).sum());
        rates.add(new Rate(sex, age, Math.rint(q * 1e6) / 1e6));
      }
      rates.add(new Rate(sex, TABLE_AGES.last(), 1));
    }
    return rates;
  }

  /** The causes' curves are not meant for ages over 105. */
  private static double[] rates(Sex sex, int age, int year) {
    return Stream.of(DemoCause.values())
        .mapToDouble(cause -> cause.rate(sex, Math.min(age, 105), year, 0))
        .toArray();
  }

  /** A quarter join during the study. The others were members on its first day. */
  private void admit(String name) {
    Sex sex = random.nextDouble() < 0.6 ? Sex.MALE : Sex.FEMALE;
    boolean joins = random.nextDouble() < 0.25;
    LocalDate entry = FIRST_DAY.plusDays(joins ? random.nextInt(2900) : 0);
    double age = joins ? 50 + 15 * random.nextDouble() : 95 - 43 * Math.sqrt(random.nextDouble());
    LocalDate birth = entry.minusDays(Math.round(365.25 * age));
    boolean staff = random.nextDouble() < 0.35;
    int amount =
        (int)
            (TYPICAL_PENSION * StrictMath.exp((staff ? 0.5 : -0.25) + 0.5 * random.nextGaussian()));
    Member member =
        new Member(
            name,
            sex,
            birth.toString(),
            entry.toString(),
            "",
            "alive",
            "",
            amount,
            staff ? "staff" : "works");
    members.add(follow(member, birth, entry));
  }

  /**
   * Lives from one birthday or new year to the next, until the hazard that was drawn is used up.
   */
  private Member follow(Member member, LocalDate birth, LocalDate entry) {
    double factor = 0.88 * StrictMath.pow(member.amount / TYPICAL_PENSION, -0.2);
    double left = -StrictMath.log(1 - random.nextDouble());
    LocalDate day = entry;
    while (day.isBefore(VALUATION)) {
      int age = Period.between(birth, day).getYears();
      LocalDate next =
          Collections.min(
              List.of(birth.plusYears(age + 1).plusDays(1), LocalDate.of(day.getYear() + 1, 1, 1)));
      double[] rates = rates(member.sex, age, day.getYear());
      double daily = factor * DoubleStream.of(rates).sum() / day.lengthOfYear();
      long days = ChronoUnit.DAYS.between(day, next);
      if (left < daily * days) {
        return new Member(
            member.member,
            member.sex,
            member.birth,
            member.entry,
            day.plusDays((long) (left / daily)).toString(),
            "dead",
            cause(rates),
            member.amount,
            member.section);
      }
      left -= daily * days;
      day = next;
    }
    pensions.add(pension(member, Period.between(birth, VALUATION).toTotalMonths()));
    return member;
  }

  private String cause(double[] rates) {
    double left = random.nextDouble() * DoubleStream.of(rates).sum();
    int cause = 0;
    while (cause < rates.length - 1 && left >= rates[cause]) {
      left -= rates[cause++];
    }
    return DemoCause.values()[cause].label();
  }

  /** Pensions start at 65, and rise by 2% a year. Husbands are three years older than wives. */
  private Pension pension(Member member, long monthsOld) {
    boolean married = random.nextDouble() < 0.6;
    double spouseAge = Math.rint(monthsOld / 12.0) + (member.sex == Sex.MALE ? -3 : 3);
    return new Pension(
        member.member,
        "annuity",
        member.sex,
        member.birth,
        member.amount,
        12,
        "advance",
        Math.rint(Math.max(0, 65 - monthsOld / 12.0) * 100) / 100,
        0.02,
        married ? spouseAge : Double.NaN,
        married ? 0.5 : Double.NaN,
        member.section);
  }
}
