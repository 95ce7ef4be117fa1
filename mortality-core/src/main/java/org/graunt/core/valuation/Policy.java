package org.graunt.core.valuation;

import static org.graunt.api.BadInputException.require;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.product.Cover;
import org.graunt.api.product.Timing;
import org.graunt.core.basis.BasisRates;
import org.jspecify.annotations.Nullable;

/**
 * One policy, or a number of equal ones, at the valuation date. It is immutable, and each setter
 * returns a copy.
 *
 * <pre>{@code
 * Policy.annuity("pension", Sex.FEMALE, 70, 1200).term(20).count(50);
 * Policy.termLife("cover", Sex.MALE, 56, 100_000, 25).lapse(0.04).population("USA");
 * Policy.annuity("member", Sex.MALE, 55, 9000)
 *     .paid(12, Timing.ADVANCE).deferred(10).indexation(0.02).spouse(Sex.FEMALE, 53, 0.5);
 * }</pre>
 */
public final class Policy {
  /** Nobody lives to see a longer term, deferment or guarantee. */
  private static final int LONGEST = 150;

  /** The second life of an annuity. */
  record Spouse(Sex sex, double age, double share) {}

  /** When benefits are paid, and how they rise. */
  record Payments(int frequency, Timing timing, double deferred, double guarantee, double rise) {
    static final Payments PLAIN = new Payments(1, Timing.ARREARS, 0, 0, 0);
  }

  private final String name;
  private final Cover cover;
  private final Sex sex;
  private final double age;
  private final double amount;
  private @Nullable String population;

  /** In years, with 0 for life. */
  private int term;

  private double count = 1;
  private double lapse;
  private Payments payments = Payments.PLAIN;
  private @Nullable Spouse spouse;
  private double premium;

  /** In years, with 0 for as long as they can be due. */
  private int premiumTerm;

  private @Nullable String basis;
  private int duration = BasisRates.ULTIMATE;
  private Map<String, String> labels = Map.of();
  private @Nullable String file;
  private long line;

  private Policy(String name, Cover cover, Sex sex, double age, double amount) {
    this.name = name;
    this.cover = cover;
    this.sex = sex;
    this.age = age;
    this.amount = amount;
  }

  /**
   * Returns a policy of any product, built in or not. It runs for life unless it is given a term.
   *
   * @param age the exact age at the valuation date, which may have a fraction
   */
  public static Policy of(String name, Cover product, Sex sex, double age, double amount) {
    if (name.isBlank() || name.equals(Axes.ALL)) {
      throw new BadInputException(
          "a policy's name cannot be '" + name + "'.",
          "Give it a name of its own: all stands for the whole portfolio.");
    }
    require(age >= 0, "age", age, "Give the age at the valuation date.");
    require(
        amount >= 0 && Double.isFinite(amount), "amount", amount, "Give the benefit, from 0 up.");
    return new Policy(name, product, sex, age, amount);
  }

  /** Returns an annuity of a yearly amount, which runs for life unless it is given a term. */
  public static Policy annuity(String name, Sex sex, int age, double amount) {
    return of(name, Product.ANNUITY, sex, age, amount);
  }

  public static Policy termLife(String name, Sex sex, int age, double amount, int years) {
    return of(name, Product.TERM, sex, age, amount).term(years);
  }

  public static Policy wholeLife(String name, Sex sex, int age, double amount) {
    return of(name, Product.WHOLE_LIFE, sex, age, amount);
  }

