package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.spi.CauseShares;
import org.junit.jupiter.api.Test;

/** What all {@link CauseShares} promise. Extend this class in a test, and return the method. */
public abstract class CauseSharesContract {
  private static final int LAST_AGE = 130;

  protected CauseSharesContract() {}

  protected abstract CauseShares shares();

  @Test
  void sharesThatNeverChangeAreFoundAgain() {
    CauseShares.Curve curve = shares().fit(bands(20, age -> new double[] {5000, 3000, 2000}));
    for (int age : new int[] {90, 99, 110}) {
      assertThat(curve.at(age))
          .as("at age %s", age)
          .containsExactly(new double[] {0.5, 0.3, 0.2}, within(0.01));
    }
  }

  @Test
  void sharesSumToOneFarBeyondTheDataAndTheDeathsStayAsTheyWere() {
    IntFunction<double[]> deaths = age -> new double[] {10.5 * (age - 79), 400.0 - 3 * age, 50};
    List<CauseShares.Band> bands = bands(20, deaths);
    assertAreShares(shares().fit(bands), 3);
    bands.forEach(
        band -> assertThat(band.deaths()).containsExactly(deaths.apply((int) band.age())));
  }

  @Test
  void aCauseWithoutDeathsGetsNextToNothing() {
    CauseShares.Curve curve = shares().fit(bands(20, age -> new double[] {700, 0, 300}));
    assertAreShares(curve, 3);
    assertThat(curve.at(100)[1]).isLessThan(0.01);
  }

  @Test
  void oneBandOrOneCauseIsEnough() {
    assertAreShares(shares().fit(bands(1, age -> new double[] {3, 1})), 2);
    assertAreShares(shares().fit(bands(5, age -> new double[] {40})), 1);
  }

  private static List<CauseShares.Band> bands(int count, IntFunction<double[]> deaths) {
    return IntStream.range(80, 80 + count)
        .mapToObj(age -> new CauseShares.Band(age, deaths.apply(age)))
        .toList();
  }

  private static void assertAreShares(CauseShares.Curve curve, int causes) {
    for (int age = 80; age <= LAST_AGE; age++) {
      double[] shares = curve.at(age);
      assertThat(DoubleStream.of(shares))
          .as("at age %s", age)
          .hasSize(causes)
          .allMatch(share -> share >= 0);
      assertThat(DoubleStream.of(shares).sum())
          .as("the sum at age %s", age)
          .isCloseTo(1, within(1e-9));
    }
  }
}
