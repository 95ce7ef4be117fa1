package org.graunt.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String MARKUP = "</script><script>alert(1)</script>";

  private static String page(Findings findings) throws IOException {
    StringWriter out = new StringWriter();
    Report.write(findings, Map.of("Study", MARKUP), out);
    return out.toString();
  }

  private static Table<Rows.Rate> rates(int years, int causes, String causeName) {
    return Table.lazy(
        "rates",
        Rows.Rate.class,
        () ->
            IntStream.range(0, years * 121 * causes)
                .mapToObj(
                    cell ->
                        new Rows.Rate(
                            "A",
                            Sex.MALE,
                            "baseline",
                            2000 + cell / causes / 121,
                            AgeBand.single(cell / causes % 121),
                            causeName + cell % causes,
                            0.01,
                            0.009,
                            0.011)));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Table<Rows.LifeExpectancy> expectancy =
        Table.of(
            "life-expectancy",
            Rows.LifeExpectancy.class,
            List.of(
                new Rows.LifeExpectancy(
                    MARKUP, Sex.MALE, "baseline", Rows.Basis.PERIOD, 2050, 0, 81.26, 80, 83)));
    assertThat(page(Findings.of(rates(2, 2, MARKUP), expectancy).warn(List.of(MARKUP))))
        .doesNotContain("<script>alert")
        .contains("&lt;script&gt;alert", "\\u003Cscript>alert", "81.3", "80.0 to 83.0");
  }

  @Test
  void thinningKeepsTheYearsOnEitherSideOfTheJumpOff() throws IOException {
    Table<Rows.LifeExpectancy> expectancy =
        Table.of(
            "life-expectancy",
            Rows.LifeExpectancy.class,
            Stream.of(Rows.Basis.values())
                .map(
                    basis ->
                        new Rows.LifeExpectancy(
                            "A", Sex.MALE, "baseline", basis, 2021, 0, 80, 79, 81))
                .toList());
    assertThat(page(Findings.of(rates(240, 19, "c"), expectancy)))
        .contains("\"2019\",\"2020\",\"2021\",\"2023\"");
  }

  @Test
  void aLargeRunIsThinnedAndKeepsItsLastYear() throws IOException {
    String page = page(Findings.of(rates(240, 19, "c")));
    assertThat(page.length()).isLessThan(5_000_000);
    assertThat(page).contains("\"stride\":2", "\"2237\",\"2239\"]");
  }
}
