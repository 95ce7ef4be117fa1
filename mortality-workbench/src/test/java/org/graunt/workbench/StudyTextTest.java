package org.graunt.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graunt.study.Plugins;
import org.graunt.study.StudyRunner;
import org.junit.jupiter.api.Test;

class StudyTextTest {
  private static final String TEXT =
      "# Mine\ndata:\n  files: [a.csv]\n\n  ages: 60+\n\n# Short\nHorizon: 5  # years\n";

  private static String with(String text, String key, String value) {
    return StudyText.with(
        text, key, value, yaml -> StudyRunner.of(Plugins.none()).parse(yaml, Path.of("")));
  }

  @Test
  void otherKeysKeepTheirComments() {
    assertThat(with(TEXT, "data", "{\"files\": [\"b: c.csv\"]}"))
        .isEqualTo("# Mine\ndata:\n  files: ['b: c.csv']\n\n# Short\nHorizon: 5  # years\n");
    assertThat(with(TEXT, "paths", "\"10\"")).isEqualTo(TEXT + "paths: 10\n");
  }

  @Test
  void anEmptyValueRemovesTheKeyInAnyLetterCase() {
    assertThat(with(TEXT, "horizon", "")).isEqualTo(TEXT.replace("Horizon: 5  # years\n", ""));
    assertThat(with(TEXT, "paths", "")).isEqualTo(TEXT);
    assertThat(with("paths: 1\n", "paths", "")).isEmpty();
  }

  @Test
  void aStudyWhoseLinesCannotBeSwappedIsWrittenAnew() {
    assertThat(with("{horizon: 5, paths: 1}", "paths", "2")).isEqualTo("horizon: 5\npaths: 2\n");
    assertThat(with("horizon: &n 5\npaths: *n\n", "horizon", "6"))
        .isEqualTo("horizon: 6\npaths: 5\n");
  }
}
