package org.graunt.statespace.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.closure.Law;
import org.graunt.core.closure.LawClosure;
import org.graunt.core.scenario.Shock;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds come from a few ages, unless a scenario needs every cause on every path. */
class AutoOutlineTest {
  private static final Experience DATA =
      Synthetic.standard().ages(AgeBand.singles(60, 94)).sampled(1).sexes(Sex.MALE);

  private static final Law GOMPERTZ =
      Law.of(
          "gompertz",
          (c, age) -> Math.exp(c[0] + c[1] * (age - 90) / 10),
          new double[] {-2, 1},
          new double[] {-10, 0});

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void interpolatedBoundsAreCloseToThoseOfEveryAge(boolean closed, boolean byCause) {
    Experience data = byCause ? DATA : Experience.of(DATA.strata().get(0).allCauses());
    Pipeline plain = Pipeline.of(Auto.standard()).horizon(20).paths(2000);
    Pipeline pipeline = closed ? plain.closure(new LawClosure(GOMPERTZ)) : plain.withoutClosure();
    Outlook quick = pipeline.run(data).of(Sex.MALE);
    Outlook full = pipeline.scenario("none", Shock.scale(1)).run(data).of(Sex.MALE);
    for (int year : new int[] {2020, 2030, 2039}) {
      for (AgeBand band : quick.axes().ages()) {
        int age = band.first();
        assertClose(quick.rate(year, age, Axes.ALL), full.rate(year, age, Axes.ALL), 0.08);
        double margin = age % 5 == 0 ? 1e-4 : 0.05;
        assertClose(quick.lifeExpectancy(year, age), full.lifeExpectancy(year, age), margin);
        assertClose(
            quick.lifeExpectancy(Rows.Basis.COHORT, 2020, age),
            full.lifeExpectancy(Rows.Basis.COHORT, 2020, age),
            margin);
        for (String cause : quick.axes().causes()) {
          assertClose(quick.rate(year, age, cause), full.rate(year, age, cause), 0.08);
        }
      }
    }
  }

  private static void assertClose(Estimate quick, Estimate full, double partOfWidth) {
    double margin = partOfWidth * (full.upper() - full.lower()) + 1e-6 * full.value();
    assertThat(quick.value()).isEqualTo(full.value());
    assertThat(quick.lower()).isCloseTo(full.lower(), within(margin));
    assertThat(quick.upper()).isCloseTo(full.upper(), within(margin));
  }
}
