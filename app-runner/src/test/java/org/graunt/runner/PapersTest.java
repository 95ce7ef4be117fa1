package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of {@code docs/papers.md}, and holds the page's figures to their results. */
class PapersTest {
  @TempDir Path out;
  private String section = "";

  /** Runs the command that the page gives for a thesis, and keeps that section of the page. */
  private void run(String paper, String data) throws IOException {
    SharedData.file("tidy/" + data);
    Matcher command =
        Pattern.compile(
                "(?s)\\./graunt (\\w+) (examples/papers/"
                    + paper
                    + "\\.yaml) --out \\S+\n(.*?)(\n## |\\z)")
            .matcher(Files.readString(Invocation.root().resolve("docs/papers.md")));
    assertThat(command.find()).isTrue();
    section = command.group(3).replace('−', '-');
    Invocation.succeeding(
        command.group(1),
        Invocation.root().resolve(command.group(2)),
        "--out",
        out,
        "--set",
        "report=false");
  }

  /**
   * Returns one column of the only row that starts with the given cells, rounded as the page has
   * it.
   */
  private String figure(String table, String column, int decimals, String... cells)
      throws IOException {
    List<List<String>> rows =
        Files.readAllLines(out.resolve(table + ".csv")).stream()
            .map(line -> Arrays.asList(line.split(",", -1)))
            .toList();
    List<List<String>> found =
        rows.stream()
            .filter(row -> String.join(",", row).startsWith(String.join(",", cells) + ","))
            .toList();
    assertThat(found).as("%s in %s", List.of(cells), table).hasSize(1);
    return new BigDecimal(found.get(0).get(rows.get(0).indexOf(column)))
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString();
  }

  /**
   * Requires a table row that starts with a label and ends with the figures, perhaps with the
   * thesis's between them.
   */
  private void assertRow(String label, String... figures) {
    assertThat(section)
        .containsPattern(
            "(?m)^\\| "
                + Pattern.quote(label)
                + " \\|.* "
                + String.join(" \\|.* ", Arrays.stream(figures).map(Pattern::quote).toList())
                + " \\|$");
  }

  @Test
  void lee() throws IOException {
    run("lee", "nld_who13_1996_2013.csv");

    assertRow(
        "The sum of causes less the direct forecast, in 2060",
        figure("coherence", "gap", 1, "Netherlands,female,2060,0"),
        figure("coherence", "gap", 1, "Netherlands,male,2060,0"));
    for (String year : List.of("2014", "2060")) {
      assertRow(
          "The gain without cancer, in " + year,
          figure("gains", "value", 1, "Netherlands,female,without-cancer,period", year, "0"),
          figure("gains", "value", 1, "Netherlands,male,without-cancer,period", year, "0"));
    }
  }

  @Test
  void valter() throws IOException {
    run("valter", "cze_hcd16_1994_2014.csv");

    assertRow("R² of the regression", figure("fit", "value", 2, "Czechia,total,all,r_squared"));
    assertStress("Change in life expectancy at 40: pandemic", "pandemic");
    assertStress("Explosion", "explosion");
    assertStress("Mortality risk", "mortality");
    assertStress("Mortality risk, up to age 84", "mortality-to-84");
    assertStress("Longevity risk", "longevity");
    assertStress("Longevity risk, up to age 84", "longevity-to-84");
    assertStress("Climate change", "climate");
    assertStress("Drug resistance", "drug-resistance");
  }

  private void assertStress(String label, String scenario) throws IOException {
    assertRow(label, figure("gains", "value", 2, "Czechia,total", scenario, "cohort,2015,40"));
  }

  @Test
  void piveteau() throws IOException {
    run("piveteau", "usa_cod8_single_2000_2020.csv");

    for (String law : List.of("Coale-Kisker", "Gompertz-Makeham", "Kannisto")) {
      String method = law.toLowerCase(Locale.ROOT) + " 51-90,pspline-ilr knotSpacing=2.0";
      assertRow(
          law,
          figure("closure-comparison", "life_expectancy", 2, "USA,female,2017", method),
          figure("closure-errors", "sse", 6, "USA,female", method, "91-95,circulatory"));
    }
  }

  @Test
  void ge() throws IOException {
    run("ge", "usa_cod8_single_2000_2020.csv");

    assertModel("Lee-Carter for each cause", "lee-carter");
    assertModel("The compositional model", "coda");
    assertModel("Lee-Carter for each cause, with judgement", "lee-carter with assumptions");
  }

  private void assertModel(String label, String model) throws IOException {
    assertRow(
        label,
        figure("comparison", "value", 1, model, "USA,male,period_expectancy,2039,20"),
        figure("comparison", "value", 1, model, "USA,male,period_expectancy,2079,20"));
  }

  @Test
  void ulcinaite() throws IOException {
    run("ulcinaite", "usa_cod8_single_2000_2020.csv");

    for (String strength : List.of("0,0", "1,0.333333333333", "4,0.666666666667")) {
      assertRow(
          strength.substring(0, 1),
          figure(
              "dependence", "life_expectancy", 1, "USA,male,baseline", strength, "period,2060,55"),
          figure("dependence", "gain", 1, "USA,male,slow-down", strength, "period,2060,55"));
    }
  }
}
