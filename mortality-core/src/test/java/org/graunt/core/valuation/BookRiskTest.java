package org.graunt.core.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.api.Sex.FEMALE;
import static org.graunt.api.Sex.MALE;
import static org.graunt.core.valuation.Makeham.V;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.BasisRates;
import org.graunt.core.model.LogLinear;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class BookRiskTest {
  private static final Projection WALKING =
      Projections.walking()
          .level(0.9)
          .scenario("cure", Projections.halving())
          .run(Projections.openAges());
  private static final Basis OWN = Basis.named("own").table(Sex.TOTAL, Makeham.TABLE).factor(1.2);

  private static Valuation.Variance source(Findings findings, String name) {
    return findings
        .rows(Valuation.Variance.class)
        .filter(row -> row.source().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double capital(Findings findings, String measure) {
    return findings
        .rows(Valuation.Capital.class)
        .filter(row -> row.measure().equals(measure))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void theChanceInAFewTermPoliciesIsBinomialAndNotNormal() {
    double q = Makeham.q(70);
    Findings findings =
        Makeham.valuation(Policy.termLife("cover", MALE, 70, 1000, 1).count(20)).analyse(1);

    assertThat(source(findings, "chance").variance())
        .isCloseTo(20 * q * (1 - q) * Math.pow(1000 * V, 2), withinPercentage(1e-8));
    // With q = 0.0104, two deaths or more have the chance 1.8%, and three or more 0.11%.
    assertThat(capital(findings, "run_off_chance"))
        .isCloseTo(1000 * V * (2 - 20 * q), within(1e-8));
  }

  @Test
  void theChanceInACouplesPensionCountsBothDeaths() {
    double mean = 0;
    double squares = 0;
    for (int his = 0; his <= 50; his++) {
      for (int hers = 0; hers <= 55; hers++) {
        double chance =
            (Makeham.survival(80, his) - Makeham.survival(80, his + 1))
                * (Makeham.survival(75, hers) - Makeham.survival(75, hers + 1));
        double cost = (1 - (Math.pow(V, his) + Math.pow(V, Math.max(his, hers))) / 2) / 0.05;
        mean += chance * cost;
        squares += chance * cost * cost;
      }
    }
    Policy couples = Policy.annuity("couples", MALE, 80, 1).spouse(FEMALE, 75, 0.5).count(1e4);
    Valuation.Variance chance = source(Makeham.valuation(couples).analyse(1), "chance");

    assertThat(chance.variance()).isCloseTo(1e4 * (squares - mean * mean), withinPercentage(1e-8));
    assertThat(chance.loss()).isCloseTo(2.576 * chance.standardDeviation(), withinPercentage(4));
  }

  @Test
  void anErrorInTheLevelMovesTheReserveAsAFactorDoes() {
    Valuation valuation = Makeham.valuation(Policy.annuity("pension", MALE, 65, 1).count(100));
    DoubleUnaryOperator at =
        factor -> Makeham.total(valuation.bases(List.of(Makeham.BASIS.factor(factor)))).reserve();
    Findings findings = valuation.bases(List.of(Makeham.BASIS.levelError(MALE, 0.05))).analyse(1);

    assertThat(source(findings, "level").standardDeviation())
        .isCloseTo(
            (at.applyAsDouble(Math.exp(-0.05)) - at.applyAsDouble(Math.exp(0.05))) / 2,
            within(1e-9));
    assertThat(source(findings, "level").share() + source(findings, "chance").share())
        .isCloseTo(1, within(1e-12));
  }

  /** Returns survival from 2 years after the data's first projected year, on one path. */
  private static double[] survival(Sex sex, int age, int path) {
    Outlook outlook = WALKING.of(new Stratum(Synthetic.POPULATION, sex), "cure");
    BasisRates rates = OWN.rates(sex, WALKING);
    List<Rates> years = outlook.path(path);
    double[] alive = new double[19];
    alive[0] = 1;
    for (int t = 0; t < 18; t++) {
      Rates year = years.get(t + 2);
      double q = -Math.expm1(-year.total(outlook.axes().bandOf(age + t)));
      alive[t + 1] = alive[t] * (1 - rates.level(age + t, BasisRates.ULTIMATE, year.year()) * q);
    }
    return alive;
  }

  @Test
  void aCouplesBoundsOnABaseTableAreNearThoseOfPathsValuedOneByOne() {
    double[] exact = new double[201];
    for (int path = 0; path < exact.length; path++) {
      double[] his = survival(MALE, 75, path);
      double[] hers = survival(FEMALE, 73, path);
      for (int t = 1; t <= 18; t++) {
        exact[path] += Math.pow(V, t) * (his[t] + 0.5 * hers[t] * (1 - his[t]));
      }
    }
    Arrays.sort(exact);
    Valuation.Value found =
        Makeham.valuation(Policy.annuity("couple", MALE, 75, 1).term(18).spouse(FEMALE, 73, 0.5))
            .bases(List.of(OWN))
            .year(WALKING.of(MALE).observedYears().last() + 3)
            .analyse(WALKING)
            .rows(Valuation.Value.class)
            .filter(row -> row.scenario().equals("cure"))
            .findFirst()
            .orElseThrow();

    double slack = 0.005 * (exact[190] - exact[10]);
    assertThat(found.lower()).isCloseTo(exact[10], within(slack));
    assertThat(found.upper()).isCloseTo(exact[190], within(slack));
  }

  @Test
  void groupsAddUpAndOnlyThoseOnTheProjectionFeelAScenario() {
    Policy pension = Policy.annuity("a", MALE, 70, 10).basis("own").labels(Map.of("scheme", "A"));
    Policy fixed = Policy.annuity("b", MALE, 70, 5).basis("standard").labels(Map.of("scheme", "B"));
    Findings findings =
        Valuation.of(Portfolio.of(pension, fixed), Interest.flat(0.05))
            .bases(List.of(OWN, Makeham.BASIS))
            .by(List.of("scheme"))
            .analyse(WALKING);
    List<Valuation.Total> cure =
        findings.rows(Valuation.Total.class).filter(row -> row.scenario().equals("cure")).toList();

    assertThat(cure).extracting(Valuation.Total::group).containsExactly("A", "B", "all");
    assertThat(cure.get(0).changeLower()).isPositive().isLessThan(cure.get(0).change());
    assertThat(cure.get(1).changeUpper()).isZero();
    assertThat(cure.get(2).upper())
        .isCloseTo(cure.get(0).upper() + cure.get(1).reserve(), within(1e-9));
    assertThat(
            findings
                .rows(WorstPath.Contribution.class)
                .mapToDouble(row -> row.contribution())
                .sum())
        .isCloseTo(capital(findings, "run_off"), within(1e-9));
    assertThat(findings.rows(Valuation.CashFlow.class))
        .filteredOn(flow -> flow.book().equals("all"))
        .element(5)
        .satisfies(flow -> assertThat(flow.amount()).isStrictlyBetween(flow.lower(), flow.upper()));
  }

  private static double crudeRate(Observations data, int year) {
    return IntStream.range(0, 35).mapToDouble(age -> data.deaths(0, age, year)).sum()
        / Vectors.sum(data.weights(year));
  }

  /** This model gives every age the crude rate, which follows a random walk. */
  private static Fit lastYears(Observations data) {
    double[] k =
        data.years().stream().mapToDouble(year -> Math.log(crudeRate(data, year))).toArray();
    LogLinear decoder = LogLinear.on(data.axes());
    double[] ones = new double[data.axes().ageCount()];
    Arrays.fill(ones, 1);
    decoder.level(0, new double[ones.length]);
    decoder.term(0, Index.of(Scope.of(data.stratum()), "k", data.years(), k), ones);
    return new Fit(List.of(decoder.fit(data)), List.of(), Findings.NONE);
  }

  @Test
  void theOneYearLossIsTheRunOffOfAOneYearPolicyAndPartOfALongerOnes() {
    Projection projection =
        Pipeline.of(Model.perStratum((data, context) -> lastYears(data)))
            .horizon(20)
            .paths(300)
            .run(Projections.closedAges().sexes(MALE).allCauses());
    IntToDoubleFunction share =
        term -> {
          Portfolio book = Portfolio.of(Policy.annuity("pension", MALE, 65, 1).term(term));
          Findings findings =
              Valuation.of(book, Interest.flat(0.03))
                  .quantile(0.95)
                  .oneYear(300)
                  .analyse(projection);
          return capital(findings, "one_year") / capital(findings, "run_off");
        };

    assertThat(share.applyAsDouble(1)).isCloseTo(1, within(0.1));
    assertThat(share.applyAsDouble(20)).isBetween(0.3, 0.75);
  }
}
