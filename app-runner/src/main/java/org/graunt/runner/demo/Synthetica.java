package org.graunt.runner.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.table.Table;

/**
 * An invented country of about 20 million, whose cohorts age and die by the rates of {@link
 * DemoCause}. It is the same on every run.
 */
final class Synthetica {
  private static final Span YEARS = new Span(1990, 2019);
  private static final int OPEN_AGE = 100;
  private static final long SEED = 1662;

  private record Row(
      String population, Sex sex, int year, AgeBand age, String cause, int deaths, long exposure) {}

  private final RandomGenerator random = new Well19937c(SEED);
  private final double[][] shocks = drawShocks();
  private final List<Row> rows = new ArrayList<>();

  private Synthetica() {}

  /** Returns the tidy table of deaths and exposures. */
  static Table<?> table() {
    Synthetica country = new Synthetica();
    country.live(Sex.FEMALE);
    country.live(Sex.MALE);
    return Table.of("demo", Row.class, country.rows);
  }

  /**
   * By cause and year: a random walk, plus a hard or mild winter that all causes share and that
   * passes.
   */
  private double[][] drawShocks() {
    double[][] drawn = new double[DemoCause.values().length][YEARS.size()];
    double[] walks = new double[drawn.length];
    for (int t = 0; t < YEARS.size(); t++) {
      double winter = random.nextGaussian();
      for (int cause = 0; cause < drawn.length; cause++) {
        walks[cause] += 0.8 * random.nextGaussian();
        drawn[cause][t] = walks[cause] + 0.7 * winter;
      }
    }
    return drawn;
  }

  private void live(Sex sex) {
    double[] alive = firstPopulation(sex);
    for (int year = YEARS.first(); year <= YEARS.last(); year++) {
      double[] next = new double[alive.length];
      next[0] = births(sex, year + 1);
      for (int age = 0; age <= OPEN_AGE; age++) {
        double total = total(sex, age, year);
        observe(sex, age, year, Math.round(alive[age] * -StrictMath.expm1(-total) / total));
        next[Math.min(age + 1, OPEN_AGE)] += alive[age] * StrictMath.exp(-total);
      }
      alive = next;
    }
  }

  /** Those alive in the first year met somewhat higher rates than that year's. */
  private double[] firstPopulation(Sex sex) {
    double[] alive = new double[OPEN_AGE + 1];
    double survival = 1;
    for (int age = 0; age <= OPEN_AGE; age++) {
      alive[age] = births(sex, YEARS.first() - age) * survival * (age == OPEN_AGE ? 2.5 : 1);
      survival *= StrictMath.exp(-1.15 * total(sex, age, YEARS.first()));
    }
    return alive;
  }

  /** Births grow slowly, with a boom around 1958. */
  private static double births(Sex sex, int year) {
    double boom = (year - 1958) / 12.0;
    return (sex == Sex.MALE ? 126_000 : 120_000)
        * StrictMath.exp(0.003 * (year - 1990))
        * (1 + 0.3 * StrictMath.exp(-boom * boom));
  }

  private void observe(Sex sex, int age, int year, long exposure) {
    AgeBand band = age == OPEN_AGE ? AgeBand.open(age) : AgeBand.single(age);
    for (DemoCause cause : DemoCause.values()) {
      double expected = exposure * rate(cause, sex, age, year);
      int deaths =
          expected > 0
              ? new PoissonDistribution(
                      random,
                      expected,
                      PoissonDistribution.DEFAULT_EPSILON,
                      PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                  .sample()
              : 0;
      rows.add(new Row("Synthetica", sex, year, band, cause.label(), deaths, exposure));
    }
  }

  private double total(Sex sex, int age, int year) {
    return Stream.of(DemoCause.values()).mapToDouble(cause -> rate(cause, sex, age, year)).sum();
  }

  /** Those in the open band are about a year and a half older than its start. */
  private double rate(DemoCause cause, Sex sex, int age, int year) {
    return cause.rate(
        sex,
        age == OPEN_AGE ? age + 1.5 : age,
        year,
        shocks[cause.ordinal()][year - YEARS.first()]);
  }
}
