package org.graunt.core.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.core.closure.Populations.YEAR;
import static org.graunt.core.closure.Populations.abridged;
import static org.graunt.core.closure.Populations.gompertz;
import static org.graunt.core.closure.Populations.gompertzRate;
import static org.graunt.core.closure.Populations.scaled;
import static org.graunt.core.closure.Populations.stationary;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.RateBlock;
import org.graunt.testkit.ClosureContract;
import org.junit.jupiter.api.Test;

class LawClosureTest extends ClosureContract {
  private static final Observations SINGLES =
      stationary(AgeBand.singles(0, 99), Populations::gompertzRate);

  @Override
  protected Closure closure() {
    return gompertz();
  }

  private static Closure.Closed close(Closure closure, Observations data) {
    return closure.close(data.rates(YEAR), data);
  }

  private static void assertWarns(Closure.Closed closed, String words) {
    assertThat(closed.findings().warnings()).anyMatch(warning -> warning.contains(words));
  }

  @Test
  void theLawStartsWhereTheDataEndAndLeavesTheirRatesAlone() {
    Closure.Closed closed = close(gompertz(), SINGLES);
    assertThat(closed.from()).isEqualTo(100);
    assertThat(closed.rates().total(99)).isEqualTo(SINGLES.rate(0, 99, YEAR));
    assertThat(closed.rates().total(120)).isCloseTo(gompertzRate(120), withinPercentage(1e-4));
    assertThat(closed.findings().warnings()).isEmpty();
    assertThat(closed.findings().rows(ClosureStatistic.class))
        .filteredOn(row -> row.statistic().equals("slope"))
        .singleElement()
        .satisfies(row -> assertThat(row.ages()).isEqualTo("80-99"))
        .satisfies(row -> assertThat(row.value()).isCloseTo(0.09, within(1e-7)));
  }

  @Test
  void theLawIsRecoveredFromFiveYearBandsAndAnOpenOne() {
    Closure.Closed closed = close(gompertz(), stationary(abridged(85), Populations::gompertzRate));
    assertThat(closed.from()).isEqualTo(85);
    assertThat(closed.rates().total(110)).isCloseTo(gompertzRate(110), withinPercentage(1e-3));
  }

  @Test
  void agesWithoutExposureAreReplacedWithAWarning() {
    Closure.Closed closed = close(gompertz(), scaled(SINGLES, age -> age == 96 ? 0 : 1));
    assertThat(closed.from()).isEqualTo(96);
    assertThat(closed.rates().total(96)).isCloseTo(gompertzRate(96), withinPercentage(1e-4));
    assertWarns(closed, "no exposure");
  }

  @Test
  void aMissingCellStaysMissingAndAMissingYearIsLeftEmpty() {
    Rates holed = close(gompertz(), scaled(SINGLES, age -> age == 90 ? Double.NaN : 1)).rates();
    assertThat(holed.total(90)).isNaN();
    assertThat(holed.total(110)).isCloseTo(gompertzRate(110), withinPercentage(1e-4));
    Closure.Closed empty = close(gompertz(), scaled(SINGLES, age -> Double.NaN));
    assertThat(empty.rates().axes()).isEqualTo(holed.axes());
    assertThat(empty.rates().total(110)).isNaN();
    assertWarns(empty, "left empty");
  }

  @Test
  void aCurveThatTurnsDownIsHeldAtItsPeak() {
    Observations data =
        stationary(
            AgeBand.singles(60, 99), age -> 0.4 * Math.exp(-0.002 * (age - 105) * (age - 105)));
    Closure.Closed closed = close(new LawClosure(new Populations.Polynomial(3)), data);
    assertThat(closed.rates().total(120 - 60)).isCloseTo(0.4, withinPercentage(1e-3));
    assertWarns(closed, "turns down");
  }

  @Test
  void fewDeathsGetTheTypicalSlope() {
    Closure.Closed closed = close(gompertz(), scaled(SINGLES, age -> 1e-5));
    assertThat(closed.rates().total(111) / closed.rates().total(110))
        .isCloseTo(Math.exp(0.1), within(1e-9));
    assertWarns(closed, "typical slope");
  }

  private static Closure.Closed withSlope(double slope) {
    return close(
        gompertz(),
        stationary(
            AgeBand.singles(0, 99),
            age -> 0.04 * Math.exp(slope * (age - 90) / (age < 80 ? 5 : 1))));
  }

