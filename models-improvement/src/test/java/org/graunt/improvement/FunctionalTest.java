package org.graunt.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.table.Rows;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class FunctionalTest {
  private static Projection run(Functional model, Experience data) {
    return Pipeline.of(model).horizon(200).paths(0).run(data);
  }

  private static double sexRatio(Projection projection, int year) {
    return projection.of(Sex.MALE).rate(year, 70, Axes.ALL).value()
        / projection.of(Sex.FEMALE).rate(year, 70, Axes.ALL).value();
  }

  @Test
  void aSteadyTrendIsOneComponentAndGoesOnExactly() {
    Projection projection =
        run(
            Functional.coherent(Functional.Coherent.NONE).smooth(false),
            Fixtures.men(Fixtures::steady));

    assertThat(projection.of(Sex.MALE).rate(2050, 70, Axes.ALL).value())
        .isCloseTo(Fixtures.steady(70, 2050), withinPercentage(1e-4));
    assertThat(
            projection
                .findings()
                .rows(Rows.Statistic.class)
                .filter(row -> row.statistic().startsWith("explained")))
        .singleElement()
        .satisfies(row -> assertThat(row.value()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void theProductRatioFormKeepsTheSexesFromCrossing() {
    Random random = new Random(2);
    double[] wobble =
        IntStream.range(0, 30).mapToDouble(t -> 0.02 * random.nextGaussian()).toArray();
    Experience data =
        Experience.of(
            Fixtures.of("A", Sex.FEMALE, Fixtures.YEARS, Fixtures::steady),
            Fixtures.of(
                "A",
                Sex.MALE,
                Fixtures.YEARS,
                (age, year) ->
                    Fixtures.steady(age, year)
                        * Math.exp(0.7 - 0.008 * (year - 1990) + wobble[year - 1990])));
    Projection apart = run(Functional.coherent(Functional.Coherent.NONE), data);
    Projection together = run(Functional.coherent(Functional.Coherent.SEXES), data);

    assertThat(sexRatio(apart, 2219)).isLessThan(1);
    assertThat(sexRatio(together, 2219))
        .isBetween(1.5, 2.0)
        .isCloseTo(sexRatio(together, 2209), withinPercentage(0.5));
  }

  @Test
  void smoothingBringsASmallPopulationsFitNearerToTheTruth() {
    Synthetic truth = Synthetic.standard().causes(List.of(Axes.ALL)).exposure(3000);
    Functional model = Functional.coherent(Functional.Coherent.NONE);

    assertThat(error(model, truth)).isLessThan(error(model.smooth(false), truth) / 2);
  }

  private static double error(Functional model, Synthetic truth) {
    Rates fitted =
        run(model, truth.sampled(3))
            .fit()
            .orElseThrow()
            .get(new Stratum(Synthetic.POPULATION, Sex.MALE))
            .fitted(2019);
    return IntStream.range(0, truth.axes().ageCount())
        .mapToDouble(
            age -> Math.pow(Math.log(fitted.total(age) / truth.rate(Sex.MALE, 0, age, 2019)), 2))
        .sum();
  }
}
