package org.graunt.core.valuation;

import static org.graunt.api.BadInputException.require;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.jspecify.annotations.Nullable;

/**
 * One policy, or a number of equal ones, at the start of the first projected year. It is immutable,
 * and each setter returns a copy.
 *
 * <pre>{@code
 * Policy.annuity("pension", Sex.FEMALE, 70, 1200).term(20).count(50);
 * Policy.termLife("cover", Sex.MALE, 56, 100_000, 25).lapse(0.04).population("USA");
 * }</pre>
 */
public final class Policy {
  private final String name;
  private final Product product;
  private final Sex sex;
  private final int age;
  private final double amount;
  private @Nullable String population;

  /** In years, with 0 for life. */
  private int term;

  private double count = 1;
  private double lapse;
  private @Nullable String file;
  private long line;

  private Policy(String name, Product product, Sex sex, int age, double amount) {
    require(
        !name.isBlank() && !name.equals(Axes.ALL),
        "a policy's name",
        "'" + name + "'",
        "Give it a name of its own: all stands for the whole portfolio.");
    require(age >= 0, "age", age, "Give the completed years at the start of the projection.");
    require(
        amount >= 0 && Double.isFinite(amount), "amount", amount, "Give the benefit, from 0 up.");
    this.name = name;
    this.product = product;
    this.sex = sex;
    this.age = age;
    this.amount = amount;
  }

  /** Returns an annuity of a yearly amount, which runs for life unless it is given a term. */
  public static Policy annuity(String name, Sex sex, int age, double amount) {
    return new Policy(name, Product.ANNUITY, sex, age, amount);
  }

  public static Policy termLife(String name, Sex sex, int age, double amount, int years) {
    return new Policy(name, Product.TERM, sex, age, amount).term(years);
  }

  public static Policy wholeLife(String name, Sex sex, int age, double amount) {
    return new Policy(name, Product.WHOLE_LIFE, sex, age, amount);
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private Policy with(Consumer<Policy> change) {
    Policy copy = new Policy(name, product, sex, age, amount);
    copy.population = population;
    copy.term = term;
    copy.count = count;
    copy.lapse = lapse;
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

  /** Sets the years that the policy has left to run. */
  public Policy term(int years) {
    require(
        product != Product.WHOLE_LIFE,
        "the term of a whole-life policy",
        years,
        "Leave the term empty, or make the product term.");
    require(years >= 1, "term", years, "Give the years left to run, or none for a life annuity.");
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

  public Product product() {
    return product;
  }

  public Sex sex() {
    return sex;
  }

  public int age() {
    return age;
  }

  public double amount() {
    return amount;
  }

  /** Returns the amount of all its policies together. */
  double insured() {
    return amount * count;
  }

  /** Returns its name, after its file and line if it has them. */
  @Override
  public String toString() {
    return (file == null ? "" : file + ", line " + line + ", ") + "policy '" + name + "'";
  }
}
