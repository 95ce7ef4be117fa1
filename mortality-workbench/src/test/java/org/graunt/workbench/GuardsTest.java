package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.study.Plugins;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  @TempDir Path outside;
  private Path folder;
  private Workbench workbench;
  private Client client;
  private String page;
  private String host;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(outside.resolve("work"));
    Client.writeData(folder);
    Client.writeData(outside);
    workbench = Workbench.start(Plugins.installed(), folder, List.of(), List.of(), 0);
    client = new Client(workbench.address());
    page = workbench.address().getPath();
    host = "Host: " + workbench.address().getAuthority();
  }

  @AfterEach
  void stop() {
    workbench.close();
  }

  @Test
  void everyRequestNeedsTheToken() throws IOException {
    assertThat(workbench.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(client.status("GET", page, host)).isEqualTo(200);
    for (String path :
        List.of(
            "/", "/setup", "/" + "0".repeat(32) + "/", page.substring(0, 20), "/report/data.js")) {
      assertThat(client.status("GET", path, host)).as(path).isEqualTo(403);
    }
  }

  @Test
  void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
    int port = workbench.address().getPort();
    assertThat(client.status("GET", page, "Host: localhost:" + port)).isEqualTo(200);
    assertThat(client.status("GET", page, "Host: other.test:" + port)).isEqualTo(403);
    assertThat(client.status("GET", page, "Accept: text/html")).isEqualTo(403);
    assertThat(client.status("POST", page + "unpin", host, "Origin: http://127.0.0.1:" + port))
        .isEqualTo(200);
    for (String origin : List.of("http://other.test", "null", "http://127.0.0.1:" + (port + 1))) {
      assertThat(client.status("POST", page + "unpin", host, "Origin: " + origin))
          .as(origin)
          .isEqualTo(403);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data.csv",
        "../data.csv",
        "workbench/Gate.class",
        "workbench/../report/data.js",
        "report/../workbench/main.js",
        "report/%2e%2e/workbench/main.js"
      })
  void onlyThePagesOwnFilesAreServed(String path) throws IOException {
    assertThat(client.status("GET", page + path, host)).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data: {files: [../data.csv]} | data.files.1",
        "data: {files: [../absent.csv]} | data.files.1",
        "data: {files: ['OUTSIDE/data.csv']} | data.files.1",
        "data: {files: [link/data.csv]} | data.files.1",
        "data: {files: [link/work/../data.csv]} | data.files.1",
        "data: {files: [data.csv], causeMap: ../data.csv} | data.causeMap",
        "{data: {files: [data.csv]}, useFit: ../data.csv} | useFit",
        "{data: {files: [data.csv]}, portfolio: {file: ../data.csv}} | portfolio.file",
        "bases: {own: {tables: [../data.csv]}} | bases.own.tables.1"
      })
  void aStudyReadsNothingOutsideTheFolder(String study, String key) throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), outside);
    List<JsonNode> events =
        client
            .change(Json.object().put("text", study.replace("OUTSIDE", outside.toString())))
            .toList();
    JsonNode last = events.get(events.size() - 1);
    assertThat(last.path("message").asText()).contains("lies outside");
    assertThat(last.path("key").asText()).isEqualTo(key);
    if (key.startsWith("data")) {
      assertThat(events.toString()).doesNotContain("Synthetica");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"..%2Fa.yaml", "%2Fa.yaml", "..%5Ca.yaml", ".a.yaml", "a%00.yaml", ""})
  void nothingIsWrittenUnderANameWithAFolder(String name) throws Exception {
    assertThat(client.post("upload?" + name, "text").statusCode()).isEqualTo(400);
    assertThat(
            client
                .post("save", Json.object().put("name", URLDecoder.decode(name, UTF_8)))
                .statusCode())
        .isEqualTo(400);
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("work", "data.csv");
    assertThat(folder.toFile().list()).containsExactly("data.csv");
  }

  @Test
  void nothingIsWrittenThroughALink() throws Exception {
    Files.createSymbolicLink(folder.resolve("uploads"), outside);
    Files.createSymbolicLink(folder.resolve("study.yaml"), outside.resolve("new.yaml"));
    assertThat(client.post("upload?a.csv", "text").statusCode()).isEqualTo(403);
    assertThat(
            client
                .post("save", Json.object().put("name", "study.yaml").put("replace", true))
                .statusCode())
        .isEqualTo(403);
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("work", "data.csv");
  }

  @Test
  void anUploadOverTheLimitIsRefusedAndLeavesNothing() throws IOException {
    assertThat(
            client.status(
                "POST",
                page + "upload?a.csv",
                host,
                "Content-Length: " + (Folder.MOST_UPLOAD_BYTES + 1)))
        .isEqualTo(413);
    assertThatThrownBy(
            () ->
                new Folder(folder, folder)
                    .upload("a.csv", new ByteArrayInputStream(new byte[(1 << 20) + 1]), 1 << 20))
        .as("an upload that does not state its length")
        .hasMessageContaining("at most 1 MB");
    assertThat(folder.resolve("uploads")).isEmptyDirectory();
  }

  @Test
  void anUploadReplacesNoOtherFile() throws Exception {
    assertThat(client.post("upload?a%20b.csv", "one").body()).contains("uploads/a b.csv");
    assertThat(client.post("upload?a%20b.csv", "two").body()).contains("uploads/a b-2.csv");
    assertThat(client.post("upload?a%20b.csv", "one").body()).contains("uploads/a b.csv");
    assertThat(folder.resolve("uploads/a b.csv")).hasContent("one");
  }
}
