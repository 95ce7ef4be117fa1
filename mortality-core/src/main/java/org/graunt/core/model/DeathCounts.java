package org.graunt.core.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.numerics.fit.Bilinear;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * The deaths and exposures of one cause, by age and then by the year's position. A cell without
 * weight has 0 for both.
 */
public record DeathCounts(double[][] deaths, double[][] exposures) {
  private static final double ZERO_COUNT = 0.5;

  /** An age whose smallest count is below this is sparse. */
  private static final double SMALL_COUNT = 5;

  /** An age or a cause seen in fewer years than this cannot carry a trend of its own. */
  private static final int FEWEST_YEARS = 3;

  /** No death where this many were expected is not chance: the cause was not in use that year. */
  private static final double SURELY_SOME = 15;

  /** Takes the usable cells of a cause. */
  public static DeathCounts of(Observations data, int cause) {
    int first = data.years().first();
    DeathCounts counts = zeros(data.axes().ageCount(), data.years().size());
    for (int t = 0; t < counts.years(); t++) {
      if (!data.excludedYears().contains(first + t)) {
        counts.readYear(data, cause, t, first + t);
      }
    }
    return counts;
  }

  private static DeathCounts zeros(int ages, int years) {
    return new DeathCounts(new double[ages][years], new double[ages][years]);
  }

  private void readYear(Observations data, int cause, int t, int year) {
    for (int age = 0; age < ages(); age++) {
      double died = data.deaths(cause, age, year);
      double exposure = data.exposure(age, year);
      if (died >= 0 && exposure > 0) {
        deaths[age][t] = died;
        exposures[age][t] = exposure;
      }
    }
  }

  public int ages() {
    return deaths.length;
  }

  public int years() {
    return deaths[0].length;
  }

  public double deathsAtAge(int age) {
    return Vectors.sum(deaths[age]);
  }

  public double exposureAtAge(int age) {
    return Vectors.sum(exposures[age]);
  }

  public double deathsInYear(int t) {
    double sum = 0;
    for (double[] row : deaths) {
      sum += row[t];
    }
    return sum;
  }

