package org.graunt.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.graunt.api.AgeBand;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.leecarter.LeeCarter;
import org.graunt.runner.Browser.Key;
import org.graunt.runner.terminal.Terminal;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a study in the workbench by keyboard, and runs what it saves from the command line. */
class WorkbenchInBrowserTest {
  private static final String MARKUP = "<img src=x onerror=console.log(1)>";
  private static final String HELP = "The share of deaths that went <b>unrecorded</b>.";

  /** A third party's model, whose option changes every number. */
  public static final class Undercount implements Plugin {
    private static final Option<Double> MISSED =
        Option.decimal("missed", HELP, 0, 0.5).byDefault(0.0);

    @Override
    public List<Extension<?>> extensions() {
      return List.of(
          new Extension<>(
              Model.KIND,
              "undercount",
              "Adds the deaths that were missed.",
              List.of(MISSED),
              options -> model(options.get(MISSED))));
    }

    private static Model model(double missed) {
      return (experience, context) ->
          LeeCarter.poisson()
              .fit(
                  experience.map(
                      data ->
                          data.withDeaths(
                              data.axes().causes(),
                              (cause, age, year) -> data.deaths(cause, age, year) / (1 - missed))),
                  context);
    }
  }

  @TempDir Path folder;

  @Test
  void aStudyBuiltInThePageGivesTheSameNumbersFromTheCommandLine() throws Exception {
    Browser.assumeInstalled();
    Path study =
        Files.createFile(Files.createDirectory(folder.resolve("work")).resolve("study.yaml"));
    String plugins = "--plugins=" + pluginJar();
    StringWriter said = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(said), new PrintWriter(said), false);
    Thread command =
        new Thread(() -> Main.execute(terminal, "workbench", study.toString(), plugins));
    command.start();
    try (Browser browser = new Browser(folder, 1280)) {
      Browser.await(() -> said.toString().contains("Ctrl+C"), said::toString);
      URI page = URI.create(said.toString().split(" ")[1]);
      browser.open(page);
      uploadAndGroup(browser);
      pickThePluginsModel(browser);
      addABook(browser);
      pinAndSlide(browser);

      String yaml = browser.value("#yaml");
      browser.open(page);
      finished(browser);
      assertThat(browser.value("#yaml")).as("after a reload").isEqualTo(yaml);
      assertThat(browser.value("#sliders [name=joined]")).isEqualTo("-15");
      assertThat(browser.text("#pins table")).contains("now, what-if", "1. undercount");

      browser.press("#save", Key.ENTER);
      browser.until("document.getElementById('saved').textContent === 'Saved'");
      Invocation.succeeding("run", study, plugins, "--out", folder.resolve("out"));
      compare(browser, folder.resolve("out"));
      assertThat(browser.console()).isEmpty();
    } finally {
      command.interrupt();
      command.join();
    }
  }

  private Path pluginJar() throws IOException {
    Path jar = folder.resolve("undercount.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
      out.write(Undercount.class.getName().getBytes(UTF_8));
    }
    return jar;
  }

  private static void finished(Browser browser) {
    browser.until("document.body.dataset.results === 'final'");
  }

  private void uploadAndGroup(Browser browser) throws IOException {
    assertThat(browser.text("#examples button")).isEqualTo("Open the demo");
    Synthetic country =
        Synthetic.standard()
            .ages(AgeBand.singles(60, 89))
            .years(2008, 2019)
            .causes(List.of("heart", "stroke", MARKUP, "rest"));
    browser.upload(
        "#upload",
        Invocation.writeTidy(country.volatility(0.01).sampled(1), folder.resolve("my data.csv")));
    finished(browser);
    assertThat(browser.text("#reading")).contains("my data.csv", MARKUP);
    browser.type("[data-key='data.years'] input", "2009-2019");
    browser.press("#section-causes summary", Key.ENTER);
    browser.type("#grouping [name=heart]", "joined");
    browser.type("#grouping [name=stroke]", "joined");
    browser.type("#grouping [name^='<img']", MARKUP);
    finished(browser);
    assertThat(
            browser.run(
                "[...document.querySelectorAll('.slider span')].map(span => span.textContent).join('|')"))
        .isEqualTo("joined|" + MARKUP + "|other");
  }

  private static void pickThePluginsModel(Browser browser) {
    browser.press("#section-model summary", Key.ENTER);
    browser.choose("[data-key=model] select", "undercount");
    assertThat(browser.text("[data-key='model.missed'] .help")).isEqualTo(HELP);
    browser.type("[data-key='model.missed'] input", "0.9");
    assertThat(browser.text("[data-key='model.missed'] + .error")).contains("from 0 to 0.5");
    browser.type("[data-key='model.missed'] input", "0.1");
    finished(browser);
  }

  private void addABook(Browser browser) throws IOException {
    browser.type(
        "#yaml",
        browser.value("#yaml") + "# A comment\nhorizon: 12\nportfolio: {interest: 0.02}\n");
    assertThat(browser.text("[data-key='portfolio.file'] + .error")).contains("is missing");
    assertThat(browser.value("[data-key=horizon] input")).isEqualTo("12");
    browser.upload(
        "[data-key='portfolio.file'] [type=file]",
        Files.writeString(
            folder.resolve("book.csv"),
            "policy,product,sex,age,term,amount\na,annuity,female,70,10,1000\n"));
    finished(browser);
  }

  private static void pinAndSlide(Browser browser) {
    browser.press("#pins button", Key.ENTER);
    assertThat(browser.text("#pins table")).contains("+0.00");
    for (int step = 0; step < 3; step++) {
      browser.press("#sliders [name=joined]", Key.LEFT);
    }
    finished(browser);
    assertThat(browser.value("#yaml"))
        .contains(
            "factor: 0.85",
            "missed: 0.1",
            "joined: [heart, stroke]",
            "years: 2009-2019",
            "# A comment");
    assertThat(browser.text("#pins table")).doesNotContain("+0.00");
  }

  private static void compare(Browser browser, Path results) throws IOException {
    assertThat(browser.text("#headlines article"))
        .contains(
            String.format(
                Locale.ROOT,
                "%.1f years",
                cell(results, "life-expectancy", "Synthetica,female,what-if,period,2031,65,", 6)));
    assertThat(browser.text("#headlines article:last-child strong"))
        .isEqualTo(
            String.format(Locale.ROOT, "%,.0f", cell(results, "totals", "what-if,all,all,", 6)));
    browser.press("#get-tables", Key.ENTER);
    try (FileSystem zip = FileSystems.newFileSystem(browser.downloaded("results.zip"))) {
      for (String table :
          List.of("rates.csv", "life-expectancy.csv", "gains.csv", "totals.csv", "capital.csv")) {
        assertThat(zip.getPath(table)).hasSameBinaryContentAs(results.resolve(table));
      }
    }
  }

  private static double cell(Path results, String table, String start, int column)
      throws IOException {
    String row =
        Files.readAllLines(results.resolve(table + ".csv")).stream()
            .filter(line -> line.startsWith(start))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(row.split(",")[column]);
  }
}
