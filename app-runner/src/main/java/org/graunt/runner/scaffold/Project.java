package org.graunt.runner.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.plugin.Plugin;

/** The files of a new plugin, made from templates in which {@code {{word}}} marks a blank. */
record Project(PluginKind kind, String name, Installation graunt) {
  /** A file in the format that a new reader reads. */
  static final String SAMPLE = "src/test/resources/sample.txt";

  /** A policy file that holds a new product. */
  static final String POLICIES = "src/test/resources/policies.csv";

  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  /** Returns the path of the method's source within the project. */
  String method() {
    return source("main", "");
  }

  private String type() {
    String words =
        Pattern.compile("(?:^|-)(.)")
            .matcher(name)
            .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    return words.matches(".+" + kind.suffix) ? words : words + kind.suffix;
  }

  private String javaPackage() {
    return "org.example." + type().toLowerCase(Locale.ROOT);
  }

  private String source(String tree, String ending) {
    return "src/%s/java/%s/%s%s.java"
        .formatted(tree, javaPackage().replace('.', '/'), type(), ending);
  }

  /** Writes every file or none, into a folder that is new or empty. */
  void writeTo(Path folder) throws IOException {
    Path target = folder.toAbsolutePath().normalize();
    Files.createDirectories(target.getParent());
    Path draft = Files.createTempDirectory(target.getParent(), ".graunt-plugin");
    try {
      Path project = draft.resolve("project");
      for (Map.Entry<String, String> file : files().entrySet()) {
        Path path = project.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
      if (Files.isDirectory(target)) {
        // Someone may be standing in the empty folder, so it stays.
        for (String entry : List.of("src", ".gitignore", "pom.xml")) {
          Files.move(project.resolve(entry), target.resolve(entry));
        }
      } else {
        Files.move(project, target);
      }
    } finally {
      try (Stream<Path> left = Files.walk(draft)) {
        for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("pom.xml", filled("pom.xml"));
    files.put(".gitignore", "target/\n");
    files.put(method(), filled(kind.kind.name() + "/Method"));
    files.put(source("main", "Plugin"), filled("Plugin"));
    files.put(source("test", "Test"), filled(kind.kind.name() + "/Test"));
    files.put(
        "src/main/resources/META-INF/services/" + Plugin.class.getName(),
        javaPackage() + "." + type() + "Plugin\n");
    if (kind == PluginKind.READER) {
      files.put(SAMPLE, filled("reader/sample"));
    }
    if (kind == PluginKind.PRODUCT) {
      files.put(POLICIES, filled("product/policies"));
    }
    return files;
  }

  private String filled(String template) throws IOException {
    Map<String, String> words =
        Map.of(
            "name", name,
            "type", type(),
            "package", javaPackage(),
            "version", graunt.version(),
            "home",
                graunt
                    .home()
                    .toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;"));
    try (InputStream text =
        Objects.requireNonNull(Project.class.getResourceAsStream(template + ".template"))) {
      return BLANK
          .matcher(new String(text.readAllBytes(), UTF_8))
          .replaceAll(
              blank -> Matcher.quoteReplacement(Objects.requireNonNull(words.get(blank.group(1)))));
    }
  }
}
