package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.core.Projection;
import org.graunt.report.Report;
import org.graunt.study.Study;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a report in headless Chromium. {@code -Dgraunt.browser} names the browser, and makes it
 * required.
 */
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

  @TempDir Path folder;

  @Test
  void chartsAreDrawnSelectorsWorkAndMarkupStaysText() throws Exception {
    String browser = System.getProperty("graunt.browser", onPath("chromium"));
    assumeTrue(!browser.isEmpty(), "Chromium is not installed");
    writeInputs();
    Study study = Study.parse(STUDY, folder);
    Projection projection = study.run();
    Findings shares =
        Study.parse("{data: {files: [data.csv]}, model: coda, closure: none, paths: 0}", folder)
            .run()
            .findings();

    List<String> console =
        open(
            browser,
            projection.findings().and(Findings.of(shares.table("risk-transfer").orElseThrow())));

    assertThat(console)
        .as("the console holds nothing but what the test itself wrote")
        .allMatch(line -> line.startsWith("SEEN "));
    assertThat(seen(console, "figures").split(" "))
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
    assertThat(seen(console, "title")).isEqualTo("Rates by year: " + MARKUP + ", age 70");
    assertThat(seen(console, "note")).contains("under cure", ", male");
    assertThat(Double.parseDouble(seen(console, "last rate")))
        .isCloseTo(
            1e5 * projection.of(Sex.MALE).rate(2027, 70, MARKUP).value(), withinPercentage(0.06));
    assertThat(seen(console, "card"))
        .contains(
            String.format(
                Locale.ROOT,
                "%.1f years",
                projection.of(Sex.MALE).lifeExpectancy(2005, 70).value()),
            "at age 70 in 2005");
    assertThat(seen(console, "overflows")).isEqualTo("false");
  }

  private static String onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(directory -> Path.of(directory, program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElse("");
  }

  private void writeInputs() throws IOException {
    Synthetic country = Synthetic.standard().causes(List.of(MARKUP, "cancer", "other"));
    Invocation.writeTidy(country.volatility(0.02).sampled(1), folder.resolve("data.csv"));
    Files.writeString(
        folder.resolve("policies.csv"),
        "policy,product,population,sex,age,term,amount,count,lapse\na,annuity,Synthetica,female,70,8,1000,1,0\n");
  }

  /**
   * Loads the report in a narrow window with a script that drives it, and returns the console's
   * messages.
   */
  private List<String> open(String browser, Findings findings)
      throws IOException, InterruptedException {
    StringWriter page = new StringWriter();
    Report.write(findings, Map.of("Data", MARKUP), page);
    try (InputStream driver = getClass().getResourceAsStream("drive-report.js")) {
      page.append("<script>")
          .append(new String(driver.readAllBytes(), StandardCharsets.UTF_8))
          .append("</script>");
    }
    Path file = Files.writeString(folder.resolve("report.html"), page.toString());
    List<String> command =
        new ArrayList<>(
            List.of(
                browser,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--window-size=500,900",
                "--dump-dom",
                "--user-data-dir=" + folder.resolve("profile"),
                file.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path log = folder.resolve("browser.log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the browser ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Pattern.compile("CONSOLE[^]]*] \"(.*)\", source:")
        .matcher(Files.readString(log))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static String seen(List<String> console, String what) {
    String prefix = "SEEN " + what + ": ";
    return console.stream()
        .filter(line -> line.startsWith(prefix))
        .findFirst()
        .orElseThrow()
        .substring(prefix.length());
  }
}
