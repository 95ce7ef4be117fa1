package org.graunt.experience;

import org.graunt.api.Sex;

/**
 * The rows of the tables in which a study shows its bases, and sets their experience against them.
 */
public final class BasisRows {
  /**
   * A row of {@code basis}: an ultimate rate in the basis's year, after the factor and the
   * experience.
   */
  public record Rate(String basis, Sex sex, int age, double q) {}

  /** A row of {@code actual-expected}. The age is a band of five years, or {@code all}. */
  public record ByAge(
      String basis,
      Sex sex,
      String age,
      Weight weight,
      double actual,
      double expected,
      double ratio,
      double lower,
      double upper) {}

  /** A row of {@code actual-expected-years}. */
  public record ByYear(
      String basis,
      Sex sex,
      int year,
      Weight weight,
      double actual,
      double expected,
      double ratio,
      double lower,
      double upper) {}

  /**
   * A row of {@code basis-tests}.
   *
   * @param rates {@code given}, or {@code adjusted} for the basis after its experience
   * @param p the chance of so poor a fit if the rates are right
   */
  public record Statistic(
      String basis, Sex sex, String rates, String statistic, double value, double p) {}

  private BasisRows() {}
}
