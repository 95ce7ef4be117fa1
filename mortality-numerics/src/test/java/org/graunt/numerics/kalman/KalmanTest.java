package org.graunt.numerics.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.graunt.numerics.matrix.Vectors;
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
  void longDiagonalsCarryAsDenseMatricesDo() {
    Random random = new Random(1);
    double[][] dense =
        Matrices.tabulate(
            30,
            30,
            (i, j) -> j == i + 9 ? 1 : j == i - 2 ? 0.5 : i == j && i < 20 ? 0.9 : i == 3 ? j : 0);
    double[][] root = Matrices.tabulate(30, 30, (i, j) -> random.nextGaussian());
    double[][] covariance = Matrices.times(root, Matrices.transpose(root));
    double[][] expected =
        Matrices.times(Matrices.times(dense, covariance), Matrices.transpose(dense));
    double[][] carried = SparseMatrix.of(dense).carry(covariance);
    SparseMatrix.of(dense).carryInPlace(covariance, root);
    for (int row = 0; row < 30; row++) {
      assertThat(carried[row]).containsExactly(expected[row], within(1e-8));
      assertThat(covariance[row]).containsExactly(expected[row], within(1e-8));
    }
  }

  /** A walk, to which a second state is added from time 2 on. */
  private record Struck(boolean grows) implements LinearSystem {
    private boolean isShort(int t) {
      return grows && t < 2;
    }

    @Override
    public SparseMatrix transition() {
      return SparseMatrix.of(new double[][] {{1, 0}, {0, 0.5}});
    }

    @Override
    public SparseMatrix transition(int t) {
      return isShort(t) ? ONE : transition();
    }

    @Override
    public SparseMatrix observation(int t) {
      return isShort(t) ? ONE : SparseMatrix.of(new double[] {1, 1});
    }

    @Override
    public List<Disturbance> shocks(int t) {
      return List.of(
          Disturbance.of(t == 2 ? new double[][] {{1, 0}, {0, 9}} : new double[][] {{1}}));
    }
  }

  @Test
  void aStateMayBeLeftOutUntilAShockReachesIt() {
    double[][] values = {{1}, {2}, {9}, {6}, {4}};
    double[][] errors = Matrices.tabulate(5, 1, (t, i) -> 0.3);
    KalmanSmoother whole = KalmanSmoother.ofStates(new Struck(false), values, errors);
    KalmanSmoother grown = KalmanSmoother.ofStates(new Struck(true), values, errors);
    assertThat(grown.logLikelihood()).isCloseTo(whole.logLikelihood(), within(1e-12));
    for (int t = 0; t < values.length; t++) {
      assertThat(Vectors.sum(grown.means()[t])).isCloseTo(whole.signals()[t][0], within(1e-12));
      assertThat(grown.variances()[t][0]).isCloseTo(whole.variances()[t][0], within(1e-12));
    }
    assertThat(grown.last().mean()).containsExactly(whole.last().mean(), within(1e-12));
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
