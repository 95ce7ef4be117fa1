package org.graunt.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.core.Projection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFitTest {
  @TempDir Path folder;

  private Study usingVersion1(UnaryOperator<String> damage) throws IOException {
    try (InputStream golden = SavedFitTest.class.getResourceAsStream("fit-version-1.json")) {
      Files.writeString(
          folder.resolve("fit.json"), damage.apply(new String(golden.readAllBytes(), UTF_8)));
    }
    return Toy.study(folder, "useFit: fit.json");
  }

  @Test
  void aVersion1FileStillProjects() throws IOException {
    Projection projection = usingVersion1(text -> text).run();
    assertThat(projection.of(Sex.MALE).rates(2005).totals())
        .containsExactly(
            new double[] {Math.exp(-4 - 0.2 + 0.3), Math.exp(-3 - 0.2)}, within(1e-12));
    assertThat(projection.findings().warnings()).contains("It is a toy.");
    assertThat(projection.findings().rows(Toy.Note.class))
        .containsExactly(new Toy.Note("Toy", Optional.empty(), Double.NEGATIVE_INFINITY));
  }

  @Test
  void sharedIndicesAndForecastersStayOneObject() throws IOException {
    Study saving = Toy.study(folder, "model: toy\nsaveFit: true");
    saving.write(saving.run(), folder.resolve("out"));
    List<StratumFit> strata =
        Toy.study(folder, "useFit: out/fit.json").run().fit().orElseThrow().strata();
    List<Index> women = strata.get(0).decoder().indices();
    List<Index> men = strata.get(1).decoder().indices();
    assertThat(women.get(0)).isSameAs(men.get(0));
    assertThat(women.get(0).values()).containsExactly(0.3, Double.NaN, 0.1, 0);
    assertThat(women.get(1)).isNotSameAs(men.get(1)).matches(Index::isBound);
    assertThat(women.get(1).forecaster().orElseThrow())
        .isSameAs(men.get(1).forecaster().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"formatVersion\": 1 | \"formatVersion\": 3 | Use a newer Graunt",
        "graunt-fit | other | not a saved fit",
        "\"fit\": { | \"fit\": | cut short",
        "toy-still | absent | no installed plugin declares the stored type 'absent'",
        "\"log-linear\" | \"toy-still\" | where a Decoder belongs",
        "\"@shared\": 0 | \"@shared\": 99 | where a shared Axes belongs",
        "\"level\": -4.0 | \"level\": \"low\" | where a number belongs",
        "\"loadings\" | \"weights\" | 'loadings' is missing",
        "\"indices\": [0, 1] | \"indices\": [0, 7] | cannot be read: its parts do not agree",
        "\"sha256\": \" | \"sha256\": \"0 | other deaths or exposures",
      })
  void aDamagedFileIsRefusedByName(String from, String to, String message) {
    assertThatThrownBy(() -> usingVersion1(text -> text.replace(from, to)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("fit.json", message);
  }

  @ParameterizedTest
  @CsvSource({
    "data.years, 2001-2003, 'years 2000-2003, and the study has 2001-2003'",
    "data.sexes, male, 'the study has Toy, male'",
    "model, unstored, the saved fit is of {name: toy}",
    "horizon, 0, no fit to save or use"
  })
  void aStudyThatDoesNotMatchTheFitIsRefused(String key, String value, String message) {
    assertThatThrownBy(() -> usingVersion1(text -> text).set(key, value).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableWhoseRowsAreInNoPluginIsLeftOutAloud() throws IOException {
    Findings findings =
        usingVersion1(
                text -> text.replace("org.graunt.study.Toy$Note", "jdk.net.UnixDomainPrincipal"))
            .run()
            .findings();
    assertThat(findings.table("notes")).isEmpty();
    assertThat(findings.warnings())
        .anyMatch(warning -> warning.contains("table notes is left out: no installed plugin"));
  }

  @Test
  void aChangedNumberBreaksTheChecksumAndNewSpacingDoesNot() throws IOException {
    Study saving = Toy.study(folder, "model: toy\nsaveFit: true");
    saving.write(saving.run(), folder.resolve("out"));
    String saved = Files.readString(folder.resolve("out/fit.json"));
    Path copy = Files.writeString(folder.resolve("fit.json"), saved.replace("-4.0", " -4\n"));
    assertThat(Toy.study(folder, "useFit: fit.json").run().fit()).isPresent();
    for (String damaged :
        List.of(saved.replace("-4.0", "-4.1"), saved.replace("checksum", "note"))) {
      Files.writeString(copy, damaged);
      assertThatThrownBy(() -> Toy.study(folder, "useFit: fit.json").run())
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("fit.json", "checksum");
    }
  }

  @Test
  void aFitThatCannotBeSavedWritesNothing() throws IOException {
    Study study = Toy.study(folder, "model: unstored\nsaveFit: true");
    assertThatThrownBy(() -> study.write(study.run(), folder.resolve("out")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("@Stored");
    assertThat(folder.toFile().list()).containsExactly("toy.csv");
  }
}