  /** Returns whether any cell of a year has weight. */
  public boolean hasYear(int t) {
    for (double[] row : exposures) {
      if (row[t] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns an age's rate over all years together, or 0 if nobody was exposed. */
  public double meanRate(int age) {
    double exposure = exposureAtAge(age);
    return exposure > 0 ? deathsAtAge(age) / exposure : 0;
  }

  /** Returns whether an age has deaths, but too few for plain maximum likelihood to be safe. */
  public boolean isSparse(int age) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int t = 0; t < years(); t++) {
      if (exposures[age][t] > 0 && deaths[age][t] < smallest) {
        smallest = deaths[age][t];
      }
    }
    return (smallest < SMALL_COUNT || isSeldomSeen(age)) && deathsAtAge(age) > 0;
  }

  /** Returns whether an age has weight in too few years to show a trend. */
  public boolean isSeldomSeen(int age) {
    int seen = 0;
    for (double exposure : exposures[age]) {
      seen += exposure > 0 ? 1 : 0;
    }
    return seen < FEWEST_YEARS;
  }

  /**
   * Returns counts on which the likelihood has a finite maximum. Each sparse age gains one death a
   * year, with the exposure that gives that death the age's mean rate. An age without any death
   * loses its weight, and all other ages stay as they are.
   */
  public DeathCounts shrunk() {
    DeathCounts shrunk = keep(age -> deathsAtAge(age) > 0, t -> true);
    for (int age = 0; age < ages(); age++) {
      if (isSparse(age)) {
        double exposureOfOneDeath = 1 / meanRate(age);
        for (int t = 0; t < years(); t++) {
          if (hasYear(t)) {
            shrunk.deaths[age][t] += 1;
            shrunk.exposures[age][t] += exposureOfOneDeath;
          }
        }
      }
    }
    return shrunk;
  }

  /** Returns a copy without the years in which the cause was not in use. */
  public DeathCounts recorded() {
    return keep(age -> true, t -> deathsInYear(t) > 0 || expectedInYear(t) < SURELY_SOME);
  }

  private double expectedInYear(int t) {
    double expected = 0;
    for (int age = 0; age < ages(); age++) {
      expected += meanRate(age) * exposures[age][t];
    }
    return expected;
  }

  /**
   * Returns whether the cause has deaths in at least half its years, and is still in use.
   *
   * @param recorded these counts without the years in which the cause was not in use
   */
  public boolean hasTrend(DeathCounts recorded) {
    int usable = 0;
    int withDeaths = 0;
    int last = 0;
    for (int t = 0; t < years(); t++) {
      if (hasYear(t)) {
        usable++;
        withDeaths += deathsInYear(t) > 0 ? 1 : 0;
        last = t;
      }
    }
    return withDeaths >= FEWEST_YEARS && 2 * withDeaths >= usable && recorded.hasYear(last);
  }

  /** Returns a copy in which only the given ages and years have weight. */
  public DeathCounts keep(IntPredicate keptAge, IntPredicate keptYear) {
    DeathCounts kept = zeros(ages(), years());
    for (int age = 0; age < ages(); age++) {
      if (keptAge.test(age)) {
        kept.deaths[age] = deaths[age].clone();
        kept.exposures[age] = exposures[age].clone();
      }
    }
    for (int t = 0; t < years(); t++) {
      if (!keptYear.test(t)) {
        for (int age = 0; age < ages(); age++) {
          kept.deaths[age][t] = 0;
          kept.exposures[age][t] = 0;
        }
      }
    }
    return kept;
  }

  /** Returns the observed log rate of a cell with weight, with a zero count read as 0.5. */
  public double logRate(int age, int t) {
    return Math.log((deaths[age][t] > 0 ? deaths[age][t] : ZERO_COUNT) / exposures[age][t]);
  }

  /**
   * Fits log rates a + Σ b·k by Poisson likelihood. Counts that are {@link #shrunk} have a finite
   * maximum.
   */
  public Bilinear poisson(int rank) {
    return Bilinear.poisson(deaths, exposures, rank);
  }

  /**
   * Fits them by least squares. Missing cells have no weight, except at an age that is seldom seen,
   * where they take its mean.
   */
  public Bilinear leastSquares(int rank) {
    double[][] logRates =
        Matrices.tabulate(
            ages(), years(), (age, t) -> exposures[age][t] > 0 ? logRate(age, t) : Double.NaN);
    for (int age = 0; age < ages(); age++) {
      double[] row = logRates[age];
      if (isSeldomSeen(age)) {
        double mean = DoubleStream.of(row).filter(Double::isFinite).average().orElse(Double.NaN);
        Arrays.setAll(row, t -> Double.isNaN(row[t]) && hasYear(t) ? mean : row[t]);
      }
    }
    return Bilinear.leastSquares(logRates, rank);
  }

  /**
   * Returns the positions of the causes with deaths in at least half of the years in which they
   * were counted. It refuses data in which there is none, or in which a cause was never counted.
   */
  public static int[] trendingCauses(Observations data) {
    int[] trending =
        IntStream.range(0, data.axes().causeCount())
            .filter(cause -> hasDeathsInMostYears(data, cause))
            .toArray();
    if (trending.length == 0) {
      throw new BadInputException(
          "no cause has deaths in at least half of the years, so there is no trend to fit.",
          "Widen data.ages, or merge causes with data.causes.");
    }
    return trending;
  }

  private static boolean hasDeathsInMostYears(Observations data, int cause) {
    int counted = 0;
    int withDeaths = 0;
    for (int year = data.years().first(); year <= data.years().last(); year++) {
      boolean usable = false;
      double deaths = 0;
      for (int age = 0; age < data.axes().ageCount(); age++) {
        if (data.isUsable(cause, age, year)) {
          usable = true;
          deaths += data.deaths(cause, age, year);
        }
      }
      counted += usable ? 1 : 0;
      withDeaths += deaths > 0 ? 1 : 0;
    }
    if (counted == 0) {
      throw new BadInputException(
          "the deaths from " + data.axes().causes().get(cause) + " are missing in every year.",
          "Fill them in, or remove that cause from the data.");
    }
    return 2 * withDeaths >= counted;
  }
}
