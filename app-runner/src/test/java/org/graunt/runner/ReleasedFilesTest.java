package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens a study, a result folder and a saved fit of every model, as release 0.1.0 wrote them. */
class ReleasedFilesTest {
  private static final Path RELEASED =
      Invocation.root().resolve("app-runner/src/test/resources/org/graunt/runner/released-1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "apc",
        "auto",
        "bootstrap",
        "cbd",
        "coda",
        "copula",
        "k-lee-carter",
        "lee-carter",
        "li-lee",
        "m7",
        "multinomial",
        "plat",
        "reconcile",
        "renshaw-haberman",
        "splice",
        "state-space"
      })
  void aReleasedFitKeepsItsRatesAndAllItsTables(String model, @TempDir Path folder)
      throws IOException {
    Path results = Files.createDirectory(folder.resolve("results"));
    try (FileSystem zip = FileSystems.newFileSystem(RELEASED.resolve("fits.zip"))) {
      for (String file : List.of("fit.json", "manifest.json", "rates.csv")) {
        Files.copy(zip.getPath(model, file), results.resolve(file));
      }
    }
    Path fit = Files.copy(results.resolve("fit.json"), folder.resolve("fit.json"));
    double[] then = rates(results);

    Invocation run =
        Invocation.succeeding(
            "run", RELEASED.resolve("study.yaml"), "--set", "useFit=" + fit, "--out", results);

    assertThat(run.err()).doesNotContain("left out");
    assertThat(rates(results)).containsExactly(then, within(1e-10));
    JsonNode tables = new ObjectMapper().readTree(fit.toFile()).path("tables");
    assertThat(tables).isNotEmpty();
    for (JsonNode table : tables) {
      assertThat(Files.readAllLines(results.resolve(table.path("name").asText() + ".csv")))
          .hasSizeGreaterThan(table.path("rows").size());
    }
  }

  private static double[] rates(Path results) throws IOException {
    return Files.readAllLines(results.resolve("rates.csv")).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[6]))
        .toArray();
  }
}
