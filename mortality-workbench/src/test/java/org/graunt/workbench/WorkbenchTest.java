package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.spi.Model;
import org.graunt.core.Progress;
import org.graunt.leecarter.LeeCarter;
import org.graunt.study.Plugins;
import org.graunt.study.Study;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  @TempDir Path folder;
  private final AtomicInteger fits = new AtomicInteger();
  private Workbench workbench;

  private Client start(Path in, Path... files) throws IOException {
    Model counted =
        (data, context) -> {
          fits.incrementAndGet();
          return LeeCarter.poisson().fit(data, context);
        };
    Plugins plugins =
        Plugins.installed()
            .overriding(
                new Extension<>(
                    Model.KIND, "counted", "Counts its fits.", List.of(), options -> counted));
    String data = Files.readString(Client.writeData(folder));
    workbench =
        Workbench.start(
            plugins,
            in,
            List.of(files),
            List.of(new Example("Small", Client.STUDY, () -> Map.of("data.csv", data))),
            0);
    return new Client(workbench.address());
  }

  @AfterEach
  void stop() {
    workbench.close();
  }

  private static JsonNode slide(double factor) {
    return Json.parse(
        "{\"key\": \"scenarios\", \"scenario\": \"s\", \"value\": {\"s\": [{\"name\": \"scale\", \"causes\": [\"cancer\"], \"factor\": "
            + factor
            + "}]}}");
  }

  private static List<String> types(List<JsonNode> events) {
    return events.stream().map(event -> event.path("type").asText()).toList();
  }

  @Test
  void theCentralAnswerComesFirstAndOnlyDataOrModelFitAgain() throws Exception {
    Client client = start(folder);
    String study = Client.STUDY.replace("lee-carter", "counted");
    client.run(study);
    List<JsonNode> events = client.change(slide(0.5)).toList();
    assertThat(types(events))
        .containsSubsequence("study", "data", "progress", "central", "progress", "result");
    client.run(study.replace("horizon: 3", "horizon: 4"));
    assertThat(fits).hasValue(1);
    client.run(study.replace("[data.csv]", "[data.csv], ages: 62+"));
    assertThat(fits).hasValue(2);
  }

  @Test
  void aNewerRequestCancelsTheRunBefore() throws Exception {
    Client client = start(folder);
    Iterator<JsonNode> slow =
        client
            .change(
                Json.object()
                    .put("text", Client.STUDY.replace("3\npaths: 100", "200\npaths: 20000")))
            .iterator();
    JsonNode event = slow.next();
    while (!event.path("type").asText().equals("central")) {
      event = slow.next();
    }
    assertThat(client.run(Client.STUDY).path("type").asText()).isEqualTo("result");
    assertThat(slow).toIterable().allMatch(rest -> rest.path("type").asText().equals("progress"));
  }

  @Test
  void aProblemNamesItsKeyAndWithholdsEarlierResults() throws Exception {
    Client client = start(folder);
    client.run(Client.STUDY);
    assertThat(client.get("report.html").statusCode()).isEqualTo(200);
    JsonNode problem =
        client.run(Client.STUDY.replace("lee-carter", "{name: lee-carter, rank: x}"));
    assertThat(problem.path("key").asText()).isEqualTo("model.rank");
    assertThat(client.get("report.html").statusCode()).isEqualTo(409);
    assertThat(client.post("pin", "{}").statusCode()).isEqualTo(409);
    for (String key : List.of("ages", "years", "populations")) {
      assertThat(
              client
                  .run(Client.STUDY.replace("[data.csv]", "[data.csv], " + key + ": 5"))
                  .path("key")
                  .asText())
          .isEqualTo("data." + key);
    }
    assertThat(client.run("data: [").path("message").asText()).contains("not valid YAML");
  }

  @Test
  void theTablesOfAnExampleAreThoseOfItsSavedStudy() throws Exception {
    Client client = start(folder);
    assertThat(types(client.change(Json.object().put("example", "Small")).toList()))
        .endsWith("result");
    assertThat(types(client.change(slide(0.5)).toList())).endsWith("result");
    client.post("save", Json.object().put("name", "mine.yaml"));
    Map<String, String> archive = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(client.get("results.zip").body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        archive.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    ByteArrayOutputStream rates = new ByteArrayOutputStream();
    Study.read(folder.resolve("mine.yaml"))
        .run(Progress.SILENT)
        .files()
        .get("rates.csv")
        .writeTo(rates);
    assertThat(archive).containsKeys("report.html", "gains.csv");
    assertThat(archive.get("rates.csv")).isEqualTo(rates.toString(UTF_8));
    assertThat(folder.resolve("mine.yaml"))
        .hasContent(archive.get("study.yaml"))
        .content()
        .contains("uploads/data.csv");
  }

  @Test
  void savingAsksBeforeItReplacesAFileThatChangedElsewhere() throws Exception {
    Path file = Files.writeString(folder.resolve("study.yaml"), Client.STUDY);
    Client client = start(folder, file);
    client.run(Client.STUDY + "seed: 2\n");
    assertThat(client.post("save", Json.object().put("name", "study.yaml")).statusCode())
        .isEqualTo(200);
    Files.writeString(file, "# changed in an editor");
    assertThat(client.post("save", Json.object().put("name", "study.yaml")).statusCode())
        .isEqualTo(409);
    assertThat(file).hasContent("# changed in an editor");
    client.post("save", Json.object().put("name", "study.yaml").put("replace", true));
    assertThat(file).hasContent(Client.STUDY + "seed: 2\n");
  }

  @Test
  void dataFromOutsideAreCopiedInAndAStudyOutsideBringsItsOwnFolder() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Client client = start(inner, folder.resolve("data.csv"));
    assertThat(client.change(Json.object()).toList().get(0).path("text").asText())
        .contains("uploads/data.csv");
    assertThat(inner.resolve("uploads/data.csv"))
        .hasSameBinaryContentAs(folder.resolve("data.csv"));
    workbench.close();
    start(inner, Files.writeString(folder.resolve("study.yaml"), Client.STUDY));
    assertThat(workbench.folder()).isEqualTo(folder.toRealPath());
    assertThatThrownBy(() -> start(inner, folder.resolve("absent.csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no such file");
  }
}
