package org.graunt.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.kalman.KalmanFilter;
import org.graunt.numerics.kalman.LinearSystem;
import org.graunt.numerics.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

/** Holds both smoothers to cases that are linear and normal, where the answer is exact. */
class SmoothersTest {
  private static final double ERROR = 0.8;

  /** By year and cause. The second cause is missing in one year, and both in another. */
  private static final double[][] SEEN = {
    {0.3, -0.2}, {-0.9, 0.6}, {-1.4, Double.NaN}, {Double.NaN, Double.NaN}, {-3.9, 1.1}, {-4.2, 2.3}
  };

  private static final TrendLaw LAW =
      new TrendLaw(
          new double[] {0, 0, -0.5, 0.2},
          new double[] {1, 1, 0.2, 0.2},
          new DMatrixRMaj(new double[][] {{0.5, 0.3}, {0.3, 0.4}}),
          new DMatrixRMaj(new double[][] {{0.1, -0.04}, {-0.04, 0.08}}));

  private static Posterior kalman(TrendLaw law) {
    double peak = -0.5 * Math.log(2 * Math.PI * ERROR);
    return TrendSystem.smooth(
        law,
        Stream.of(SEEN)
            .map(
                year ->
                    DoubleStream.of(year)
                        .limit(law.causes())
                        .mapToObj(
                            y ->
                                Double.isNaN(y)
                                    ? new AgePattern.Evidence(0, 0, 0)
                                    : new AgePattern.Evidence(y, 1 / ERROR, peak))
                        .toArray(AgePattern.Evidence[]::new))
            .toArray(AgePattern.Evidence[][]::new));
  }

  @Test
  void oneCauseEndsWhereTheScalarKalmanFilterDoes() {
    LinearSystem scalar =
        new TrendSystem(
            LAW,
            SparseMatrix.of(new double[][] {{1, 1}, {0, 1}}),
            SparseMatrix.of(new double[] {1, 0}),
            Disturbance.of(new double[][] {{0.5, 0}, {0, 0.1}}));
    KalmanFilter filter =
        new KalmanFilter(
            scalar, new Gaussian(new double[] {0, -0.5}, new double[][] {{1, 0}, {0, 0.2}}));
    double logLikelihood = 0;
    for (int t = 0; t < SEEN.length; t++) {
      if (t > 0) {
        filter.predict(t);
      }
      if (!Double.isNaN(SEEN[t][0])) {
        logLikelihood +=
            filter.update(t, new double[] {SEEN[t][0]}, new double[] {ERROR}).logLikelihood();
      }
    }
    Gaussian exact = filter.state();
    Posterior found =
        kalman(
            new TrendLaw(
                new double[] {0, -0.5},
                new double[] {1, 0.2},
                CommonOps_DDRM.diag(0.5),
                CommonOps_DDRM.diag(0.1)));
    assertThat(found.means()[5]).containsExactly(exact.mean(), within(1e-12));
    assertThat(found.lastCovariance().data)
        .containsExactly(new DMatrixRMaj(exact.covariance()).data, within(1e-12));
    assertThat(found.logLikelihood()).isCloseTo(logLikelihood, within(1e-11));
  }

  /** Solves for all years' states at once, from their joint precision. */
  @Test
  void theKalmanSmootherGivesTheExactPosterior() {
    DMatrixRMaj toShocks = CommonOps_DDRM.identity(24);
    DMatrixRMaj prior = new DMatrixRMaj(24, 24);
    CommonOps_DDRM.insert(CommonOps_DDRM.diag(LAW.firstVariances()), prior, 0, 0);
    for (int t = 1; t < 6; t++) {
      double[][] minusA = {{-1, 0, -1, 0}, {0, -1, 0, -1}, {0, 0, -1, 0}, {0, 0, 0, -1}};
      CommonOps_DDRM.insert(new DMatrixRMaj(minusA), toShocks, 4 * t, 4 * t - 4);
      CommonOps_DDRM.insert(LAW.noise(), prior, 4 * t, 4 * t);
    }
    CommonOps_DDRM.invert(prior);
    DMatrixRMaj weighted = CommonOps_DDRM.multTransA(toShocks, prior, null);
    DMatrixRMaj covariance = CommonOps_DDRM.mult(weighted, toShocks, null);
    DMatrixRMaj pull =
        CommonOps_DDRM.mult(weighted, new DMatrixRMaj(Arrays.copyOf(LAW.firstMean(), 24)), null);
    for (int cell = 0; cell < 12; cell++) {
      int state = 4 * (cell / 2) + cell % 2;
      if (!Double.isNaN(SEEN[cell / 2][cell % 2])) {
        covariance.add(state, state, 1 / ERROR);
        pull.plus(state, SEEN[cell / 2][cell % 2] / ERROR);
      }
    }
    CommonOps_DDRM.invert(covariance);
    DMatrixRMaj mean = CommonOps_DDRM.mult(covariance, pull, null);

    Posterior found = kalman(LAW);
    assertThat(flat(found.means())).containsExactly(mean.data, within(1e-10));
    assertThat(flat(found.variances()))
        .containsExactly(CommonOps_DDRM.extractDiag(covariance, null).data, within(1e-10));
    CommonOps_DDRM.multAddTransB(mean, mean, covariance);
    DMatrixRMaj squares =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(toShocks, covariance, null), toShocks, null);
    DMatrixRMaj sum = new DMatrixRMaj(4, 4);
    IntStream.range(1, 6)
        .forEach(
            t ->
                CommonOps_DDRM.addEquals(
                    sum, CommonOps_DDRM.extract(squares, 4 * t, 4 * t + 4, 4 * t, 4 * t + 4)));
    assertThat(found.shockSquares().data).containsExactly(sum.data, within(1e-10));
  }

  @Test
  void particlesAgreeWithTheKalmanSmootherWithinTheirNoise() {
    ParticleSmoother.Likelihood normal =
        (t, state) ->
            IntStream.range(0, 2)
                .mapToDouble(
                    cause ->
                        -0.5
                            * (Math.log(2 * Math.PI * ERROR)
                                + Math.pow(SEEN[t][cause] - state[cause], 2) / ERROR))
                .filter(Double::isFinite)
                .sum();
    Posterior found = ParticleSmoother.smooth(LAW, normal, 6, 1500, new SplittableRandom(1));
    Posterior exact = kalman(LAW);
    // A few hundred effective particles leave standard errors of about 0.04.
    assertThat(flat(found.means())).containsExactly(flat(exact.means()), within(0.12));
    assertThat(flat(found.variances())).containsExactly(flat(exact.variances()), within(0.12));
    assertThat(found.shockSquares().data).containsExactly(exact.shockSquares().data, within(0.15));
    assertThat(found.logLikelihood()).isCloseTo(exact.logLikelihood(), within(0.25));
    assertThat(found.sampleSizes()[3]).isCloseTo(1500, within(1e-6));
  }

  private static double[] flat(double[][] rows) {
    return Stream.of(rows).flatMapToDouble(DoubleStream::of).toArray();
  }
}
