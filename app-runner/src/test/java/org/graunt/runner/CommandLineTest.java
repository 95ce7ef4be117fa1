package org.graunt.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.graunt.runner.terminal.Failures;
import org.graunt.runner.terminal.ProgressBar;
import org.graunt.runner.terminal.Terminal;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void theSummaryHasLifeExpectancyNowAndAtTheHorizon(@TempDir Path folder) throws IOException {
    Path data = Invocation.writeTidy(Synthetic.standard().sampled(1), folder.resolve("data.csv"));
    Invocation forecast =
        Invocation.succeeding(
            "forecast",
            data,
            "--out",
            folder.resolve("out"),
            "--model",
            "lee-carter",
            "--horizon",
            4,
            "--paths",
            200,
            "--level",
            0.9,
            "--no-report");

    assertThat(forecast.out())
        .contains("by lee-carter, with 90% intervals")
        .containsPattern("male +at 60 +2019: [\\d.]+ +2023: [\\d.]+ \\(");
  }

  @Test
  void aStudyMayComeFromStandardInput() {
    InputStream keyboard = System.in;
    System.setIn(new ByteArrayInputStream("data: {files: [gone.csv]}".getBytes(UTF_8)));
    try {
      assertThat(Invocation.of("run", "-").err()).startsWith("gone.csv: no such file");
    } finally {
      System.setIn(keyboard);
    }
  }

  @Test
  void theStudyThatForecastWritesRepeatsItsRun() throws IOException {
    Path first = folder.resolve("first");
    Invocation forecast =
        Invocation.succeeding(
            "forecast",
            Invocation.smallData(folder),
            "--out",
            first,
            "--model",
            "{name: lee-carter, estimator: svd}",
            "--sexes",
            "male",
            "--exclude-years",
            "2010,2012",
            "--horizon",
            4,
            "--paths",
            200,
            "--level",
            0.9,
            "--no-report",
            "--set",
            "decompose=true");
    assertThat(forecast.out())
        .contains("male has no life expectancy, because the data stop at age 71")
        .doesNotContain("female");
    assertThat(forecast.err())
        .contains("Warning: The life table is not closed")
        .doesNotContain("\r");
    assertThat(first.resolve("study.yaml"))
        .content()
        .contains("../small data.csv", "estimator: svd", "2010", "seed: 1");
    assertThat(first.resolve("report.html")).doesNotExist();
    String rates = Files.readString(first.resolve("rates.csv"));

    Invocation.succeeding(
        "run",
        first.resolve("study.yaml"),
        "--out",
        first,
        "--set",
        "decompose=false",
        "--set",
        "report=true");
    assertThat(first.resolve("rates.csv")).hasContent(rates);
    assertThat(first.toFile().list())
        .contains("study.yaml", "report.html")
        .doesNotContain("decomposition.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run absent.yaml | absent.yaml: no such file",
        "run | Missing required parameter",
        "forcast x.csv | forecast",
        "forecast x.csv --horizon ten | --horizon, horizon: the value cannot be 'ten'",
        "forecast x.csv --model lee-cartre | Did you mean 'lee-carter'?",
        "forecast x.csv --set horizn=1 | --set: unknown key 'horizn'",
        "forecast x.yaml | Use graunt run",
        "plugins kanisto | Did you mean 'kannisto'?",
        "plugins --plugins absent | absent: there is no such folder",
        "--plugins absent plugins | absent: there is no such folder",
        "help runn | Did you mean 'run'?",
        "new-plugin modle mine | Did you mean 'model'?",
        "new-plugin model ../mine | cannot be the name of a method",
        "new-plugin model apc | the name 'apc' is taken",
        "new-plugin analysis horizon | the name 'horizon' is taken",
        "new-plugin model mine --out src | src: this exists already",
      })
  void badUsageExitsWith2AndNoStackTrace(String line, String message) {
    Invocation invocation = Invocation.of((Object[]) line.split(" "));
    assertThat(invocation.exit()).isEqualTo(2);
    assertThat(invocation.err()).contains(message).doesNotContain("\tat ");
    assertThat(invocation.out()).isEmpty();
  }

  @Test
  void noArgumentsShowTheCommands() {
    assertThat(Invocation.of())
        .matches(invocation -> invocation.exit() == 2 && invocation.err().contains("backtest"));
  }

  @Test
  void helpAndListingsComeFromTheDeclarations() {
    assertThat(Invocation.succeeding("help", "forecast").out())
        .contains("--jump-off=fitted|observed")
        .isEqualTo(Invocation.succeeding("forecast", "--help").out());
    assertThat(Invocation.succeeding("plugins", "closure").out())
        .contains("kannisto")
        .doesNotContain("lee-carter");
    assertThat(Invocation.succeeding("plugins", "Lee-Carter").out())
        .contains("estimator: one of", "(default: poisson)");
    assertThat(Invocation.succeeding("completion").out())
        .contains("--exclude-years", "lee-carter", "complete -F");
  }

  @Test
  void otherFailuresExitWith1AndSayWhatToDo() {
    StringWriter err = new StringWriter();
    Failures failures =
        new Failures(new Terminal(new PrintWriter(err), new PrintWriter(err), false), () -> false);
    assertThat(failures.report(new CompletionException(new OutOfMemoryError()))).isEqualTo(1);
    assertThat(failures.report(new IllegalStateException("a\u001B[2Jb"))).isEqualTo(1);
    assertThat(err.toString())
        .contains("ran out of memory", "GRAUNT_OPTS=-Xmx", "--debug", "a?[2Jb")
        .doesNotContain("\tat ");
  }

  @Test
  void theProgressBarWipesItsLine() {
    StringWriter err = new StringWriter();
    try (ProgressBar bar =
        new ProgressBar(new Terminal(new PrintWriter(err), new PrintWriter(err), true))) {
      bar.update("Simulating", 0.5);
      bar.update("Simulating", 0.501);
    }
    assertThat(err.toString()).matches("\rSimulating \\[#{15}-{15}] 50%\r {47}\r");
  }
}