  @Test
  void aFlatteningSlopeMeetsItsBoundWithoutAJump() {
    double before = withSlope(0.08).rates().total(120);
    for (int step = 1; step <= 25; step++) {
      double last = withSlope(0.08 - 0.004 * step).rates().total(120);
      assertThat(last).isGreaterThan(0.299).isCloseTo(before, withinPercentage(12));
      before = last;
    }
    assertThat(before).isCloseTo(0.3, within(1e-3));
    assertWarns(withSlope(-0.02), "held at its bound");
  }

  @Test
  void noPathFallsWithAgeHoweverItIsTilted() {
    Rates central = SINGLES.rates(YEAR);
    Closure.Closed closed = close(gompertz(), SINGLES);
    for (double tilt : List.of(-0.5, -0.2, -0.09, 0.3)) {
      Rates tilted =
          Rates.of(
              YEAR,
              SINGLES.axes(),
              (cause, age) ->
                  central.rate(cause, age) * Math.exp(tilt * Math.max(0, age - 80) - 5 * tilt));
      RateBlock path = RateBlock.allocate(closed.rates().axes(), 1);
      closed.apply(RateBlock.of(tilted), path);
      for (int age = 101; age <= 120; age++) {
        assertThat(path.row(0, age)[0]).isGreaterThan(path.row(0, age - 1)[0]);
      }
    }
  }

  @Test
  void aStepIntoTheLawIsToldOfAndCanBeBlendedAway() {
    Observations data =
        stationary(AgeBand.singles(0, 99), age -> gompertzRate(age) * (age < 95 ? 1 : 0.5));
    LawClosure closure = gompertz().fitAges(80, 94);
    assertWarns(close(closure, data), "closure.blend");
    Closure.Closed blended = close(closure.blend(4), data);
    assertThat(blended.findings().warnings()).isEmpty();
    for (int age = 100; age <= 106; age++) {
      assertThat(blended.rates().total(age))
          .isCloseTo(
              gompertzRate(age) * Math.pow(0.5, Math.max(0, 104 - age) / 5.0),
              withinPercentage(1e-3));
    }
  }

  @Test
  void aStartBeyondTheDataIsMovedToTheirEnd() {
    Closure.Closed closed = close(gompertz().from(105), SINGLES);
    assertThat(closed.from()).isEqualTo(100);
    assertWarns(closed, "not at 105");
  }

  @Test
  void agesThatCannotWorkAreRefused() {
    Observations banded = stationary(abridged(85), Populations::gompertzRate);
    assertThatThrownBy(() -> close(gompertz().fitAges(80, 99), banded))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("fitAges is 80-99", "holds 1", "85+");
    assertThatThrownBy(() -> close(gompertz().from(115).lastAge(110), banded))
        .hasMessageContaining("above lastAge");
    assertThatThrownBy(
            () -> close(gompertz(), stationary(AgeBand.singles(0, 30), Populations::gompertzRate)))
        .hasMessageContaining("too young");
  }

  @Test
  void constantSharesAreThoseOfTheLastAgeAndARemovedCauseStaysRemoved() {
    Observations data =
        stationary(AgeBand.singles(0, 99), Populations::gompertzRate, age -> 0.01, age -> 0);
    Rates closed = close(gompertz(), data).rates();
    assertThat(closed.rate(1, 115) / closed.total(115))
        .isCloseTo(0.01 / (0.01 + gompertzRate(99)), within(1e-12));
    assertThat(closed.rate(2, 115)).isZero();
  }

  @Test
  void aPathClosesNearlyAsIfItWereFittedItself() {
    Observations data =
        stationary(abridged(100), age -> 0.7 * gompertzRate(age), age -> 0.3 * gompertzRate(age));
    Rates central = data.rates(YEAR);
    Rates shocked =
        Rates.of(
            YEAR,
            data.axes(),
            (cause, band) -> central.rate(cause, band) * (cause == 0 ? 0.5 + 0.015 * band : 1.1));
    Closure.Closed closed = gompertz().close(central, data);
    RateBlock path = RateBlock.allocate(closed.rates().axes(), 1);
    closed.apply(RateBlock.of(shocked), path);
    Rates refitted = gompertz().close(shocked, data).rates();
    for (int age = 60; age <= 120; age++) {
      for (int cause = 0; cause < 2; cause++) {
        assertThat(path.row(cause, age)[0])
            .isCloseTo(refitted.rate(cause, age), withinPercentage(1.5));
      }
    }
  }
}
