package org.graunt.study.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.api.BadInputException;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final Output FAILING =
      Output.of(
          "late.csv",
          out -> {
            throw new IOException("No space left on device");
          });

  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void nameTheFolder() {
    folder = root.resolve("deep/out");
  }

  private static Output file(String name, String text) {
    return Output.of(name, out -> out.write(text.getBytes(UTF_8)));
  }

  private List<String> write(Map<String, Path> inputs, Output... outputs) {
    return ResultFolder.at(folder)
        .write(
            List.of(outputs),
            new Manifest(Node.of(Map.of("seed", 1)), inputs, List.of("Mind the gap.")));
  }

  private List<String> write(Output... outputs) {
    return write(Map.of(), outputs);
  }

  @Test
  void theManifestHoldsTheStudyTheHashesAndTheWarnings() throws IOException {
    write(Map.of("in.csv", Files.writeString(root.resolve("in.csv"), "abc")), file("a.csv", ""));
    // The hashes of "abc" and of nothing are the test vectors of FIPS 180.
    assertThat(YamlText.inline(Documents.read(folder.resolve("manifest.json"))))
        .contains(
            "formatVersion: 1",
            "study: {seed: 1}",
            "inputs: [{file: in.csv, sha256: ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad}]",
            "outputs: [{file: a.csv, sha256: e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855}]",
            "warnings: [Mind the gap.]");
  }

  @Test
  void ofTwoRunsThatOverlapTheFirstToFinishKeepsTheFolder() throws IOException {
    Manifest manifest = new Manifest(Node.of(Map.of("seed", 1)), Map.of(), List.of());
    ResultFolder slow = ResultFolder.at(folder);
    write(file("a.csv", "quick"));
    assertThatThrownBy(() -> slow.write(List.of(file("a.csv", "slow")), manifest))
        .hasMessageContaining("another run");
    FolderLock lock = FolderLock.take(folder).orElseThrow();
    try (lock) {
      assertThatThrownBy(() -> write(file("a.csv", "locked out")))
          .hasMessageContaining("another run");
    }
    assertThat(folder.resolve("a.csv")).hasContent("quick");
    ResultFolder later = ResultFolder.at(folder);
    later.write(List.of(file("a.csv", "once")), manifest);
    later.write(List.of(file("a.csv", "twice")), manifest);
    assertThat(folder.resolve("a.csv")).hasContent("twice");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "manifest.json");
  }

  @Test
  void aFailedFirstRunLeavesNothing() {
    assertThatThrownBy(() -> write(file("a.csv", "1"), FAILING))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("No space left");
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aFailedRunLeavesEarlierResultsUntouched() {
    write(file("a.csv", "old"));
    assertThatThrownBy(() -> write(file("a.csv", "new"), FAILING))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "manifest.json");
    assertThat(folder.resolve("a.csv")).hasContent("old");
  }

  @Test
  void aCommitThatFailsHalfwayIsUndone() throws IOException {
    write(file("a.csv", "old"));
    try (Staging staging = new Staging(folder)) {
      staging.create("a.csv").close();
      assertThatThrownBy(
              () ->
                  staging.commitInto(
                      folder, List.of("a.csv"), Map.of(), List.of("a.csv", "never-made.csv")))
          .isInstanceOf(IOException.class);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "manifest.json");
    assertThat(folder.resolve("a.csv")).hasContent("old");
  }

  @Test
  void onlyOwnUnchangedUnreadFilesGoStale() throws IOException {
    write(
        file("a.csv", "old"),
        file("stale.csv", "1"),
        file("edited.csv", "1"),
        file("read.csv", "1"));
    Files.writeString(folder.resolve("edited.csv"), "2");
    Files.writeString(folder.resolve("notes.csv"), "1");
    Files.createDirectories(folder.resolve(".graunt-partial-999999999-ab/new"));
    write(Map.of("read.csv", folder.resolve("read.csv")), file("a.csv", "new"));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("a.csv", "edited.csv", "notes.csv", "read.csv", "manifest.json");
    assertThat(folder.resolve("a.csv")).hasContent("new");
  }

  @Test
  void aManifestCannotClaimAFileOutsideItsFolder() throws IOException {
    write(file("a.csv", "same"));
    Path outside = Files.writeString(folder.resolveSibling("a.csv"), "same");
    Path manifest = folder.resolve("manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replace("a.csv", "../a.csv"));
    write(file("b.csv", ""));
    assertThat(outside).exists();
  }

  @Test
  void anEditedStudyIsKeptUnderAnotherName() throws IOException {
    write(Output.editable("study.yaml", "first"));
    assertThat(write(Output.editable("study.yaml", "second"))).isEmpty();
    Files.writeString(folder.resolve("study.yaml"), "mine");
    assertThat(write(Output.editable("study.yaml", "third")))
        .singleElement()
        .asString()
        .contains("study-1.yaml");
    assertThat(folder.resolve("study-1.yaml")).hasContent("mine");
    assertThat(folder.resolve("study.yaml")).hasContent("third");
  }

  @Test
  void aResultNeverReplacesAnInput() throws IOException {
    Path input = Files.writeString(Files.createDirectories(folder).resolve("rates.csv"), "data");
    assertThatThrownBy(() -> write(Map.of("rates.csv", input), file("rates.csv", "result")))
        .isInstanceOf(BadInputException.class);
    assertThat(input).hasContent("data");
  }

  @Test
  void aFileOrAnotherProgramsFolderIsRefusedBeforeAnyWork() throws IOException {
    Path foreign = Files.writeString(root.resolve("manifest.json"), "{\"name\": \"an app\"}");
    assertThatThrownBy(() -> ResultFolder.at(root)).hasMessageContaining("is not Graunt's");
    assertThatThrownBy(() -> ResultFolder.at(foreign.resolve("below")))
        .hasMessageContaining("is a file");
  }
}
