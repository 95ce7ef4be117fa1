package org.graunt.experience;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.graunt.numerics.matrix.Vectors;

/**
 * The usual tests of a graduation, on the deviations (actual − expected)/√expected by age. Ages are
 * joined until each group expects five deaths. A small p speaks against the basis.
 *
 * @param chiSquare the sum of the squared deviations
 * @param freedom the groups less the estimated parameters
 * @param positive how many deviations are above 0
 * @param signsP the two-sided binomial chance of so uneven a split
 * @param runs how many stretches of one sign there are
 * @param runsP the exact chance of so few runs, given the signs
 */
public record FitTests(
    int groups,
    double chiSquare,
    double freedom,
    double chiSquareP,
    int positive,
    double signsP,
    int runs,
    double runsP) {
  private static final double FEWEST_EXPECTED = 5;

  static FitTests of(List<Ratio> byAge, double parameters) {
    double[] deviations = deviations(byAge);
    int groups = deviations.length;
    double chiSquare = Vectors.dot(deviations, deviations);
    double freedom = groups - parameters;
    int positive = (int) DoubleStream.of(deviations).filter(each -> each > 0).count();
    int runs =
        (int)
            IntStream.range(0, groups)
                .filter(at -> at == 0 || (deviations[at] > 0) != (deviations[at - 1] > 0))
                .count();
    double rarerSign =
        new BinomialDistribution(null, groups, 0.5)
            .cumulativeProbability(Math.min(positive, groups - positive));
    return new FitTests(
        groups,
        chiSquare,
        freedom,
        freedom > 0 ? Gamma.regularizedGammaQ(freedom / 2, chiSquare / 2) : Double.NaN,
        positive,
        Math.min(1, 2 * rarerSign),
        runs,
        atMostRuns(runs, positive, groups - positive));
  }

  private static double[] deviations(List<Ratio> byAge) {
    DoubleStream.Builder deviations = DoubleStream.builder();
    double left = byAge.stream().mapToDouble(Ratio::expected).sum();
    double actual = 0;
    double expected = 0;
    for (int age = 0; age < byAge.size(); age++) {
      actual += byAge.get(age).actual();
      expected += byAge.get(age).expected();
      left -= byAge.get(age).expected();
      if (age == byAge.size() - 1 || Math.min(expected, left) >= FEWEST_EXPECTED) {
        deviations.add((actual - expected) / Math.sqrt(expected));
        actual = 0;
        expected = 0;
      }
    }
    return deviations.build().toArray();
  }

  /** Wald and Wolfowitz's distribution, from the ways to cut each sign's cells into runs. */
  private static double atMostRuns(int runs, int positive, int negative) {
    if (positive == 0 || negative == 0) {
      return 1;
    }
    double orders = 0;
    for (int count = 2; count <= runs; count++) {
      int fewer = count / 2;
      int more = count - fewer;
      orders +=
          cuts(positive, fewer) * cuts(negative, more)
              + cuts(positive, more) * cuts(negative, fewer);
    }
    return Math.min(
        1, orders / CombinatoricsUtils.binomialCoefficientDouble(positive + negative, positive));
  }

  private static double cuts(int cells, int runs) {
    return runs > cells ? 0 : CombinatoricsUtils.binomialCoefficientDouble(cells - 1, runs - 1);
  }
}
