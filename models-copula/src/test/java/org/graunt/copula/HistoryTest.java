package org.graunt.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.table.Rows;
import org.graunt.core.Pipeline;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HistoryTest {
  private static final double THETA = 2;

  /**
   * Under Clayton's copula, a cause's S^−θ grows in each band by its share of the growth of that of
   * all causes.
   */
  @ParameterizedTest
  @EnumSource(Copula.History.class)
  void aNetRateOfTheFirstYearFollowsFromWhatItsCohortLivedThrough(Copula.History history) {
    Experience men = Synthetic.standard().ages(AgeBand.singles(80, 85)).exact().sexes(Sex.MALE);
    Rates crude = men.strata().get(0).rates(2000);
    double all = 1;
    double own = 1;
    double expected = Double.NaN;
    for (int age = history == Copula.History.NONE ? 5 : 0; age <= 5; age++) {
      double growth = all * Math.expm1(THETA * crude.total(age));
      double part = growth * crude.rate(0, age) / crude.total(age);
      expected = Math.log1p(part / own) / THETA;
      all += growth;
      own += part;
    }

    double net =
        Pipeline.of(Copula.of(Dependence.of(Family.CLAYTON, THETA), Trend.MODEL).history(history))
            .horizon(1)
            .paths(0)
            .run(men)
            .findings()
            .rows(Rows.NetRate.class)
            .filter(
                row -> row.year() == 2000 && row.age().first() == 85 && row.cause().equals("heart"))
            .findFirst()
            .orElseThrow()
            .rate();

    assertThat(net).isCloseTo(expected, withinPercentage(1e-7));
  }
}
