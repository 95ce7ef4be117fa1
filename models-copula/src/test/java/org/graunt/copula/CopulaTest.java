package org.graunt.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CopulaTest {
  private static final Stratum WOMEN = new Stratum(Synthetic.POPULATION, Sex.FEMALE);
  private static final Experience BANDED = Synthetic.banded().exact().sexes(Sex.FEMALE);

  private static Copula clayton(double theta) {
    return Copula.of(Dependence.of(Family.CLAYTON, theta), Trend.MODEL);
  }

  private static Pipeline central(Model model) {
    return Pipeline.of(model).horizon(8).paths(0);
  }

  /** Returns a net model whose fitted rates are the observed net ones. */
  private static Model saturated() {
    return (net, context) -> {
      Observations data = net.strata().get(0);
      Decoder decoder = Trend.MODEL.fit(net, context).get(WOMEN).decoder();
      List<Rates> rates = data.years().stream().mapToObj(data::rates).toList();
      StratumFit fit = new StratumFit(WOMEN, decoder, rates);
      return new Fit(
          List.of(new StratumFit(WOMEN, decoder, rates, List.of(fit, fit))),
          List.of(),
          Findings.NONE);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "CLAYTON, 1e-7",
    "CLAYTON, 0",
    "FRANK, -1e-7",
    "AMH, 0",
    "GUMBEL, 1.00000001",
    "GAUSSIAN, 0"
  })
  void thetaNearIndependenceGivesTheNetModelsOwnForecast(Family family, double theta) {
    Model copula = Copula.of(Dependence.of(family, theta), Trend.MODEL);
    Estimate found = central(copula).paths(16).run(BANDED).of(WOMEN).rate(2027, 85, "cancer");
    Estimate alone = central(Trend.MODEL).paths(16).run(BANDED).of(WOMEN).rate(2027, 85, "cancer");
    assertThat(found.value()).isCloseTo(alone.value(), withinPercentage(1e-3));
    // One bound interpolates between two rates, and the other between their two indices.
    assertThat(found.upper()).isCloseTo(alone.upper(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @EnumSource(Rows.Basis.class)
  void bandsWithAnOpenEndAndZerosComeBackExactly(Rows.Basis basis) {
    Experience late =
        Synthetic.banded().sampled(1).sexes(Sex.FEMALE).map(CopulaTest::withoutYoungHeartDeaths);
    Observations data = late.get(WOMEN);
    StratumFit fit =
        Copula.of(Dependence.of(Family.CLAYTON, 4), saturated())
            .basis(basis)
            .fit(late, FitContext.seeded(1))
            .get(WOMEN);
    for (StratumFit each : List.of(fit, fit.samples().get(1))) {
      for (Rates rates : each.fitted()) {
        for (int age = 0; age < data.axes().ageCount(); age++) {
          assertThat(rates.rate(0, age)).isCloseTo(data.rate(0, age, rates.year()), within(1e-12));
        }
      }
    }
  }

  private static Observations withoutYoungHeartDeaths(Observations data) {
    return data.withDeaths(
        data.axes().causes(),
        (cause, age, year) -> cause == 0 && age < 3 ? 0 : data.deaths(cause, age, year));
  }

  @Test
  void aLoneDeathAmongZerosIsNoSpikeForTheNetModelButStaysInTheTable() {
    Experience lone =
        BANDED.map(
            data ->
                data.withDeaths(
                    data.axes().causes(),
                    (cause, age, year) ->
                        cause > 0 || age > 8
                            ? data.deaths(cause, age, year)
                            : age == 8 && year == 2019 ? 1 : 0));
    Fit fit =
        Copula.of(Dependence.of(Family.GUMBEL, 3), saturated()).fit(lone, FitContext.seeded(1));
    StratumFit fitted = fit.get(WOMEN);
    assertThat(fitted.fitted(2019).rate(0, 8) / fitted.fitted(2018).rate(0, 8))
        .isCloseTo(2, within(1e-3));
    assertThat(fit.findings().warnings()).singleElement().asString().contains("heart (1)");
    assertThat(fit.findings().rows(Rows.NetRate.class))
        .filteredOn(row -> row.cause().equals("heart") && row.age().first() == 80 && row.rate() > 0)
        .extracting(Rows.NetRate::year)
        .containsExactly(2019);
  }

  /** Had the last five years been projected at their true net rates, the data would return. */
  @ParameterizedTest
  @EnumSource(Rows.Basis.class)
  void livesGoOnFromTheirObservedNetSurvival(Rows.Basis basis) {
    Experience all = Synthetic.banded().years(2000, 2026).sampled(2).sexes(Sex.FEMALE).ages(40, 89);
    AtomicReference<Observations> net = new AtomicReference<>();
    Model spy =
        (seen, context) -> {
          net.set(seen.get(WOMEN));
          return Trend.MODEL.fit(seen, context);
        };
    Copula.of(Dependence.of(Family.CLAYTON, 3), spy).basis(basis).fit(all, FitContext.seeded(1));
    Scenario truth = onNetRates((year, cause, age, rate) -> net.get().rate(cause, age, year));
    Outlook outlook =
        central(clayton(3).basis(basis))
            .horizon(7)
            .paths(8)
            .scenario("truth", truth)
            .run(all.years(2000, 2019))
            .of(WOMEN, "truth");
    for (int year = 2020; year <= 2026; year++) {
      double[] observed = all.get(WOMEN).rates(year).totals();
      assertThat(outlook.rates(year).totals()).containsExactly(observed, within(1e-12));
      assertThat(outlook.path(5).get(year - 2020).totals())
          .containsExactly(observed, within(1e-10));
    }
  }

  @Test
  void anExcludedYearLeavesNoTraceAlongCohorts() {
    Function<Double, Rates> projected =
        shock ->
            central(clayton(4))
                .run(
                    BANDED
                        .map(
                            data ->
                                data.withDeaths(
                                    data.axes().causes(),
                                    (cause, age, year) ->
                                        data.deaths(cause, age, year)
                                            * (year == 2017 && cause == 0 ? shock : 1)))
                        .excludeYears(Set.of(2017)))
                .of(WOMEN)
                .rates(2022);
    assertThat(projected.apply(5.0)).isEqualTo(projected.apply(1.0));
  }

  @ParameterizedTest
  @EnumSource(names = {"CLAYTON", "FRANK", "GUMBEL", "GAUSSIAN"})
  void strongerDependenceShrinksTheGainFromRemovingACause(Family family) {
    Projection projection =
        central(Copula.of(Dependence.ofTau(family, 0.2), Trend.MODEL).basis(Rows.Basis.PERIOD))
            .horizon(2)
            .scenario("cure", onNetRates((year, cause, age, rate) -> cause == 0 ? 0 : rate))
            .analysis(DependenceRange.ofTau(List.of(0.0, 0.2, 0.5)))
            .run(BANDED.years(2015, 2019));
    List<Double> gains =
        projection
            .findings()
            .rows(DependenceRange.Gain.class)
            .filter(row -> row.scenario().equals("cure") && row.basis() == Rows.Basis.PERIOD)
            .filter(row -> row.year() == 2021 && row.age() == 40)
            .map(DependenceRange.Gain::gain)
            .toList();
    Outlook cure = projection.of(WOMEN, "cure");
    assertThat(gains)
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(gains.get(1)).isPositive().isEqualTo(cure.gain(Rows.Basis.PERIOD, 2021, 40).value());
    assertThat(cure.rate(2021, 70, "heart").value()).isZero();
    assertThat(cure.rate(2021, 70, "cancer").value())
        .isGreaterThan(projection.of(WOMEN).rate(2021, 70, "cancer").value());
  }

  @Test
  void removingEveryCauseIsRefused() {
    Pipeline pipeline =
        central(clayton(2)).scenario("all", onNetRates((year, cause, age, rate) -> 0));
    assertThatThrownBy(() -> pipeline.run(BANDED)).hasMessageContaining("life would never end");
  }

  @Test
  void netRatesAreTabulatedForObservedAndProjectedYears() {
    List<Rows.NetRate> rows =
        central(clayton(2)).run(BANDED).findings().rows(Rows.NetRate.class).toList();
    assertThat(rows).hasSize(28 * 11 * 3);
    Rows.NetRate observed =
        rows.stream()
            .filter(row -> row.year() == 2010 && row.age().first() == 80)
            .findFirst()
            .orElseThrow();
    assertThat(observed.rate()).isGreaterThan(BANDED.get(WOMEN).rate(0, 8, 2010));
    assertThat(observed.survival()).isStrictlyBetween(0.0, Math.exp(-5 * observed.rate()));
  }

  @Test
  void aRangeOfThetaNeedsACopula() {
    Pipeline pipeline = central(Trend.MODEL).analysis(DependenceRange.ofTheta(List.of(1.0)));
    assertThatThrownBy(() -> pipeline.run(BANDED)).hasMessageContaining("not a copula");
  }

  private interface NetChange {
    double rate(int year, int cause, int age, double rate);
  }

  private static Scenario onNetRates(NetChange change) {
    return new Scenario() {
      @Override
      public Stepper start(Frame frame, int paths) {
        int ages = frame.axes().ageCount();
        return (year, rates) ->
            IntStream.range(0, frame.axes().causeCount() * ages)
                .forEach(
                    cell -> {
                      double[] row = rates.row(cell / ages, cell % ages);
                      Arrays.setAll(row, p -> change.rate(year, cell / ages, cell % ages, row[p]));
                    });
      }

      @Override
      public Stage stage() {
        return Stage.NET;
      }
    };
  }
}