  public static Policy endowment(String name, Sex sex, int age, double amount, int years) {
    return of(name, Product.ENDOWMENT, sex, age, amount).term(years);
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private Policy with(Consumer<Policy> change) {
    Policy copy = new Policy(name, cover, sex, age, amount);
    copy.population = population;
    copy.term = term;
    copy.count = count;
    copy.lapse = lapse;
    copy.payments = payments;
    copy.spouse = spouse;
    copy.premium = premium;
    copy.premiumTerm = premiumTerm;
    copy.basis = basis;
    copy.duration = duration;
    copy.labels = labels;
    copy.file = file;
    copy.line = line;
    change.accept(copy);
    return copy;
  }

  /** Names the holder's population. It may be left out where the projection has only one. */
  public Policy population(String holders) {
    return with(copy -> copy.population = holders);
  }

  public Optional<String> population() {
    return Optional.ofNullable(population);
  }

  /** Sets the years that the policy has left to run, any deferment included. */
  public Policy term(int years) {
    require(
        !cover.equals(Product.WHOLE_LIFE),
        "the term of a whole-life policy",
        years,
        "Leave the term empty, or make the product term.");
    require(
        years >= 1 && years <= LONGEST,
        "term",
        years,
        "Give the years left to run, or none for a life annuity.");
    return with(copy -> copy.term = years);
  }

  /** Returns the years left to run, unless the policy runs for life. */
  public OptionalInt term() {
    return term == 0 ? OptionalInt.empty() : OptionalInt.of(term);
  }

  /** Sets how many such policies there are, which is 1 by default. */
  public Policy count(double policies) {
    require(
        policies >= 0 && Double.isFinite(policies * amount),
        "count",
        policies,
        "Give the number of such policies, from 0 up.");
    return with(copy -> copy.count = policies);
  }

  public double count() {
    return count;
  }

  /** Sets the share of survivors who leave, with no payment, at each year's end. */
  public Policy lapse(double yearly) {
    require(yearly >= 0 && yearly <= 1, "lapse", yearly, "Give a share from 0 to 1, such as 0.04.");
    return with(copy -> copy.lapse = yearly);
  }

  public double lapse() {
    return lapse;
  }

  /** Splits an annuity's yearly amount into instalments. By default it is one, in arrears. */
  public Policy paid(int frequency, Timing timing) {
    require(
        frequency >= 1 && frequency <= 366,
        "frequency",
        frequency,
        "Give the payments in a year: 12 for monthly ones.");
    return with(
        new Payments(frequency, timing, payments.deferred, payments.guarantee, payments.rise));
  }

  /** Sets the years until the payments, or the cover, start. */
  public Policy deferred(double years) {
    require(years >= 0 && years <= LONGEST, "deferred", years, "Give the years until it starts.");
    return with(
        new Payments(
            payments.frequency, payments.timing, years, payments.guarantee, payments.rise));
  }

  /** Sets the years for which an annuity is certain, once it has started. */
  public Policy guarantee(double years) {
    require(years >= 0 && years <= LONGEST, "guarantee", years, "Give the years that are left.");
    return with(
        new Payments(payments.frequency, payments.timing, payments.deferred, years, payments.rise));
  }

  /** Sets the yearly rise of the benefits, from their second year. */
  public Policy indexation(double yearly) {
    require(Math.abs(yearly) <= 0.5, "indexation", yearly, "Give a share: 2% is 0.02.");
    return with(
        new Payments(
            payments.frequency, payments.timing, payments.deferred, payments.guarantee, yearly));
  }

  private Policy with(Payments changed) {
    return with(copy -> copy.payments = changed);
  }

  /** Adds an independent second life, who gets a share of an annuity after the holder's death. */
  public Policy spouse(Sex spouseSex, double spouseAge, double share) {
    require(spouseAge >= 0, "spouse_age", spouseAge, "Give the age at the valuation date.");
    require(share >= 0 && share <= 1, "spouse_share", share, "Give a share: 50% is 0.5.");
    return with(copy -> copy.spouse = share == 0 ? null : new Spouse(spouseSex, spouseAge, share));
  }

  /**
   * Sets the premium, which is paid yearly in advance while the policy is in force. That of a
   * deferred annuity stops when the annuity starts.
   */
  public Policy premium(double yearly) {
    require(yearly >= 0 && Double.isFinite(yearly), "premium", yearly, "Give a sum from 0 up.");
    return with(copy -> copy.premium = yearly);
  }

  /** Limits the premiums to some more years. */
  public Policy premiumTerm(int years) {
    require(years >= 1, "premium_term", years, "Give the premiums that are left, or no premium.");
    return with(copy -> copy.premiumTerm = years);
  }

  /** Names the basis on which it is valued. It may be left out where there is only one. */
  public Policy basis(String basisName) {
    return with(copy -> copy.basis = basisName);
  }

  /**
   * Sets the whole years since selection, for a select table. By default its rates are ultimate.
   */
  public Policy duration(int years) {
    require(years >= 0, "duration", years, "Give the whole years since the policy was issued.");
    return with(copy -> copy.duration = Math.min(years, BasisRates.ULTIMATE));
  }

  /** Says which groups it belongs to, such as its scheme, for {@link Valuation#by}. */
  public Policy labels(Map<String, String> byColumn) {
    return with(copy -> copy.labels = Map.copyOf(byColumn));
  }

  public Map<String, String> labels() {
    return labels;
  }

  /** Says where the policy was read from, so that errors can point there. */
  public Policy readFrom(String fileName, long lineNumber) {
    return with(
        copy -> {
          copy.file = fileName;
          copy.line = lineNumber;
        });
  }

  public String name() {
    return name;
  }

  /** Returns its product, or for a {@link #cover} of another kind the nearest built-in one. */
  public Product product() {
    if (cover instanceof Product builtIn) {
      return builtIn;
    }
    return cover.isAnnuity() ? Product.ANNUITY : term == 0 ? Product.WHOLE_LIFE : Product.TERM;
  }

  public Cover cover() {
    return cover;
  }

  public Sex sex() {
    return sex;
  }

  /** Returns the completed years. */
  public int age() {
    return (int) age;
  }

  public double exactAge() {
    return age;
  }

  public double amount() {
    return amount;
  }

  /** Returns the units of its contract in one policy: the amount, or without one the premium. */
  double size() {
    return amount > 0 ? amount : premium;
  }

  /** Returns the units in all its policies together. */
  double units() {
    return size() * count;
  }

  Payments payments() {
    return payments;
  }

  Optional<Spouse> secondLife() {
    return Optional.ofNullable(spouse);
  }

  double premiumPerUnit() {
    return premium == 0 ? 0 : premium / size();
  }

  /** Returns how many premiums may yet be due, if it runs for some years. */
  int premiumYears(int years) {
    if (premium == 0 || premiumTerm > 0) {
      return premium == 0 ? 0 : Math.min(years, premiumTerm);
    }
    boolean waits = cover.isAnnuity() && payments.deferred > 0;
    return waits ? Math.min(years, (int) Math.ceil(payments.deferred)) : years;
  }

  Optional<String> basisName() {
    return Optional.ofNullable(basis);
  }

  int yearsSinceSelection() {
    return duration;
  }

  /** Returns its name, after its file and line if it has them. */
  @Override
  public String toString() {
    return (file == null ? "" : file + ", line " + line + ", ") + "policy '" + name + "'";
  }
}
