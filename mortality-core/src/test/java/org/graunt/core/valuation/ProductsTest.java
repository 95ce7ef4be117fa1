package org.graunt.core.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.api.Sex.FEMALE;
import static org.graunt.api.Sex.MALE;
import static org.graunt.api.product.Timing.ADVANCE;
import static org.graunt.core.valuation.Makeham.V;
import static org.graunt.core.valuation.Makeham.monthly;
import static org.graunt.core.valuation.Makeham.survival;
import static org.graunt.core.valuation.Makeham.total;
import static org.graunt.core.valuation.Makeham.valuation;
import static org.graunt.core.valuation.Makeham.value;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.product.Cover;
import org.graunt.api.product.Timing;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.Fractions;
import org.graunt.core.basis.ImprovementScale;
import org.junit.jupiter.api.Test;

class ProductsTest {
  private static final Policy PENSION = Policy.annuity("pension", MALE, 65, 1);
  private static final Policy MONTHLY = PENSION.paid(12, ADVANCE);

  /** The four and five decimals are those of the table as Dickson, Hardy and Waters print it. */
  @Test
  void yearlyProductsHaveTheirPublishedValues() {
    assertThat(value(PENSION.paid(1, ADVANCE))).isCloseTo(13.5498, within(5e-5));
    assertThat(value(Policy.wholeLife("life", MALE, 50, 1))).isCloseTo(0.18931, within(5e-6));
    assertThat(value(Policy.endowment("saver", MALE, 40, 1, 20))).isCloseTo(0.38126, within(5e-6));
  }

  @Test
  void aPensionWithEveryFeatureIsTheSumOfItsPayments() {
    Policy policy =
        Policy.annuity("rich", MALE, 55, 1)
            .paid(12, ADVANCE)
            .deferred(7.25)
            .guarantee(5.5)
            .indexation(0.03)
            .spouse(FEMALE, 51, 0.6);
    double expected =
        monthly(
            7.25,
            time ->
                Math.pow(1.03, (int) (time - 7.25 + 1e-9))
                    * (survival(55, time < 12.75 - 1e-9 ? 7.25 : time)
                        + 0.6 * survival(51, time) * (1 - survival(55, time))));

    assertThat(value(policy)).isCloseTo(expected, within(1e-10));
  }

  @Test
  void aFractionalAgeFollowsTheTableBetweenItsWholeAges() {
    Policy policy = Policy.of("pension", Product.ANNUITY, MALE, 80.4, 1);
    double yearly =
        IntStream.range(1, 52).mapToDouble(t -> Math.pow(V, t) * survival(80.4, t)).sum();

    assertThat(value(policy)).isCloseTo(yearly, within(1e-12));
    assertThat(value(policy.paid(12, ADVANCE).spouse(FEMALE, 75.7, 1)))
        .isCloseTo(
            monthly(0, t -> 1 - (1 - survival(80.4, t)) * (1 - survival(75.7, t))),
            withinPercentage(0.03));
  }

  @Test
  void eachRuleForFractionsGivesItsOwnFormula() {
    double due = value(PENSION.paid(1, ADVANCE));
    double constantForce =
        monthly(
            0,
            time -> survival(65, (int) time) * Math.pow(1 - Makeham.q(65 + (int) time), time % 1));

    assertThat(total(valuation(MONTHLY).fractions(Fractions.WOOLHOUSE)).benefits())
        .isCloseTo(due - 11.0 / 24, within(1e-12));
    assertThat(total(valuation(MONTHLY).fractions(Fractions.CONSTANT_FORCE)).benefits())
        .isCloseTo(constantForce, within(1e-8));
    assertThat(value(PENSION.paid(12, Timing.ARREARS)))
        .isCloseTo(value(MONTHLY) - 1.0 / 12, within(1e-12));
  }

