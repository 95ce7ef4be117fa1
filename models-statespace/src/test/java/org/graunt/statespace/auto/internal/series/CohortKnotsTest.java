package org.graunt.statespace.auto.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

class CohortKnotsTest {
  private static final int YEARS = 125;

  /**
   * The latest knot is at the birth year 124 − 64 + 8, so at age 64 every fourth year is on one.
   */
  private final CohortKnots knots = new CohortKnots(List.of(AgeBand.single(64)), 2, YEARS, 0);

  @Test
  void theSlidingWindowKeepsMaternsCorrelationBetweenAllYears() {
    int size = knots.size();
    assertThat(size).isLessThan(2 * YEARS / 4);
    Disturbance start = knots.shock(0, 1);
    double[][] first = knots.effects(0, size).times(start.shape());
    double[][] withFirst = Matrices.transpose(first);
    double[][] covariance = Matrices.copy(start.shape());
    double variance = Math.pow(Math.exp(0.5 / 50), 2);
    for (int year = 1; year < YEARS + 8; year++) {
      SparseMatrix transition = new SparseMatrix(size, size);
      knots.addTransition(knots.slides(year), transition);
      withFirst = transition.times(withFirst);
      covariance = transition.carry(covariance);
      double[][] added = knots.shock(year, 1).shape();
      for (int i = 0; knots.slides(year) && i < 4; i++) {
        covariance[i / 2][i % 2] += added[i / 2][i % 2];
      }
      if (year % 4 == 0) {
        SparseMatrix effects = knots.effects(year, size);
        double apart = Math.sqrt(3) * year / 15;
        double expected = variance * (1 + apart) * Math.exp(-apart);
        assertThat(effects.times(withFirst)[0])
            .containsExactly(new double[] {expected, 0.75 * expected}, within(1e-8));
        assertThat(effects.carry(covariance)[1][1]).isCloseTo(variance, within(1e-8));
      }
    }
  }
}
