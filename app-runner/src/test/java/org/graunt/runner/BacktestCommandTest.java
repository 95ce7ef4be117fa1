package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.runner.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** Backtests a study of rates that fall by 3% a year. */
  private int backtest(Path folder, String keys, String... flags) throws IOException {
    List<String> rows = new ArrayList<>(List.of("year,age,deaths,exposure"));
    for (int year = 0; year < 12; year++) {
      for (int age = 0; age < 3; age++) {
        rows.add(
            (2000 + year)
                + ","
                + (70 + age)
                + ","
                + Math.round(2000 * Math.exp(0.1 * age - 0.03 * year))
                + ",100000");
      }
    }
    Files.write(folder.resolve("data.csv"), rows);
    Path study =
        Files.writeString(folder.resolve("study.yaml"), "data: {files: [data.csv]}\n" + keys);
    Stream<String> command =
        Stream.of("backtest", study.toString(), "--out", folder.resolve("out").toString());
    return Main.execute(
        new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
        Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void flagsOverrideTheStudyAndReachTheManifest(@TempDir Path folder) throws IOException {
    String keys =
        "model: lee-carter\nbacktest: {horizon: 3, origins: 4, paths: 100, models: {svd: {name: lee-carter, estimator: svd}}}";
    assertThat(backtest(folder, keys, "--origins", "2")).as("%s", err).isZero();
    List<String> ranking = Files.readAllLines(folder.resolve("out/backtest-ranking.csv"));
    assertThat(ranking.subList(1, 3))
        .extracting(row -> row.split(",", -1)[1])
        .containsExactlyInAnyOrder("lee-carter", "svd");
    assertThat(ranking.get(3)).startsWith("3,no-change,1").endsWith(",2,0");
    assertThat(Files.readString(folder.resolve("out/manifest.json")))
        .containsPattern("\"origins\" ?: ?2");
    assertThat(out.toString()).contains("svd", "no-change");
  }

  @Test
  void anUnknownModelIsRefusedWithTheNearestName(@TempDir Path folder) throws IOException {
    assertThat(backtest(folder, "", "--models", "lee-carter,state-spice")).isEqualTo(2);
    assertThat(err.toString()).contains("--models", "Did you mean 'state-space'");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
