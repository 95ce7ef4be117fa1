package org.graunt.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.graunt.api.Experience;
import org.graunt.api.plugin.ByAge;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;
import org.junit.jupiter.api.Test;

class ApciTest {
  private static final Apci MODEL = Apci.towards(ByAge.of(0.01));

  private static Projection run(Apci model, Experience data) {
    return Pipeline.of(model).horizon(45).analysis(new Improvements()).run(data);
  }

  private static double fall(Projection projection, int age, int year) {
    return Fixtures.improvement(projection, age, year).logImprovement();
  }

  @Test
  void aSteadyFallConvergesInThePeriodOfItsAge() {
    Projection projection = run(MODEL, Fixtures.men(Fixtures::steady));

    assertThat(fall(projection, 70, 2019)).isCloseTo(0.02, within(1e-7));
    assertThat(fall(projection, 70, 2029)).isCloseTo(0.015, within(1e-7));
    assertThat(fall(projection, 50, 2024)).isCloseTo(0.015, within(1e-7));
    assertThat(fall(projection, 70, 2060)).isCloseTo(0.01, within(1e-12));
    assertThat(fall(projection, 89, 2060)).isCloseTo(0.01 * (110 - 89) / 25, within(1e-12));
  }

  @Test
  void anInitialAdditionRaisesTheStartAndNotTheEnd() {
    Projection projection = run(MODEL.initialAddition(0.01), Fixtures.men(Fixtures::steady));

    assertThat(fall(projection, 70, 2029)).isCloseTo(0.02, within(1e-7));
    assertThat(fall(projection, 70, 2060)).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void aYearWithoutWeightMovesNothing() {
    Experience shocked =
        Fixtures.men((age, year) -> Fixtures.steady(age, year) * (year == 2019 ? 1.2 : 1));

    assertThat(fall(run(MODEL, shocked), 70, 2019)).isLessThan(0.01);
    assertThat(fall(run(MODEL.weight(2019, 0), shocked), 70, 2019)).isCloseTo(0.02, within(1e-7));
  }

  @Test
  void aFavouredGenerationCarriesItsImprovementToOlderAges() {
    Projection projection =
        run(
            MODEL,
            Fixtures.men(
                (age, year) ->
                    Fixtures.steady(age, year)
                        * Math.exp(-0.1 * Math.tanh((year - age - 1955) / 4.0))));

    assertThat(fall(projection, 70, 2025) - fall(projection, 80, 2025)).isGreaterThan(0.01);
    assertThat(fall(projection, 75, 2030) - fall(projection, 65, 2030)).isGreaterThan(0.01);
  }
}
