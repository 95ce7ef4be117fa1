package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.Overrides;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.plugin.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the studies in the manual. Its links and other snippets are for {@code .ci/manual}. */
class ManualTest {
  private static final String POLICIES = "policy,product,sex,age,amount\na,annuity,male,70,1\n";
  private static final String BASE_TABLE =
      """
      <XTbML><ContentClassification><TableName>%s</TableName></ContentClassification><Table>
      <MetaData><AxisDef id="Age"><ScaleType tc="3">Age</ScaleType><AxisName>Age</AxisName></AxisDef></MetaData>
      <Values><Axis><Y t="70">0.02</Y></Axis></Values></Table></XTbML>
      """;

  private record Block(Path page, String text) {}

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Invocation.root().resolve("docs"))) {
      return Stream.concat(
              Stream.of(Invocation.root().resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  private static List<Block> find(String regex) throws IOException {
    List<Block> found = new ArrayList<>();
    for (Path page : pages()) {
      Pattern.compile(regex)
          .matcher(Files.readString(page))
          .results()
          .forEach(match -> found.add(new Block(page, match.group(1))));
    }
    assertThat(found).isNotEmpty();
    return found;
  }

  @Test
  void everyYamlSnippetIsPartOfAValidStudy(@TempDir Path folder) throws IOException {
    Catalogue catalogue = Catalogue.installed();
    for (Block block : find("(?s)```yaml\n(.*?)```")) {
      for (String name :
          Pattern.compile("[\\w/-]+\\.(csv|txt|zip|xml)|\\bpop\\b|country_codes")
              .matcher(block.text)
              .results()
              .map(MatchResult::group)
              .toList()) {
        writeStandIn(folder.resolve(name));
      }
      Node study = Documents.parse(block.text, block.page.getFileName().toString());
      Node complete =
          Overrides.set(study, "data.files", Node.of(List.of(Invocation.smallData(folder))));
      assertThat(Plan.of(complete, folder, catalogue).modelName()).isNotEmpty();
    }
  }

  /** Base tables and scales are read with the study. Other files need only exist. */
  private static void writeStandIn(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    String sex = file.toString().endsWith("1.xml") ? "Male" : "Female";
    String name = file.getFileName().toString();
    String csv = name.matches(".*(table|scale).*") ? "age,rate\n61,0.01\n62,0.02\n" : POLICIES;
    Files.writeString(file, name.endsWith(".xml") ? BASE_TABLE.formatted(sex) : csv);
  }
}
