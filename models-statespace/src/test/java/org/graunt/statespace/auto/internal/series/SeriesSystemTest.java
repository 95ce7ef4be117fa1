package org.graunt.statespace.auto.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graunt.api.AgeBand;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.kalman.KalmanSmoother;
import org.graunt.numerics.kalman.LinearSystem;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.api.Test;

/** Holds the recursions to closed forms, and to the joint normal law of all years at once. */
class SeriesSystemTest {
  private static final int YEARS = 6;
  private static final int CELLS = 4;
  private static final double ERROR = 4e-4;

  private final Random random = new Random(1);
  private final double[][] values =
      Matrices.tabulate(YEARS, CELLS, (year, cell) -> 0.05 * random.nextGaussian() - 0.02 * year);
  private final double[][] errors =
      Matrices.tabulate(
          YEARS, CELLS, (year, cell) -> year == 2 && cell == 1 ? PoissonSmoother.MISSING : ERROR);
  private final LinearSystem system =
      SeriesSystem.ofCause(
          new Layout(List.of(new AgeBand(60, 64), new AgeBand(65, 69)), 2, YEARS),
          YEARS,
          0.2,
          year -> new double[] {0.01 * year, 0.02, -0.03, 0},
          true);

  private record Rescaled(
      SparseMatrix transition, LinearSystem inner, ToDoubleFunction<Source> factor)
      implements LinearSystem {
    @Override
    public SparseMatrix transition(int year) {
      return inner.transition(year);
    }

    @Override
    public SparseMatrix observation(int year) {
      return inner.observation(year);
    }

    @Override
    public List<Disturbance> shocks(int year) {
      return scaled(inner.shocks(year));
    }

    @Override
    public List<Disturbance> noises(int year) {
      return scaled(inner.noises(year));
    }

    private List<Disturbance> scaled(List<Disturbance> all) {
      return all.stream()
          .map(
              d ->
                  new Disturbance(
                      d.tag(),
                      d.first(),
                      d.shape(),
                      d.variance() * factor.applyAsDouble(Source.values()[d.tag()])))
          .toList();
    }
  }

  private static final class LocalLevel implements LinearSystem {
    @Override
    public SparseMatrix transition() {
      SparseMatrix one = new SparseMatrix(1, 1);
      one.add(0, 0, 1);
      return one;
    }

    @Override
    public SparseMatrix observation(int year) {
      return transition();
    }

    @Override
    public List<Disturbance> shocks(int year) {
      return List.of(new Disturbance(0, 0, new double[][] {{1}}, 1));
    }

    @Override
    public List<Disturbance> noises(int year) {
      return List.of();
    }
  }

  @Test
  void aRandomWalkInEqualNoiseSettlesAtTheGoldenRatio() {
    double[][] jump = Matrices.tabulate(40, 1, (year, cell) -> year == 39 ? 1 : 0);
    Gaussian last =
        KalmanSmoother.ofSignals(
                new LocalLevel(), jump, Matrices.tabulate(40, 1, (year, cell) -> 1))
            .last();
    double golden = (Math.sqrt(5) - 1) / 2;
    assertThat(last.covariance()[0][0]).isCloseTo(golden, within(1e-12));
    assertThat(last.mean()[0]).isCloseTo(golden, within(1e-12));
  }

  @Test
  void smoothedSignalsAreTheConditionalMeans() {
    KalmanSmoother smoothed = KalmanSmoother.ofSignals(system, values, errors);
    double[][] joint = joint(system, YEARS);
    double[][] hat = Matrices.times(joint, inverse(measured(joint)));
    assertThat(flat(smoothed.signals()))
        .containsExactly(Matrices.times(hat, flat(values)), within(1e-8));
    double trace = 0;
    for (int i = 0; i < hat.length; i++) {
      trace += hat[i][i];
    }
    assertThat(smoothed.freedom()).isCloseTo(trace, within(1e-6));
  }

  @Test
  void theForecastIsTheConditionalLaw() {
    Gaussian next =
        KalmanSmoother.ofSignals(system, values, errors)
            .last()
            .advance(system, YEARS)
            .signal(system, YEARS);
    double[][] joint = joint(system, YEARS + 1);
    double[][] precision = inverse(measured(joint));
    for (int cell = 0; cell < CELLS; cell++) {
      double[] row = joint[YEARS * CELLS + cell];
      double[] weights = Matrices.times(precision, row);
      assertThat(next.mean()[cell]).isCloseTo(Vectors.dot(weights, flat(values)), within(1e-8));
      assertThat(next.covariance()[cell][cell])
          .isCloseTo(row[YEARS * CELLS + cell] - Vectors.dot(weights, row), within(1e-9));
    }
  }

  @Test
  void evidenceIsTheSlopeOfTheLikelihood() {
    KalmanSmoother smoothed = KalmanSmoother.ofSignals(system, values, errors);
    for (Source source : Source.values()) {
      double slope =
          smoothed.evidence().stream()
              .filter(item -> item.tag() == source.ordinal())
              .mapToDouble(item -> (item.seen() - item.expected()) / 2)
              .sum();
      double difference = (logLikelihood(source, 1e-3) - logLikelihood(source, -1e-3)) / 2e-3;
      assertThat(slope).as("%s", source).isCloseTo(difference, within(1e-5));
    }
  }

  private double logLikelihood(Source source, double logFactor) {
    LinearSystem changed =
        new Rescaled(
            system.transition(), system, other -> other == source ? Math.exp(logFactor) : 1);
    double[][] covariance = measured(joint(changed, YEARS));
    double distance = Vectors.dot(flat(values), Matrices.times(inverse(covariance), flat(values)));
    return -(Math.log(CommonOps_DDRM.det(new DMatrixRMaj(covariance))) + distance) / 2;
  }

  /** Returns the prior covariance of the signals of all years. */
  private static double[][] joint(LinearSystem system, int years) {
    int size = system.transition().columns();
    double[][] joint = new double[years * CELLS][years * CELLS];
    Gaussian state = new Gaussian(new double[size], new double[size][size]);
    for (int year = 0; year < years; year++) {
      state = state.advance(system, year);
      double[][] withState = Matrices.transpose(system.observation(year).times(state.covariance()));
      for (int later = year; later < years; later++) {
        double[][] block =
            later == year
                ? state.signal(system, year).covariance()
                : system.observation(later).times(withState);
        for (int i = 0; i < CELLS; i++) {
          for (int j = 0; j < CELLS; j++) {
            joint[later * CELLS + i][year * CELLS + j] = block[i][j];
            joint[year * CELLS + j][later * CELLS + i] = block[i][j];
          }
        }
        withState = system.transition(later + 1).times(withState);
      }
    }
    return joint;
  }

  private double[][] measured(double[][] joint) {
    double[] diagonal = flat(errors);
    return Matrices.tabulate(
        diagonal.length, diagonal.length, (i, j) -> joint[i][j] + (i == j ? diagonal[i] : 0));
  }

  private static double[][] inverse(double[][] matrix) {
    DMatrixRMaj inverse = new DMatrixRMaj(matrix);
    CommonOps_DDRM.invert(inverse);
    return Matrices.tabulate(matrix.length, matrix.length, inverse::get);
  }

  private static double[] flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }
}
