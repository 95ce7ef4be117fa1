package org.graunt.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Rows;
import org.graunt.closure.kannisto.Kannisto;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.io.MortalityFiles;
import org.graunt.testkit.SharedData;
import org.junit.jupiter.api.Test;

class LiLeeAgTest {
  /** Table 8.4 of AG2018 is rounded to 0.1, and rests on an earlier vintage of the data. */
  @Test
  void theDutchCohortLifeExpectanciesOfAg2018AreMet() {
    Experience data =
        MortalityFiles.read(SharedData.file("actuarial/eu14_nl_be_1970_2018.csv"))
            .populations(List.of("EU14", "NL"))
            .years(1970, 2017);
    Projection projection =
        Pipeline.of(LiLeeAg.following("EU14").referenceYears(new Span(1970, 2016)).constant(false))
            .closure(new Kannisto(Kannisto.Estimator.OLS).fitAges(80, 90).from(91))
            .horizon(125)
            .paths(200)
            .run(data);
    Outlook men = projection.of(new Stratum("NL", Sex.MALE));
    Outlook women = projection.of(new Stratum("NL", Sex.FEMALE));

    assertThat(men.lifeExpectancy(Rows.Basis.COHORT, 2019, 0).value())
        .isCloseTo(90.0, within(0.08));
    assertThat(women.lifeExpectancy(Rows.Basis.COHORT, 2019, 0).value())
        .isCloseTo(92.5, within(0.08));
    assertThat(men.lifeExpectancy(Rows.Basis.COHORT, 2019, 65).value())
        .isCloseTo(20.3, within(0.08));
    assertThat(women.lifeExpectancy(Rows.Basis.COHORT, 2019, 65).value())
        .isCloseTo(23.1, within(0.08));
    Estimate later = men.lifeExpectancy(2050, 65);
    assertThat(later.value()).isStrictlyBetween(later.lower() + 0.5, later.upper() - 0.5);
  }

  @Test
  void theDriftTheReversionAndTheErrorsAreRecovered() {
    Span years = new Span(1620, 2019);
    Random random = new Random(1);
    double[] trend = new double[years.size()];
    double[] departure = new double[years.size()];
    for (int t = 1; t < trend.length; t++) {
      double common = random.nextGaussian();
      trend[t] = trend[t - 1] - 0.004 + 0.01 * common;
      departure[t] = 0.7 * departure[t - 1] + 0.02 * (0.6 * common + 0.8 * random.nextGaussian());
    }
    Experience data =
        Experience.of(
            Fixtures.of(
                "Big",
                Sex.MALE,
                years,
                (age, year) -> Fixtures.steady(age, 1990) * Math.exp(trend[year - 1620])),
            Fixtures.of(
                "Small",
                Sex.MALE,
                years,
                (age, year) ->
                    Fixtures.steady(age, 1990)
                        * Math.exp(trend[year - 1620] + departure[year - 1620])));
    Projection projection = Pipeline.of(LiLeeAg.following("Big")).horizon(1).paths(0).run(data);

    // The loadings of 40 ages sum to 1, so an index is 40 times its effect on a log rate.
    assertThat(parameter(projection, "drift", "K") / 40).isCloseTo(-0.004, within(0.001));
    assertThat(parameter(projection, "ar_1", "kappa")).isCloseTo(0.7, within(0.06));
    assertThat(parameter(projection, "volatility", "kappa") / 40)
        .isCloseTo(0.02, withinPercentage(8));
    assertThat(
            projection
                .findings()
                .rows(Rows.Correlation.class)
                .filter(row -> row.population().equals("Small")))
        .singleElement()
        .satisfies(row -> assertThat(row.value()).isCloseTo(0.6, within(0.07)));
  }

  private static double parameter(Projection projection, String name, String index) {
    return projection
        .findings()
        .rows(Rows.Parameter.class)
        .filter(
            row ->
                row.population().equals("Small")
                    && row.parameter().equals(name)
                    && row.index().equals(index))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void aReferenceThatTheDataLackIsRefused() {
    assertThatThrownBy(
            () -> Pipeline.of(LiLeeAg.following("Europe")).run(Fixtures.men(Fixtures::steady)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("model.reference", "Europe");
  }
}
