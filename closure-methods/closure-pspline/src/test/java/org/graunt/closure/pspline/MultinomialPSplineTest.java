package org.graunt.closure.pspline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.CauseShares.Band;
import org.graunt.api.spi.CauseShares.Curve;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.api.Test;

class MultinomialPSplineTest {
  private static double[] shares(double... logs) {
    double sum = Arrays.stream(logs).map(Math::exp).sum();
    return Arrays.stream(logs).map(log -> Math.exp(log) / sum).toArray();
  }

  private static double[] straight(int age) {
    return shares(-0.06 * (age - 80), 0.03 * (age - 80), -1);
  }

  private static double[] bent(int age) {
    return shares(0.004 * (age - 90) * (age - 90), 0.03 * (age - 80), -1);
  }

  private static List<Band> bands(double deaths, IntFunction<double[]> shares) {
    return IntStream.range(80, 100)
        .mapToObj(
            age -> new Band(age, Arrays.stream(shares.apply(age)).map(s -> s * deaths).toArray()))
        .toList();
  }

  @Test
  void straightLogRatiosGoOnToTheLastAgeUnderEveryLink() {
    for (Link link : Link.values()) {
      Curve curve = MultinomialPSpline.of(link).fit(bands(1e5, MultinomialPSplineTest::straight));
      assertThat(curve.at(120)).containsExactly(straight(120), within(1e-4));
      assertThat(curve.warnings()).isEmpty();
    }
  }

  @Test
  void aHugePenaltyLeavesALevelAndASlopeForEachRatio() {
    Curve curve =
        MultinomialPSpline.ilr().lambda(1e9).fit(bands(1e4, MultinomialPSplineTest::bent));
    assertThat(curve.statistics().get("parameters")).isCloseTo(4, within(0.01));
  }

  @Test
  void theChosenLambdaHasAboutTheLeastAic() {
    List<Band> bands = bands(2000, MultinomialPSplineTest::bent);
    Curve chosen = MultinomialPSpline.ilr().fit(bands);
    assertThat(chosen.at(90)).containsExactly(bent(90), within(0.005));
    for (double lambda = 1; lambda < 1e7; lambda *= 3) {
      double aic =
          MultinomialPSpline.ilr()
              .lambda(lambda)
              .fit(bands)
              .statistics()
              .getOrDefault("aic", Double.NaN);
      assertThat(chosen.statistics().get("aic")).isLessThan(aic + 0.2);
    }
  }

  @Test
  void eachMetricIsTheSquaredLengthOfItsCoordinates() {
    assertThat(squaredLength(Link.ALR)).isCloseTo(25 + 16, within(1e-9));
    assertThat(squaredLength(Link.CLR)).isCloseTo(4 + 1, within(1e-9));
    assertThat(squaredLength(Link.ILR)).isCloseTo(4 + 1 + 9, within(1e-9));
  }

  /** Returns what a unit of λ adds to the penalty of one bend by the log shares 1, 2 and 6. */
  private static double squaredLength(Link link) {
    double[] deaths = {1, 9, 1};
    ShareLikelihood oneBend =
        new ShareLikelihood(List.of(new Band(80, deaths), new Band(85, deaths)), 5);
    double[] ratiosToTheSecond = {0, 0, 1 - 2, 0, 0, 6 - 2};
    return new Roughness(oneBend, link, 2).apply(ratiosToTheSecond, new double[6])
        - new Roughness(oneBend, link, 1).apply(ratiosToTheSecond, new double[6]);
  }

  @Test
  void theCurvatureSolvesAsTheDenseMatrixDoes() {
    ShareLikelihood likelihood = new ShareLikelihood(bands(300, MultinomialPSplineTest::bent), 5);
    double[] at = likelihood.flat();
    double[] score = likelihood.new Point(at).score();
    for (Link link : Link.values()) {
      Roughness roughness = new Roughness(likelihood, link, 40);
      Curvature curvature = new Curvature(likelihood.new Point(at), roughness);
      double trace = 0;
      for (int k = 0; k < at.length; k++) {
        // A small move changes the score by a column of the information, and then of the penalty.
        double[] move = new double[at.length];
        move[k] = 1e-6;
        double[] moved = at.clone();
        moved[k] += move[k];
        double[] change = likelihood.new Point(moved).score();
        Vectors.addScaled(-1, score, change);
        trace -= curvature.solve(change)[k] / move[k];
        roughness.apply(move, change);
        assertThat(Vectors.scaled(-1, curvature.solve(change)))
            .containsExactly(move, within(1e-11));
      }
      assertThat(curvature.parameters()).isCloseTo(trace, within(1e-4));
    }
  }

  @Test
  void ilrDoesNotDependOnTheOrderOfTheCauses() {
    double[] ordered =
        MultinomialPSpline.ilr().fit(bands(500, MultinomialPSplineTest::bent)).at(115);
    double[] turned =
        MultinomialPSpline.ilr()
            .fit(bands(500, age -> new double[] {bent(age)[1], bent(age)[2], bent(age)[0]}))
            .at(115);
    assertThat(turned[2]).isCloseTo(ordered[0], within(1e-6));
  }

  @Test
  void aCauseWithoutDeathsGetsNoneAndOneLateDeathDoesNotTakeOver() {
    Curve curve =
        MultinomialPSpline.ilr().fit(bands(1, age -> new double[] {30, 20, 0, age == 99 ? 1 : 0}));
    assertThat(curve.at(120)[2]).isZero();
    assertThat(curve.at(120)[3]).isBetween(0.0, 0.01);
    assertThat(curve.warnings()).isEmpty();
  }

  @Test
  void ofVeryManyCausesEvenTheSmallestHasItsTrend() {
    double[] younger = IntStream.range(0, 1000).mapToDouble(cause -> 100 + cause).toArray();
    double[] older = younger.clone();
    older[0] /= 2;
    older[159] *= 2;
    CauseShares.Curve curve =
        MultinomialPSpline.ilr()
            .lambda(10)
            .fit(List.of(new CauseShares.Band(85, younger), new CauseShares.Band(90, older)));
    assertThat(curve.at(100)[0]).isLessThan(curve.at(85)[0] / 2);
    assertThat(curve.at(100)[159]).isGreaterThan(2 * curve.at(85)[159]);
    assertThat(Arrays.stream(curve.at(100)).sum()).isCloseTo(1, within(1e-9));
    assertThat(curve.warnings()).isEmpty();
  }
}
