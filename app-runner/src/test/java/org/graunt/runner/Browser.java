package org.graunt.runner;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A headless Chromium, used as a person would use it. Tests are skipped without one, unless {@code
 * -Dgraunt.browser} names it, which makes it required.
 */
final class Browser implements AutoCloseable {
  /** A key, by its name in the browser and its code. */
  enum Key {
    ENTER("Enter", 13),
    TAB("Tab", 9),
    LEFT("ArrowLeft", 37);

    private final String label;
    private final int code;

    Key(String label, int code) {
      this.label = label;
      this.code = code;
    }
  }

  private static final String PROGRAM = System.getProperty("graunt.browser", onPath("chromium"));
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --remote-debugging-port=0";

  private final Process process;
  private final DevTools tools;
  private final Path downloads;

  /** Starts one with its profile and its downloads in a folder. */
  Browser(Path folder, int width) throws IOException {
    Path profile = folder.resolve("profile");
    List<String> command = new ArrayList<>(List.of(PROGRAM, "--user-data-dir=" + profile));
    command.addAll(List.of(FLAGS.split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    downloads = Files.createDirectories(folder.resolve("downloads"));
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("browser.log").toFile())
            .start();
    try {
      Path port = profile.resolve("DevToolsActivePort");
      await(() -> port.toFile().length() > 0, () -> "the browser to start");
      tools =
          new DevTools(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(port))));
      tools.call(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", true));
      tools.call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
      tools.call(
          "Browser.setDownloadBehavior",
          Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    } catch (IOException | RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  static void assumeInstalled() {
    assumeTrue(!PROGRAM.isEmpty(), "Chromium is not installed");
  }

  private static String onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(directory -> Path.of(directory, program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElse("");
  }

  static void await(BooleanSupplier condition, Supplier<String> what) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("waited in vain for " + what.get());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
  }

  /** Loads a page, or loads it again. */
  void open(URI page) {
    run("window.isOld = true");
    tools.call("Page.navigate", Map.of("url", page.toString()));
    until("!window.isOld && document.readyState === 'complete'");
  }

  /** Returns the value of a script as text. */
  String run(String script) {
    return tools
        .call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true))
        .at("/result/value")
        .asText();
  }

  void until(String condition) {
    await(
        () -> run("Boolean(" + condition + ")").equals("true"),
        () -> condition + "\n" + console() + "\n" + run("document.body.innerText"));
  }

  private String find(String selector) {
    String element = "document.querySelector(" + DevTools.literal(selector) + ")";
    until(element);
    return element;
  }

  String text(String selector) {
    return run(find(selector) + ".textContent");
  }

  String value(String selector) {
    return run(find(selector) + ".value");
  }

  /** Presses a key on an element, which must be one that the keyboard can reach. */
  void press(String selector, Key key) {
    focus(selector);
    press(key);
  }

  private void press(Key key) {
    for (String type : List.of("keyDown", "keyUp")) {
      tools.call(
          "Input.dispatchKeyEvent",
          Map.of(
              "type",
              type,
              "key",
              key.label,
              "windowsVirtualKeyCode",
              key.code,
              "text",
              key == Key.ENTER ? "\r" : ""));
    }
  }

  private void focus(String selector) {
    String element = find(selector);
    until("(" + element + ".focus(), document.activeElement === " + element + ")");
  }

  /** Types over what a field holds, and tabs out of it. */
  void type(String selector, String text) {
    focus(selector);
    run("document.activeElement.select()");
    tools.call("Input.insertText", Map.of("text", text));
    press(Key.TAB);
  }

  void choose(String selector, String value) {
    focus(selector);
    run(
        "document.activeElement.value = %s; document.activeElement.dispatchEvent(new Event('change', {bubbles: true}))"
            .formatted(DevTools.literal(value)));
  }

  void upload(String selector, Path file) {
    Object input =
        tools.call("Runtime.evaluate", Map.of("expression", find(selector))).at("/result/objectId");
    tools.call(
        "DOM.setFileInputFiles", Map.of("objectId", input, "files", List.of(file.toString())));
  }

  /** Waits for a download, and returns its file. */
  Path downloaded(String name) {
    await(() -> downloads.resolve(name).toFile().length() > 0, () -> name + "\n" + console());
    return downloads.resolve(name);
  }

  List<String> console() {
    return tools.console;
  }

  /** Ends its child processes too, since they write to the profile. */
  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
