package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Projection;
import org.graunt.study.Study;
import org.graunt.study.internal.plugin.Catalogue;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFitsTest {
  /** Options for the models that require some. */
  private static final Map<String, String> SPELT =
      Map.of(
          "copula",
          "{name: copula, family: clayton, theta: 1}",
          "apci",
          "{name: apci, longTermRate: 0.015}",
          "splice",
          "{name: splice, ages: 62-69}",
          "bootstrap",
          "{name: bootstrap, samples: 2}");

  static List<String> models() {
    return Catalogue.installed().names(Model.KIND);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSavedFitGivesTheSameTablesAsTheFitItself(String model, @TempDir Path folder)
      throws IOException {
    Invocation.smallData(folder);
    Study study =
        Study.parse(
            "{data: {files: small data.csv}, horizon: 2, paths: 256, closure: none}", folder);
    Study saving = study.set("model", SPELT.getOrDefault(model, model)).set("saveFit", "true");
    Projection fitted = saving.run();
    saving.write(fitted, folder.resolve("out"));

    assertThat(Files.readString(folder.resolve("out/fit.json")))
        .doesNotContainPattern("org\\.graunt\\.(?!api\\.)");
    Findings restored = study.set("useFit", "out/fit.json").run().findings();
    assertThat(restored.warnings()).isEqualTo(fitted.findings().warnings());
    for (Table<?> table : fitted.findings().tables()) {
      assertThat(restored.table(table.name()).orElseThrow().cells().toList())
          .as(table.name())
          .isEqualTo(table.cells().toList());
    }
  }
}
