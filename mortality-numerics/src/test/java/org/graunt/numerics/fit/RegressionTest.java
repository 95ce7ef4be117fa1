package org.graunt.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.Differences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionTest {
  private static final double[] COUNTS = {12, 9, 30, 25, 61, 70};

  private static Regression byCell(Response family, double size) {
    Regression regression = new Regression(family, COUNTS.length);
    for (int i = 0; i < COUNTS.length; i++) {
      regression.addSparse(COUNTS[i], size, new int[] {i}, new double[] {1});
    }
    return regression;
  }

  private static Regression line(Response family, double size) {
    Regression regression = new Regression(family, 2);
    for (int i = 0; i < COUNTS.length; i++) {
      regression.add(COUNTS[i], size, 1, i);
    }
    return regression;
  }

  @ParameterizedTest
  @EnumSource(Response.class)
  void aCoefficientForEachCellGivesBackItsResponse(Response family) {
    PenalisedFit.Solution fit = byCell(family, 100).fit();
    assertThat(fit.converged()).isTrue();
    assertThat(DoubleStream.of(fit.coefficients()).map(eta -> family.mean(100, eta)).toArray())
        .containsExactly(COUNTS, within(1e-5));
  }

  @Test
  void twoGroupsGiveTheirLogOddsRatioWithWoolfsVariance() {
    Regression groups = new Regression(Response.BINOMIAL, 2);
    groups.add(10, 50, 1, 0);
    groups.add(30, 60, 1, 1);
    groups.add(Double.NaN, 60, 1, 1);
    PenalisedFit.Solution fit = groups.fit(settings -> settings.tolerance(1e-14));
    assertThat(fit.coefficients())
        .containsExactly(new double[] {-Math.log(4), Math.log(4)}, within(1e-9));
    assertThat(fit.curvature().orElseThrow().solve(new double[] {0, 1})[1])
        .isCloseTo(1 / 10.0 + 1 / 40.0 + 2 / 30.0, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Response.class)
  void aHeavyPenaltyOnSecondDifferencesLeavesTheFittedLine(Response family) {
    double[] line = line(family, 100).fit().coefficients();
    double[] smooth =
        byCell(family, 100)
            .fit(fit -> fit.penalty(Differences.penalty(COUNTS.length, 2, 1e9)))
            .coefficients();
    for (int i = 0; i < COUNTS.length; i++) {
      assertThat(smooth[i]).isCloseTo(line[0] + i * line[1], within(1e-5));
    }
  }

  @Test
  void aConstraintThatCostsLikelihoodGivesTheLagrangeSolution() {
    double[] ones = {1, 1, 1, 1, 1, 1};
    double[] found =
        byCell(Response.POISSON, 20)
            .fit(fit -> fit.orthogonalTo(List.of(ones)).tolerance(1e-12))
            .coefficients();
    assertThat(Vectors.sum(found)).isCloseTo(0, within(1e-10));
    for (int i = 1; i < COUNTS.length; i++) {
      assertThat(COUNTS[i] - 20 * Math.exp(found[i]))
          .isCloseTo(COUNTS[0] - 20 * Math.exp(found[0]), within(1e-7));
    }
  }

  @Test
  void aliasedCoefficientsAreCountedOnceAndDampingStillFitsThem() {
    Regression twice = new Regression(Response.POISSON, 2);
    twice.add(40, 10, 1, 1);
    assertThat(PenalisedFit.of(twice).rank(new double[2])).isEqualTo(1);
    PenalisedFit.Solution damped = PenalisedFit.of(twice).damped(1).from(new double[2]);
    assertThat(damped.converged()).isTrue();
    assertThat(Vectors.sum(damped.coefficients())).isCloseTo(Math.log(4), within(1e-5));
  }

  @Test
  void positionsOutOfOrderAreRefused() {
    assertThatThrownBy(
            () ->
                new Regression(Response.POISSON, 3)
                    .addSparse(1, 1, new int[] {2, 1}, new double[2]))
        .hasMessageContaining("must rise");
  }

  @Test
  void aStridePenalisesOneLineOfATable() {
    SymmetricMatrix penalty = new SymmetricMatrix(8, 6);
    Differences.addTo(penalty, 3, 2, 1, 4, 2);
    double[] table = {9, 0, 9, 1, 9, 8, 9, 27};
    assertThat(Vectors.dot(table, penalty.times(table))).isEqualTo(2 * 6 * 6);
  }
}
