package org.graunt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.simulation.Settings;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class ManyCausesTest {
  private static Experience withCauses(int count) {
    return Synthetic.standard()
        .ages(AgeBand.singles(60, 61))
        .years(2016, 2019)
        .causes(IntStream.range(0, count).mapToObj(cause -> "c" + cause).toList())
        .exact();
  }

  @Test
  void moreCausesThanTheHeapCanHoldAreRefused() {
    Settings settings = Pipeline.of(MeanTrend.MODEL).settings();
    assertThatCode(() -> Footprint.check(withCauses(200), settings, 256L << 20))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> Footprint.check(withCauses(5000), settings, 256L << 20))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("5000 causes", "data.causes");
  }

  @Test
  void onlyTheStrongestCorrelationsAreListed() {
    List<Rows.Correlation> rows =
        IntStream.range(0, 6001)
            .mapToObj(
                i -> new Rows.Correlation("A", i == 0 ? "few" : "many", "x", "y" + i, -i / 6000.0))
            .toList();
    Findings kept = StrongestPairs.of(Findings.of(Rows.Correlation.table(rows)));
    assertThat(kept.rows(Rows.Correlation.class))
        .hasSize(5001)
        .contains(rows.get(0), rows.get(1001))
        .doesNotContain(rows.get(1000));
    assertThat(kept.warnings()).hasSize(1);
  }
}
