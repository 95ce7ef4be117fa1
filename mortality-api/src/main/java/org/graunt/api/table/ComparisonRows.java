package org.graunt.api.table;

import java.util.Locale;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;

/** The rows of a comparison of models. A missing value or bound is NaN. */
public final class ComparisonRows {
  /** Stands in the place of a model's name for what was observed. */
  public static final String OBSERVED = "observed";

  private ComparisonRows() {}

  /** What a figure measures. */
  public enum Measure {
    PERIOD_EXPECTANCY,
    COHORT_EXPECTANCY,
    /** A portfolio's benefits less its premiums. */
    RESERVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A row of {@code comparison}. A reserve has {@code all} as its population and sex, and an empty
   * year and age.
   */
  public record Figure(
      String model,
      String population,
      String sex,
      Measure measure,
      String year,
      String age,
      double value,
      double lower,
      double upper) {}

  /** A row of {@code comparison-improvement}: 1 − q(t)/q(t − 1) for all causes together. */
  public record Improvement(
      String model, String population, Sex sex, int year, AgeBand age, double improvement) {}
}
