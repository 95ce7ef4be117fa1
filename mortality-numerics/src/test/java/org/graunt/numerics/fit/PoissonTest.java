package org.graunt.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonTest {
  private static final int DRAWS = 40_000;

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 9.9, 10, 47.5, 20_000})
  void drawsFollowThePoissonDistribution(double mean) {
    RandomGenerator random = new SplittableRandom(1);
    double[] draws = DoubleStream.generate(() -> Poisson.draw(mean, random)).limit(DRAWS).toArray();
    PoissonDistribution law = new PoissonDistribution(mean);
    for (double z = -2.5; z <= 2.5; z += 0.5) {
      int limit = (int) Math.floor(mean + z * Math.sqrt(mean));
      // Kolmogorov's 1% point for this many draws.
      assertThat(DoubleStream.of(draws).filter(count -> count <= limit).count() / (double) DRAWS)
          .isCloseTo(law.cumulativeProbability(limit), within(1.63 / Math.sqrt(DRAWS)));
    }
  }
}
