package org.graunt.statespace;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.kalman.KalmanSmoother;
import org.graunt.numerics.kalman.LinearSystem;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;

/** A {@link TrendLaw} as the Kalman smoother takes it: the signals are the trends themselves. */
record TrendSystem(TrendLaw law, SparseMatrix transition, SparseMatrix trends, Disturbance yearly)
    implements LinearSystem {
  private static TrendSystem of(TrendLaw law) {
    int causes = law.causes();
    return new TrendSystem(
        law,
        SparseMatrix.of(
            Matrices.tabulate(2 * causes, 2 * causes, (i, j) -> j == i || j == i + causes ? 1 : 0)),
        SparseMatrix.of(Matrices.tabulate(causes, 2 * causes, (i, j) -> i == j ? 1 : 0)),
        Disturbance.of(law.noise().get2DData()));
  }

  /** Smooths normal evidence on each trend, given by year and cause. */
  static Posterior smooth(TrendLaw law, AgePattern.Evidence[][] evidence) {
    int years = evidence.length;
    KalmanSmoother smoothed =
        KalmanSmoother.ofStates(
            of(law),
            Matrices.tabulate(years, law.causes(), (t, cause) -> evidence[t][cause].centre()),
            Matrices.tabulate(
                years, law.causes(), (t, cause) -> 1 / evidence[t][cause].precision()));
    double logLikelihood = smoothed.logLikelihood();
    for (AgePattern.Evidence[] year : evidence) {
      for (AgePattern.Evidence one : year) {
        // The evidence has a peak of its own in place of a normal density's.
        logLikelihood +=
            one.peak() - (one.precision() > 0 ? Math.log(one.precision() / (2 * Math.PI)) / 2 : 0);
      }
    }
    DMatrixRMaj noise = law.noise();
    DMatrixRMaj squares =
        CommonOps_DDRM.mult(
            CommonOps_DDRM.mult(noise, new DMatrixRMaj(smoothed.shockScore()), null), noise, null);
    CommonOps_DDRM.addEquals(squares, years - 1, noise);
    return new Posterior(
        smoothed.means(),
        smoothed.variances(),
        squares,
        new DMatrixRMaj(smoothed.last().covariance()),
        logLikelihood,
        new double[0]);
  }

  @Override
  public SparseMatrix observation(int t) {
    return trends;
  }

  @Override
  public List<Disturbance> shocks(int t) {
    return List.of(
        t > 0 ? yearly : Disturbance.of(CommonOps_DDRM.diag(law.firstVariances()).get2DData()));
  }

  @Override
  public double[] firstMean() {
    return law.firstMean();
  }
}
