package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the two shell scripts in a copy of the checkout's outline, with stand-ins for Maven and
 * Java.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >> "$LOG"
      [ ! -e broken ] || { echo no semicolon; exit 1; }
      rm -rf app-runner/target; mkdir -p app-runner/target/dist/lib
      : > app-runner/target/dist/lib/a.jar
      cp app-runner/src/dist/graunt app-runner/target/dist
      """;
  private static final String JAVA =
      """
      case "$*" in
        *Rehearsal*) echo rehearse >> "$LOG" ;;
        *Xshare:dump*) for last; do :; done; echo classes > "${last#*=}" ;;
        *) printf '%s\\n' "$@"; exit 7 ;;
      esac
      """;

  @TempDir Path temporary;
  private Path checkout;
  private Path source;

  @BeforeEach
  void layOut() throws IOException {
    checkout = temporary.resolve("a path with spaces");
    source = checkout.resolve("mortality-api/src/main/A.java");
    script(source, "");
    script(temporary.resolve("bin/mvn"), MAVEN);
    script(temporary.resolve("bin/java"), JAVA);
    for (String launcher : List.of("graunt", "app-runner/src/dist/graunt")) {
      script(checkout.resolve(launcher), Files.readString(Invocation.root().resolve(launcher)));
    }
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + text).toFile().setExecutable(true)).isTrue();
  }

  private Process start(String options) throws IOException {
    ProcessBuilder launcher =
        new ProcessBuilder(checkout.resolve("graunt").toString(), "run", "my study*.yaml");
    launcher.environment().clear();
    launcher
        .environment()
        .putAll(
            Map.of(
                "PATH",
                temporary.resolve("bin") + ":" + System.getenv("PATH"),
                "JAVA_HOME",
                temporary.toString(),
                "LOG",
                temporary.resolve("log").toString(),
                "GRAUNT_OPTS",
                options));
    return launcher.start();
  }

  private List<String> javaArguments(String options) throws IOException, InterruptedException {
    Process process = start(options);
    assertThat(process.waitFor()).isEqualTo(7);
    return process.inputReader().lines().toList();
  }

  @Test
  void itBuildsOnlyWhenASourceHasChanged() throws IOException, InterruptedException {
    javaArguments("");
    assertThat(javaArguments(""))
        .endsWith("run", "my study*.yaml")
        .contains("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED")
        .anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="));
    assertThat(temporary.resolve("log")).hasContent("build\nrehearse");
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    javaArguments("");
    assertThat(temporary.resolve("log")).hasContent("build\nrehearse\nbuild\nrehearse");
  }

  @Test
  void launchesAtTheSameTimeShareOneBuildAndOutliveADeadLock()
      throws IOException, InterruptedException {
    Files.createSymbolicLink(
        Files.createDirectories(checkout.resolve("target")).resolve("build.lock"),
        Path.of("999999999"));
    javaArguments("");
    Files.delete(checkout.resolve("app-runner/target/dist/graunt"));
    for (Process process : List.of(start(""), start(""), start(""))) {
      assertThat(process.waitFor()).isEqualTo(7);
    }
    assertThat(temporary.resolve("log")).hasContent("build\nrehearse\nbuild\nrehearse");
  }

  @Test
  void theUsersCollectorAndHeapReplaceTheDefaults() throws IOException, InterruptedException {
    assertThat(javaArguments("-Xmx64m -XX:+UseG1GC"))
        .contains("-Xmx64m", "-XX:+UseG1GC")
        .noneMatch(option -> option.contains("SerialGC") || option.startsWith("-Xmn"));
  }

  @Test
  void aFailedBuildRunsNothingAndSpeaksOnStandardError() throws IOException, InterruptedException {
    Files.createFile(checkout.resolve("broken"));
    Process process = start("");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(process.getInputStream()).isEmpty();
    assertThat(process.errorReader().lines()).contains("no semicolon");
  }
}
