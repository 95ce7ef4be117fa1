package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.plugin.Options;
import org.graunt.io.internal.DataKeys;
import org.graunt.io.internal.inspect.Inspection;
import org.junit.jupiter.api.Test;

class InspectionTest extends Samples {
  private List<String> inspect(String text) {
    return Inspection.of(
        DataKeys.ledger(
            Options.NONE.with(DataKeys.FILES, List.of(file("t.csv", text))), List.of()));
  }

  @Test
  void aRecodingAPandemicAndAGapAreToldApart() {
    StringBuilder text = new StringBuilder("year,age,exposure,heart,mental\n");
    IntStream.rangeClosed(2000, 2020)
        .filter(year -> year != 2004)
        .forEach(
            year -> {
              int moved = year >= 2010 ? 2000 : 0;
              double shock = year == 2020 ? 1.2 : 1;
              text.append(
                  year
                      + ",60+,1000000,"
                      + shock * (20_000 - moved)
                      + ","
                      + shock * (3000 + moved)
                      + "\n");
            });
    List<String> report = inspect(text.toString());
    assertThat(report).anyMatch(line -> line.contains("no data for 2004"));
    assertThat(report.stream().filter(line -> line.contains("Jump")))
        .satisfiesExactly(
            line -> assertThat(line).contains("2010", "change of coding", "mental +67%"),
            line -> assertThat(line).contains("2020", "+20%", "pandemic"));
  }

  @Test
  void aFileOfExposuresIsDescribedThoughItIsNotEnough() {
    assertThat(String.join("\n", inspect("year,age,exposure\n2001,60,10\n")))
        .contains("holds        exposures", "Not enough for a forecast");
  }

  @Test
  void eachColumnsRoleTheTotalsAndWhatWasIgnoredAreShown() {
    assertThat(
            String.join(
                "\n", inspect("year,age,cause,Dx,note\n2001,60,Total,10,x\n2001,60,heart,4,y\n")))
        .contains(
            "deaths       'Dx': its name",
            "ignored      'note'",
            "total        the rows of 'Total'");
  }
}
