package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.report.Report;
import org.graunt.study.Study;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses reports in a browser as wide as a phone. */
class ReportInBrowserTest {
  private static final String MARKUP = "<script>console.log(1)</script>";
  private static final String STUDY =
      """
      data: {files: [data.csv]}
      model: {name: k-lee-carter, groups: 2}
      closure: {name: kannisto, shares: constant}
      horizon: 8
      paths: 200
      scenarios: {cure: [{name: scale, causes: [cancer], factor: 0}]}
      decompose: true
      portfolio: {file: policies.csv, interest: 0.01}
      backtest: {models: {classic: lee-carter}}
      """;

  private static final int PHONE = 390;
  private static final String DRAWN =
      """
      [...document.querySelectorAll('figure:not([hidden])')]
        .filter(figure => figure.querySelectorAll('.chart:not([hidden]) svg path, td').length > 3)
        .map(figure => figure.id).join(' ')
      """;
  private static final String TRY_OWN_SELECTORS =
      """
      for (const select of document.querySelectorAll('figure select')) {
        for (const { value } of [...select.options].slice(0, 3)) {
          select.value = value;
          select.dispatchEvent(new Event('change'));
          dispatchEvent(new Event('beforeprint'));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void chartsAreDrawnSelectorsWorkAndMarkupStaysText() throws Exception {
    Browser.assumeInstalled();
    writeInputs();
    Study study = Study.parse(STUDY, folder);
    Projection projection = study.run();
    Findings shares =
        Study.parse("{data: {files: [data.csv]}, model: coda, closure: none, paths: 0}", folder)
            .run()
            .findings();

    Path page = folder.resolve("report.html");
    try (Writer out = Files.newBufferedWriter(page)) {
      Report.write(
          projection.findings().and(Findings.of(shares.table("risk-transfer").orElseThrow())),
          Map.of("Data", MARKUP),
          out);
    }
    try (Browser browser = new Browser(folder, PHONE)) {
      browser.open(page.toUri());
      browser.run("dispatchEvent(new Event('beforeprint'))");
      assertThat(browser.run(DRAWN).split(" "))
          .contains(
              "expectancy",
              "drivers",
              "gains",
              "improvements",
              "cohort",
              "scenarios",
              "populations",
              "causes",
              "valuation",
              "scenario-values",
              "cash-flows",
              "capital",
              "rates-by-year",
              "rates-by-age",
              "shares",
              "decomposition",
              "closure",
              "residuals",
              "parameters",
              "correlations",
              "groups",
              "risk-transfer",
              "worst-path",
              "backtest-ranking");
      browser.run(TRY_OWN_SELECTORS);
      checkSelectors(browser, projection);
      checkSaving(browser, projection);
      assertThat(browser.run("document.documentElement.scrollWidth"))
          .isEqualTo(Integer.toString(PHONE));
      assertThat(browser.console()).isEmpty();
    }
  }

  private static void checkSelectors(Browser browser, Projection projection) {
    Map.of("sex", "male", "scenario", "cure", "cause", MARKUP, "age", "70", "year", "2005")
        .forEach((name, value) -> browser.choose("#selectors [name=" + name + "]", value));
    assertThat(browser.text("#rates-by-year h3"))
        .isEqualTo("Rates by year: " + MARKUP + ", age 70");
    assertThat(browser.text("#drivers figcaption")).contains("under cure", ", male");
    assertThat(browser.text("#headlines article:nth-child(2)"))
        .contains(
            String.format(
                Locale.ROOT,
                "%.1f years",
                projection.of(Sex.MALE).lifeExpectancy(2005, 70).value()),
            "at age 70 in 2005");
  }

  private static void checkSaving(Browser browser, Projection projection) throws IOException {
    Outlook male = projection.of(Sex.MALE);
    assertThat(saved(browser, "rates-by-year", "baseline,2027,", 2))
        .isCloseTo(1e5 * male.rate(2027, 70, MARKUP).value(), withinPercentage(0.06));
    browser.choose("#improvements select", "year by year");
    assertThat(saved(browser, "improvements", "2010,70,", 2))
        .isCloseTo(
            100 * (1 - male.rate(2010, 70, MARKUP).value() / male.rate(2009, 70, MARKUP).value()),
            within(0.16));
    browser.press("#causes .saving button:nth-of-type(2)", Browser.Key.ENTER);
    assertThat(browser.downloaded("causes.svg"))
        .content()
        .contains("Every cause at age 70", "&lt;script&gt;")
        .doesNotContain("<script");
    browser.press("#causes .saving button:nth-of-type(3)", Browser.Key.ENTER);
    assertThat(ImageIO.read(browser.downloaded("causes.png").toFile()).getWidth()).isEqualTo(1800);
  }

  /** Saves a figure as CSV, and returns a cell of the row that starts as given. */
  private static double saved(Browser browser, String figure, String start, int column)
      throws IOException {
    browser.press("#" + figure + " .saving button", Browser.Key.ENTER);
    String row =
        Files.readAllLines(browser.downloaded(figure + ".csv")).stream()
            .filter(line -> line.startsWith(start))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(row.split(",")[column]);
  }

  @Test
  void aComparisonIsDrawnWithTheSameCharts() throws Exception {
    Browser.assumeInstalled();
    writeInputs();
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            "{data: {files: [data.csv]}, model: lee-carter, closure: none, horizon: 3, paths: 0, compare: {models: [coda]}}");
    Invocation.succeeding("compare", study, "--out", folder.resolve("out"));
    try (Browser browser = new Browser(folder, PHONE)) {
      browser.open(folder.resolve("out/report.html").toUri());
      browser.run("dispatchEvent(new Event('beforeprint'))");
      assertThat(browser.run(DRAWN).split(" ")).contains("lines-1", "maps-1", "maps-2");
      assertThat(browser.console()).isEmpty();
    }
  }

  private void writeInputs() throws IOException {
    Synthetic country = Synthetic.standard().causes(List.of(MARKUP, "cancer", "other"));
    Invocation.writeTidy(country.volatility(0.02).sampled(1), folder.resolve("data.csv"));
    Files.writeString(
        folder.resolve("policies.csv"),
        "policy,product,population,sex,age,term,amount,count,lapse\na,annuity,Synthetica,female,70,8,1000,1,0\n");
  }
}
