package org.graunt.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.numerics.fit.Bilinear;
import org.graunt.numerics.fit.Poisson;
import org.junit.jupiter.api.Test;

class DeathCountsTest {
  private static DeathCounts drawn(double mean, long seed) {
    Random random = new Random(seed);
    DeathCounts counts = new DeathCounts(new double[12][9], new double[12][9]);
    for (int age = 0; age < 12; age++) {
      for (int t = 0; t < 9; t++) {
        counts.deaths()[age][t] = Poisson.draw(mean * Math.exp(-0.002 * age * t), random);
        counts.exposures()[age][t] = 1e5;
      }
    }
    return counts;
  }

  @Property(tries = 40, seed = "1")
  void shrunkCountsOfAnySizeHaveAMaximumWhereTheScoresVanish(@ForAll long seed) {
    DeathCounts counts = drawn(Math.exp(new Random(seed).nextDouble(-1, 9)), seed).shrunk();
    Bilinear fit = counts.poisson(1);
    assertThat(fit.converged()).isTrue();
    for (int t = 0; t < counts.years(); t++) {
      double score = 0;
      for (int age = 0; age < counts.ages(); age++) {
        double mean = counts.exposures()[age][t] * Math.exp(fit.predictor(age, t));
        score += fit.b()[0][age] * (counts.deaths()[age][t] - mean);
      }
      assertThat(score).isCloseTo(0, within(1e-7 * counts.deathsInYear(t)));
    }
  }

  @Test
  void aLikelihoodWithoutAMaximumDoesNotPassAsConverged() {
    DeathCounts counts =
        new DeathCounts(
            new double[][] {{0, 0, 9}, {10, 20, 40}},
            new double[][] {{1e3, 1e3, 1e3}, {1e3, 1e3, 1e3}});
    assertThat(counts.poisson(1).converged()).isFalse();
    assertThat(counts.shrunk().poisson(1).converged()).isTrue();
  }

  @Test
  void shrinkingKeepsEachAgesMeanRateAndLeavesAmpleAgesAlone() {
    DeathCounts counts =
        new DeathCounts(
            new double[][] {{0, 1, 5}, {10, 20, 40}}, new double[][] {{10, 20, 30}, {90, 80, 70}});
    assertThat(counts.shrunk().deaths()).isDeepEqualTo(new double[][] {{1, 2, 6}, {10, 20, 40}});
    assertThat(counts.shrunk().meanRate(0)).isCloseTo(0.1, within(1e-15));
  }
}