  @Test
  void theNetPremiumLeavesNoReserveAndStopsWhenAPensionStarts() {
    Policy deferred = Policy.annuity("saver", MALE, 45, 1000).paid(1, ADVANCE).deferred(20);
    double twentyYears = value(Policy.annuity("due", MALE, 45, 1).paid(1, ADVANCE).term(20));
    Valuation.Total total = total(valuation(deferred.premium(value(deferred) / twentyYears)));

    assertThat(total.premiums()).isGreaterThan(4000);
    assertThat(total.reserve()).isCloseTo(0, within(1e-9));
  }

  @Test
  void stressesActOnTheReserveNetOfPremiums() {
    Policy cover = Policy.termLife("cover", MALE, 60, 1000, 2).premium(50);
    double rise = 0.0015 * (1000 * V - 1000 * V * V * Makeham.q(61) + 50 * V);

    assertThat(valuation(cover).analyse(1).rows(Valuation.Capital.class))
        .filteredOn(row -> row.measure().equals("catastrophe"))
        .singleElement()
        .satisfies(row -> assertThat(row.value()).isCloseTo(rise, within(1e-10)));
  }

  @Test
  void cashFlowsDiscountToTheValueAndGiveItsDuration() {
    Valuation valuation =
        valuation(
            PENSION.deferred(3).guarantee(10).indexation(0.02).spouse(FEMALE, 60, 0.5),
            Policy.endowment("saver", FEMALE, 40, 10, 20).lapse(0.03));
    double value = 0;
    double timed = 0;
    for (Valuation.CashFlow flow : valuation.analyse(1).rows(Valuation.CashFlow.class).toList()) {
      int time = flow.year() - 2024;
      double worth = flow.book().equals("all") ? flow.amount() * Math.pow(V, time) : 0;
      value += worth;
      timed += worth * time;
    }

    assertThat(total(valuation).benefits()).isCloseTo(value, within(1e-10));
    assertThat(total(valuation).duration()).isCloseTo(timed / value, within(1e-10));
  }

  @Test
  void aProductOfOnesOwnIsPricedFromItsCashFlows() {
    Cover halfYearly = (terms, flows) -> flows.onSurvival(terms.years() - 0.5, 2);

    assertThat(value(Policy.of("own", halfYearly, MALE, 70, 100).term(10)))
        .isCloseTo(200 * Math.pow(V, 9.5) * survival(70, 9.5), within(1e-10));
  }

  @Test
  void aDurationStartsInsideTheSelectPeriodAndAScaleImprovesFromTheBasisYear() {
    Basis basis =
        Basis.named("select")
            .table(MALE, Makeham.TABLE.select(2, (issueAge, year) -> issueAge * year * 1e-5))
            .factor(0.9)
            .year(2023)
            .scale(Sex.TOTAL, ImprovementScale.byAge(new Span(0, 50), age -> 0.01));
    Policy cover = Policy.termLife("cover", MALE, 61, 1, 2).duration(1);
    double first = 0.9 * 60 * 2e-5 * Math.pow(0.99, 2);
    double second = 0.9 * Makeham.q(62) * Math.pow(0.99, 3);

    assertThat(total(valuation(cover).bases(List.of(basis))).benefits())
        .isCloseTo(V * first + V * V * (1 - first) * second, within(1e-14));
  }

  @Test
  void whatABasisLacksIsRefused() {
    Basis shortTable =
        Basis.named("short").table(MALE, Makeham.TABLE.ages(new Span(50, 90))).withoutImprovement();
    Map<Policy, String> faults =
        Map.of(
            PENSION,
            "stops at age 90",
            PENSION.basis("shrot"),
            "Did you mean 'short'",
            PENSION.term(10).spouse(FEMALE, 60, 1),
            "no table for the sex female",
            PENSION.term(10).spouse(MALE, 40, 1),
            "the spouse: the basis 'short, male' has no rate",
            PENSION.term(10).deferred(10),
            "do not fit in the term");

    faults.forEach(
        (policy, words) ->
            assertThatThrownBy(() -> valuation(policy).bases(List.of(shortTable)).analyse(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("policy 'pension'", words));
  }
}
