package org.graunt.statespace.auto.internal.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.api.Test;

class InnovationsTest {
  private static final int YEARS = 12;
  private static final double PERSISTENCE = 0.9;

  /** The slope's deviation is 2, a step's 3 and a passing shock's 5. */
  private static double covariance(int s, int t) {
    double slopes = 0;
    for (int i = 0; i <= s; i++) {
      for (int j = 0; j <= t; j++) {
        slopes += Math.pow(PERSISTENCE, Math.abs(i - j));
      }
    }
    return 4 * slopes + 9 * (Math.min(s, t) + 1) + (s == t ? 25 : 0);
  }

  @Test
  void oneShockAYearHasTheLawOfTheThreeSources() {
    List<Innovations.Year> years =
        Stream.generate(new Innovations(PERSISTENCE, 2, 3, 5)::next).limit(YEARS).toList();
    double[][] responses = new double[YEARS][YEARS];
    for (int shock = 0; shock < YEARS; shock++) {
      double level = years.get(shock).toLevel();
      double slope = years.get(shock).toSlope();
      responses[shock][shock] = level + years.get(shock).passing();
      for (int later = shock + 1; later < YEARS; later++) {
        slope *= PERSISTENCE;
        level += slope;
        responses[later][shock] = level;
      }
    }
    for (int s = 0; s < YEARS; s++) {
      assertThat(years.get(s).deviation()).isCloseTo(Math.sqrt(covariance(s, s)), within(1e-10));
      for (int t = 0; t < YEARS; t++) {
        assertThat(Vectors.dot(responses[s], responses[t]))
            .isCloseTo(covariance(s, t), within(1e-9));
      }
    }
  }
}
