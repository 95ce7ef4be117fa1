package org.graunt.runner.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.graunt.api.plugin.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code .ci/plugins} builds and runs the project of every kind. */
class ProjectTest {
  @TempDir Path folder;

  @Test
  void aProjectNamesItsPluginAndItsGrauntWhateverThePathHolds() throws Exception {
    Path home = folder.resolve("R&D $1 {{name}}");
    new Project(PluginKind.LIFE_TABLE, "half-way", new Installation(home, "9.9"))
        .writeTo(folder.resolve("new"));

    assertThat(folder.toFile().list()).containsExactly("new");
    assertThat(folder.resolve("new/src/main/resources/META-INF/services/" + Plugin.class.getName()))
        .hasContent("org.example.halfwaylifetable.HalfWayLifeTablePlugin");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("new/pom.xml").toFile())
                .getElementsByTagName("graunt.home")
                .item(0)
                .getTextContent())
        .isEqualTo(home.toString());
  }

  @ParameterizedTest
  @CsvSource({"my-model, MyModel.java", "model, ModelModel.java", "native, NativeModel.java"})
  void aClassIsNamedForItsKindAndHidesNoOther(String name, String file) {
    assertThat(new Project(PluginKind.MODEL, name, new Installation(folder, "1")).method())
        .endsWith("/" + file);
  }

  @Test
  void anEmptyFolderIsFilledInPlace() throws IOException {
    new Project(PluginKind.READER, "mine", new Installation(folder, "1")).writeTo(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("src", "pom.xml", ".gitignore");
  }

  @Test
  void aPathStaysOneWordOfACommand() {
    assertThat(Installation.word(Path.of("it's $here"))).isEqualTo("'it'\\''s $here'");
    assertThat(Installation.word(Path.of("-x"))).isEqualTo("./-x");
  }
}
