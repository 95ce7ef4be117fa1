package org.graunt.statespace.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.series.Excess;
import org.graunt.statespace.auto.internal.series.Layout;
import org.graunt.statespace.auto.internal.series.PoissonSmoother;
import org.graunt.statespace.auto.internal.series.SeriesSystem;
import org.graunt.statespace.auto.internal.series.Source;
import org.junit.jupiter.api.Test;

/** Fits populations whose true rates are known, in the data and after them. */
class AutoRecoveryTest {
  private static final Stratum WOMEN = new Stratum("Synthetica", Sex.FEMALE);
  private static final double EXPOSURE = 2e6;
  private static final List<Source> TRIPLED = List.of(Source.LOCAL_STEP, Source.PASSING);

  /** Gives the true log rate at a band's middle age. */
  private interface Truth {
    double logRate(double age, int year);
  }

  private static Experience observe(List<AgeBand> ages, Span years, Truth truth, Random random) {
    return Experience.of(
        Observations.of(
            WOMEN,
            new Axes(List.of(Axes.ALL), ages),
            years,
            (cause, age, year) -> {
              double mean = EXPOSURE * Math.exp(truth.logRate(AgeGrid.middle(ages.get(age)), year));
              return mean + Math.sqrt(mean) * random.nextGaussian();
            },
            (age, year) -> EXPOSURE));
  }

  private static List<AgeBand> bands(int first, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new AgeBand(first + 5 * i, first + 5 * i + 4))
        .toList();
  }

  private static double gompertz(double age, int year) {
    return -10 + 0.09 * age - 0.02 * (year - 2000);
  }

  /** Returns a period effect from 1970 on, with a fading slope, steps and passing shocks. */
  private static IntToDoubleFunction period(double step, double passing, Random random) {
    double[] effects = new double[70];
    double level = 0;
    double slope = 0.007 * random.nextGaussian();
    for (int t = 0; t < effects.length; t++) {
      level += slope + step * random.nextGaussian();
      slope = 0.9 * slope + 0.007 * Math.sqrt(1 - 0.81) * random.nextGaussian();
      effects[t] = level + passing * random.nextGaussian();
    }
    return year -> effects[year - 1970];
  }

  @Test
  void intervalsHoldTheirShareOfTrueRates() {
    Random random = new Random(1);
    int populations = 150;
    int[] horizons = {1, 5, 15};
    int[] inside = new int[horizons.length];
    for (int i = 0; i < populations; i++) {
      IntToDoubleFunction period = period(0.01, 0.01, random);
      Truth truth = (age, year) -> gompertz(age, year) + period.applyAsDouble(year);
      Outlook outlook =
          Pipeline.of(Auto.standard())
              .withoutClosure()
              .horizon(15)
              .paths(256)
              .level(0.8)
              .seed(i)
              .threads(1)
              .run(observe(bands(65, 1), new Span(1995, 2019), truth, random))
              .of(WOMEN);
      for (int h = 0; h < horizons.length; h++) {
        Estimate forecast = outlook.rate(2019 + horizons[h], 65, Axes.ALL);
        double rate = Math.exp(truth.logRate(67.5, 2019 + horizons[h]));
        inside[h] += forecast.lower() < rate && rate < forecast.upper() ? 1 : 0;
      }
    }
    // The binomial standard error is 0.033.
    for (int count : inside) {
      assertThat(count / (double) populations).isCloseTo(0.8, within(0.1));
    }
  }

  @Test
  void deviationsThreeTimesThePriorsAreFound() {
    Random random = new Random(2);
    int years = 50;
    Layout layout = new Layout(bands(50, 6), 2, years);
    SeriesSystem system = SeriesSystem.ofTotal(layout, years, Excess.none(layout));
    double[][] expected = Matrices.tabulate(years, layout.cells(), (year, cell) -> 1e5);
    double[][] deaths = new double[years][layout.cells()];
    double[] state = new double[layout.size()];
    for (int year = 0; year < years; year++) {
      state = disturb(system.transition(year).times(state), system.shocks(year), random);
      double[] signal = disturb(system.observation(year).times(state), system.noises(year), random);
      for (int cell = 0; cell < signal.length; cell++) {
        double mean = expected[year][cell] * Math.exp(signal[cell]);
        deaths[year][cell] = mean + Math.sqrt(mean) * random.nextGaussian();
      }
    }
    assertThat(PoissonSmoother.fit(system, deaths, expected).converged()).isTrue();
    assertThat(overPrior(system, Source.PASSING)).isCloseTo(3, withinPercentage(25));
    // Local steps are hard to tell from local trends, so the prior holds them back by a quarter.
    assertThat(overPrior(system, Source.LOCAL_STEP)).isBetween(1.8, 3.5);
  }

  private static double overPrior(SeriesSystem system, Source source) {
    return Math.sqrt(system.variances().ahead(source) / source.varianceOfTotal());
  }

  private static double[] disturb(double[] values, List<Disturbance> disturbances, Random random) {
    for (Disturbance disturbance : disturbances) {
      double[][] shape = disturbance.shape();
      double[] draw =
          new CholeskyDecomposition(new Array2DRowRealMatrix(shape), 1e-12, 0)
              .getL()
              .operate(DoubleStream.generate(random::nextGaussian).limit(shape.length).toArray());
      double deviation =
          Math.sqrt(disturbance.variance())
              * (TRIPLED.contains(Source.values()[disturbance.tag()]) ? 3 : 1);
      for (int i = 0; i < draw.length; i++) {
        values[disturbance.first() + i] += deviation * draw[i];
      }
    }
    return values;
  }

  @Test
  void aFrailGenerationIsFollowedIntoOldAge() {
    Truth truth =
        (age, year) -> gompertz(age, year) + 0.2 * Math.exp(-Math.pow((year - age - 1950) / 8, 2));
    // Those born in 1950 are 69 in the last year, and reach the band 75-79 eight years later.
    assertForecast(bands(45, 8), truth, 2027, 75, 5);
  }

  @Test
  void aSingleYearOfBirthKeepsItsExcess() {
    Truth truth = (age, year) -> gompertz(age, year) + (year - (int) age == 1946 ? 0.1 : 0);
    assertForecast(AgeBand.singles(60, 79), truth, 2021, 75, 2.5);
  }

  @Test
  void aStepInTheLevelIsNotTakenForATrend() {
    Truth truth = (age, year) -> gompertz(age, year) - (year >= 2016 ? 0.25 : 0);
    assertForecast(bands(60, 4), truth, 2029, 70, 4);
  }

  private static void assertForecast(
      List<AgeBand> ages, Truth truth, int year, int age, double percent) {
    Experience data = observe(ages, new Span(1995, 2019), truth, new Random(3));
    Outlook outlook =
        Pipeline.of(Auto.standard()).withoutClosure().horizon(10).paths(0).run(data).of(WOMEN);
    double middle = AgeGrid.middle(ages.get(outlook.axes().bandOf(age)));
    assertThat(outlook.rate(year, age, Axes.ALL).value())
        .isCloseTo(Math.exp(truth.logRate(middle, year)), withinPercentage(percent));
  }
}
