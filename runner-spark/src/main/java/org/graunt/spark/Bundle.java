package org.graunt.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.graunt.io.internal.text.TextFiles;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.JsonText;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.study.internal.results.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * A study with its defaults filled in, its plugins, and its files other than the data, packed to
 * travel. The defaults were chosen on the whole data, so no task chooses them again.
 */
final class Bundle implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String INPUTS = "inputs/";

  /** A file, by its name inside the bundle and its path on the driver. */
  private record Packed(String name, String origin, byte[] bytes) implements Serializable {}

  /** The bundle as unpacked on one executor, for all its tasks. */
  record Opened(Node.Mapping study, Path folder, Catalogue catalogue) {
    Opened withThreads(int count) {
      return new Opened(study.with("threads", Node.of(count)), folder, catalogue);
    }

    Plan plan() {
      return Plan.of(study, folder, catalogue);
    }

    Plan planWithoutBacktest() {
      return Plan.of(study.without("backtest"), folder, catalogue);
    }
  }

  private final String study;
  private final List<Packed> files = new ArrayList<>();
  private final List<String> plugins = new ArrayList<>();
  private transient @Nullable Opened opened;

  private Bundle(Manifest origin, List<Path> pluginLocations) {
    // The data travel already read, so their key only has to be well formed.
    Node.Mapping keys =
        ((Node.Mapping) origin.study()).with("data", Node.of(Map.of("files", List.of("unread"))));
    this.study = JsonText.of(withFilesPacked(keys, origin.inputs()));
    pluginLocations.forEach(this::packPlugins);
  }

  static Bundle of(Manifest origin, List<Path> plugins) {
    return new Bundle(origin, plugins);
  }

  private Node withFilesPacked(Node node, Map<String, Path> inputs) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
      entries.replaceAll((key, value) -> withFilesPacked(value, inputs));
      return Node.of(entries);
    }
    if (node instanceof Node.Sequence list) {
      return Node.of(list.items().stream().map(item -> withFilesPacked(item, inputs)).toList());
    }
    return node instanceof Node.Scalar name && name.form() == Node.Form.FILE
        ? Node.of(pack(INPUTS + files.size(), Objects.requireNonNull(inputs.get(name.text()))))
        : node;
  }

  private void packPlugins(Path location) {
    String folder = "plugins/" + plugins.size();
    if (!Files.isDirectory(location)) {
      plugins.add(pack(folder, location));
      return;
    }
    try (Stream<Path> listed = Files.list(location)) {
      List<Path> jars =
          listed.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")).toList();
      jars.forEach(jar -> pack(folder, jar));
      if (!jars.isEmpty()) {
        plugins.add(folder);
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(location.toString(), e);
    }
  }

  private String pack(String folder, Path file) {
    String name = folder + "/" + file.getFileName();
    try {
      files.add(new Packed(name, file.toString(), Files.readAllBytes(file)));
      return name;
    } catch (IOException e) {
      throw TextFiles.unreadable(file.toString(), e);
    }
  }

  /** Unpacks the files, once, into a folder that Spark cleans. */
  synchronized Opened open() throws IOException {
    if (opened == null) {
      Path folder =
          Files.createTempDirectory(
              Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "graunt");
      for (Packed file : files) {
        Path target = folder.resolve(file.name);
        Files.createDirectories(target.getParent());
        Files.write(target, file.bytes);
      }
      Catalogue catalogue = Catalogue.installed();
      for (String location : plugins) {
        catalogue = catalogue.with(folder.resolve(location));
      }
      opened =
          new Opened((Node.Mapping) Documents.parse(study, "the study.json"), folder, catalogue);
    }
    return opened;
  }

  /** Makes a message name each file by its path on the driver, which is the one that users know. */
  synchronized String withOwnPaths(String message) {
    String text = message;
    for (Packed file : files) {
      if (opened != null) {
        text = text.replace(opened.folder.resolve(file.name).toString(), file.origin);
      }
    }
    return text;
  }
}
