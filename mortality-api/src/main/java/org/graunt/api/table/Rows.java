package org.graunt.api.table;

import java.util.List;
import java.util.Locale;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;

/** The rows of the tables that every run writes. A missing value or bound is NaN. */
public final class Rows {
  private Rows() {}

  /** A row of {@code rates}. */
  public record Rate(
      String population,
      Sex sex,
      String scenario,
      int year,
      AgeBand age,
      String cause,
      double rate,
      double lower,
      double upper) {}

  /** Whether a life table runs down one calendar year or along a birth cohort. */
  public enum Basis {
    PERIOD,
    COHORT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A row of {@code life-expectancy}, or of {@code gains}: a scenario's expectancy less the
   * baseline's.
   */
  public record LifeExpectancy(
      String population,
      Sex sex,
      String scenario,
      Basis basis,
      int year,
      int age,
      double value,
      double lower,
      double upper) {}

  /**
   * A row of {@code net-rates}. Survival is the net chance of reaching the band's end, down the
   * year's rates.
   */
  public record NetRate(
      String population,
      Sex sex,
      String scenario,
      int year,
      AgeBand age,
      String cause,
      double rate,
      double survival) {
    public static Table<NetRate> table(List<NetRate> rows) {
      return Table.of("net-rates", NetRate.class, rows);
    }
  }

  /**
   * A row of {@code observed}: the data's own rates, where a closure has changed them in {@code
   * rates}.
   */
  public record Observed(
      String population, Sex sex, int year, AgeBand age, String cause, double rate) {}

  /** A row of {@code fitted}: two rates and the deviance residual. */
  public record Fitted(
      String population,
      Sex sex,
      int year,
      AgeBand age,
      String cause,
      double observed,
      double fitted,
      double residual) {}

  /** A row of {@code fit}. */
  public record Statistic(
      String population, String sex, String cause, String statistic, double value) {
    public static Table<Statistic> table(List<Statistic> rows) {
      return Table.of("fit", Statistic.class, rows);
    }
  }

  /** A row of {@code parameters}. */
  public record Parameter(
      String population,
      String sex,
      String cause,
      String parameter,
      String index,
      double value,
      double standardError) {
    public static Table<Parameter> table(List<Parameter> rows) {
      return Table.of("parameters", Parameter.class, rows);
    }
  }

  /** A row of {@code correlations}. */
  public record Correlation(
      String population, String quantity, String first, String second, double value) {
    public static Table<Correlation> table(List<Correlation> rows) {
      return Table.of("correlations", Correlation.class, rows);
    }
  }

  /**
   * A row of {@code checks}, for the projected year that comes off worst. A negative limit is a
   * floor, and any other a ceiling.
   */
  public record Check(
      String population,
      String sex,
      String scenario,
      String check,
      double value,
      double limit,
      boolean passed) {
    /** The words that start the warning of a failed check. Such warnings come before all others. */
    public static final String FAILED = "Failed check: ";
  }

  /** A row of {@code partial-data}: a stratum whose rates give no life expectancy, and why. */
  public record Partial(String population, Sex sex, String reason) {
    public Stratum stratum() {
      return new Stratum(population, sex);
    }
  }
}
