package org.graunt.closure.kannisto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  /** These sum to 0 and have no trend, so that unweighted least squares cannot see them. */
  private static final double[] NOISE = {0.2, -0.2, 0, -0.2, 0.2};

  private static double rate(int age, double noise) {
    return 1 / (1 + Math.exp(11 - 0.11 * age - noise));
  }

  @Test
  void everyAgeCountsAlikeWhateverItsExposure() {
    Observations data =
        Observations.of(
            new Stratum("A", Sex.MALE),
            new Axes(List.of(Axes.ALL), AgeBand.singles(86, 90)),
            new Span(2000, 2000),
            (cause, age, year) -> 1e6 / Math.pow(3, age) * rate(86 + age, NOISE[age]),
            (age, year) -> 1e6 / Math.pow(3, age));

    double closed =
        new Kannisto(Kannisto.Estimator.OLS)
            .fitAges(86, 90)
            .close(data.rates(2000), data)
            .rates()
            .total(105 - 86);

    assertThat(closed).isCloseTo(rate(105, 0), withinPercentage(1e-5));
  }
}
