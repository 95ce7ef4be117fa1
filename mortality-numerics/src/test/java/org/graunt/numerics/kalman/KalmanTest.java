package org.graunt.numerics.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

class KalmanTest {
  private static final SparseMatrix ONE = SparseMatrix.of(new double[] {1});

  private record Walk(SparseMatrix transition, SparseMatrix reading, double[][] noise)
      implements LinearSystem {
    @Override
    public SparseMatrix observation(int t) {
      return reading;
    }

    @Override
    public List<Disturbance> shocks(int t) {
      return List.of(Disturbance.of(noise));
    }
  }

  @Test
  void aMissingValueBetweenTwoExactOnesIsABrownianBridge() {
    KalmanSmoother smoothed =
        KalmanSmoother.ofStates(
            new Walk(ONE, ONE, new double[][] {{1}}),
            new double[][] {{1}, {Double.NaN}, {4}},
            new double[3][1]);
    assertThat(smoothed.means()[1][0]).isCloseTo(2.5, within(1e-9));
    assertThat(smoothed.signals()[1][0]).isCloseTo(2.5, within(1e-9));
    assertThat(smoothed.variances()[1][0]).isCloseTo(0.5, within(1e-9));
    assertThat(smoothed.logLikelihood())
        .isCloseTo(-Math.log(2 * Math.PI) - Math.log(2) / 2 - 0.5 - 9.0 / 4, within(1e-9));
  }

  @Test
  void anyTransitionCarriesACovarianceInPlace() {
    double[][] upper = {{0.5, 2, 0}, {0, 1, 3}, {0, 0, 0}};
    for (double[][] dense :
        List.of(
            upper, Matrices.transpose(upper), new double[][] {{0, 1, 0}, {1, 0, 2}, {0, 0, 1}})) {
      double[][] covariance = {{4, 1, 2}, {1, 5, 3}, {2, 3, 6}};
      double[][] expected =
          Matrices.times(Matrices.times(dense, covariance), Matrices.transpose(dense));
      SparseMatrix.of(dense).carryInPlace(covariance, new double[3][3]);
      assertThat(covariance).isDeepEqualTo(expected);
    }
  }

  @Test
  void aDiffuseLineIsLeastSquares() {
    LinearSystem line =
        new Walk(
            SparseMatrix.of(new double[][] {{1, 1}, {0, 1}}),
            SparseMatrix.of(new double[] {1, 0}),
            new double[2][2]);
    KalmanFilter filter =
        new KalmanFilter(line, new Gaussian(new double[2], new double[2][2]), 0, 1);
    double[] values = {1, 4, 3};
    for (int t = 0; t < values.length; t++) {
      filter.predict(t);
      assertThat(filter.update(t, new double[] {values[t]}, new double[] {1}).isDiffuse())
          .isEqualTo(t < 2);
    }
    assertThat(filter.state().mean()).containsExactly(new double[] {11.0 / 3, 1}, within(1e-12));
    assertThat(filter.state().covariance()[1][1]).isCloseTo(0.5, within(1e-12));
  }
}
