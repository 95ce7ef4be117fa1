package org.graunt.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.study.Plugins;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.JsonText;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationsTest {
  private static final Catalogue INSTALLED = Catalogue.installed();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(Plugins.installed().schema());
  private static final YAMLMapper YAML = new YAMLMapper();

  @Test
  void theReferencePageIsCurrent() {
    assertThat(Invocation.root().resolve("docs/reference.md"))
        .as("run: ./graunt reference > docs/reference.md")
        .content(UTF_8)
        .isEqualTo(Plugins.installed().reference());
  }

  static List<Path> studies() throws IOException {
    try (Stream<Path> examples = Files.list(Invocation.root().resolve("examples/studies"))) {
      return Stream.concat(
              examples.filter(file -> file.toString().endsWith(".yaml")).sorted(),
              Stream.of(Path.of("src/main/resources/org/graunt/runner/demo/study.yaml")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("studies")
  void theSchemaAcceptsEachExampleAsWrittenAndWithItsDefaults(Path file) throws IOException {
    Plan plan = Plan.of(Documents.read(file), Plan.folderOf(file), INSTALLED);
    assertThat(SCHEMA.validate(YAML.readTree(file.toFile()))).isEmpty();
    assertThat(
            SCHEMA.validate(YAML.readTree(JsonText.of(plan.resolved(Synthetic.banded().exact())))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "horizn: 5",
        "horizon: -1",
        "model: lee-cartre",
        "model: {name: lee-carter, estimator: guess}",
        "model: {name: lee-carter, theta: 1}",
        "scenarios: {a: [{factor: 2}]}",
        "closure: {name: kannisto, fitAges: old}"
      })
  void theSchemaRefusesWhatTheParserRefuses(String key) throws IOException {
    String study = "data: {files: a.csv}\n" + key;
    JsonNode json = YAML.readTree(study);
    assertThat(SCHEMA.validate(json)).isNotEmpty();
    assertThatThrownBy(() -> Plan.of(Documents.parse(study, "s.yaml"), Path.of(""), INSTALLED))
        .isInstanceOf(BadInputException.class);
  }
}
