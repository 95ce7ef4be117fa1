package org.graunt.study.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.spi.FitContext;

/**
 * A folder that gets all of a run's files or none. Of what was there before, it removes only the
 * files that the previous manifest lists, that nobody has changed since, and that this run did not
 * read.
 */
public final class ResultFolder {
  private final Path shown;
  private final Path folder;

  /** The manifest that was there when this run began, or that it wrote itself. */
  private String knownManifest;

  private ResultFolder(Path shown) {
    this.shown = shown;
    this.folder = shown.toAbsolutePath();
    this.knownManifest = manifestStamp();
  }

  /** Tells one writing of the manifest from another, and is empty if there is none. */
  private String manifestStamp() {
    try {
      BasicFileAttributes file =
          Files.readAttributes(folder.resolve(Manifest.FILE), BasicFileAttributes.class);
      return file.fileKey() + " " + file.lastModifiedTime();
    } catch (IOException absent) {
      return "";
    }
  }

  /** Checks, before any work is done, that results can go to a folder. Nothing is made yet. */
  public static ResultFolder at(Path path) {
    ResultFolder results = new ResultFolder(path);
    Path existing = results.nearestExisting();
    if (!Files.isDirectory(existing)) {
      throw results.refusal(existing + " is a file, not a folder.");
    }
    if (!Files.isWritable(existing)) {
      throw results.refusal(existing + " may not be written to.");
    }
    results.requireNoFolder(Manifest.FILE);
    if (Manifest.isForeignIn(path)) {
      throw results.refusal("its " + Manifest.FILE + " is not Graunt's, and would be replaced.");
    }
    return results;
  }

  /** Returns the path as it was given. */
  public Path path() {
    return shown;
  }

  /**
   * Returns how a study in this folder should name a file: by a relative path if it is near, so
   * that the two can move together.
   */
  public String nameOf(Path file) {
    try {
      Path existing = nearestExisting();
      Path real = existing.toRealPath().resolve(existing.relativize(folder)).normalize();
      Path target = file.toRealPath();
      boolean near = target.startsWith(Objects.requireNonNullElse(real.getParent(), real));
      return (near ? real.relativize(target) : target).toString().replace(File.separatorChar, '/');
    } catch (IOException e) {
      return file.toAbsolutePath().toString();
    }
  }

  private Path nearestExisting() {
    Path path = folder;
    while (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(problem, "Choose another folder with --out.").at(shown.toString());
  }

  /**
   * Writes the files, in parallel, and then the manifest.
   *
   * @return a note for each edited file that was kept under another name
   */
  public List<String> write(List<Output> outputs, Manifest manifest) {
    outputs.forEach(output -> requireReplaceable(output, manifest));
    try (Staging staging = new Staging(nearestExisting())) {
      Map<String, String> hashes = stage(outputs, staging);
      try (OutputStream out = staging.create(Manifest.FILE)) {
        out.write(manifest.json(hashes).getBytes(UTF_8));
      }
      List<String> notes =
          staging.commitAsNew(folder)
              ? List.of()
              : replaceAlone(outputs, hashes, manifest, staging);
      knownManifest = manifestStamp();
      return notes;
    } catch (IOException e) {
      throw unwritable(e);
    } catch (UncheckedIOException e) {
      throw unwritable(Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Adds one editable file, and leaves the manifest and all else as they are.
   *
   * @return a note if a different file of that name was kept under another
   */
  public List<String> add(Output output) {
    String name = output.name();
    requireNoFolder(name);
    try (Staging staging = new Staging(nearestExisting())) {
      Map<String, String> hashes = stage(List.of(output), staging);
      if (!hasHash(name, hashes)) {
        Files.createDirectories(folder);
        Map<String, String> renamed =
            Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                ? Map.of(name, freeName(name))
                : Map.of();
        staging.commitInto(folder, List.of(), renamed, List.of(name));
        return notes(renamed);
      }
      return List.of();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private List<String> notes(Map<String, String> renamed) {
    return renamed.entrySet().stream()
        .map(
            file ->
                "Your own %s is kept as %s."
                    .formatted(shown.resolve(file.getKey()), file.getValue()))
        .toList();
  }

  private UncheckedIOException unwritable(IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "no permission for " + cause.getMessage()
            : cause.getMessage();
    return new UncheckedIOException(
        shown
            + ": the results could not be written ("
            + reason
            + ").\nCheck the free space and the permissions, and close any result file that is open.",
        cause);
  }

  private void requireNoFolder(String name) {
    if (Files.isDirectory(folder.resolve(name))) {
      throw refusal("it holds a folder called " + name + ", which is the name of a result.");
    }
  }

  private void requireReplaceable(Output output, Manifest manifest) {
    requireNoFolder(output.name());
    if (!output.editable() && isInput(output.name(), manifest)) {
      throw refusal("the result " + output.name() + " would replace an input of that name.");
    }
  }

  private boolean isInput(String name, Manifest manifest) {
    Path file = folder.resolve(name);
    try {
      for (Path input : manifest.inputs().values()) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static Map<String, String> stage(List<Output> outputs, Staging staging) {
    // The report comes last and takes longest, so it starts first.
    List<Output> queue = new ArrayList<>(outputs);
    Collections.rotate(queue, 1);
    List<String> hashes =
        FitContext.seeded(0)
            .map(
                queue,
                output -> {
                  try {
                    return Hashes.copy(output.content(), staging.create(output.name()));
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    Map<String, String> byName = new LinkedHashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      byName.put(outputs.get(i).name(), hashes.get((i + 1) % outputs.size()));
    }
    return byName;
  }

  /** Of two runs that overlap, the first to finish keeps the folder. */
  private List<String> replaceAlone(
      List<Output> outputs, Map<String, String> hashes, Manifest manifest, Staging staging)
      throws IOException {
    FolderLock lock = FolderLock.take(folder).orElseThrow(this::overtaken);
    try (lock) {
      String found = manifestStamp();
      if (!found.isEmpty() && !found.equals(knownManifest)) {
        throw overtaken();
      }
      return replace(outputs, hashes, manifest, staging);
    }
  }

  private BadInputException overtaken() {
    return new BadInputException(
            "another run wrote to this folder while this one was working. The results there are the other run's.",
            "Give each run a folder of its own with --out, or run again to replace them.")
        .at(shown.toString());
  }

  /** The manifest leaves first and arrives last, so a folder that has one is complete. */
  private List<String> replace(
      List<Output> outputs, Map<String, String> hashes, Manifest manifest, Staging staging)
      throws IOException {
    Map<String, String> earlier = Manifest.outputsIn(folder);
    Map<String, String> renamed = new LinkedHashMap<>();
    List<String> leaving = new ArrayList<>(List.of(Manifest.FILE));
    for (Output output : outputs) {
      String name = output.name();
      if (output.editable()
          && Files.isRegularFile(folder.resolve(name))
          && !hasHash(name, earlier)
          && !hasHash(name, hashes)) {
        renamed.put(name, freeName(name));
      } else {
        leaving.add(name);
      }
    }
    earlier.keySet().stream()
        .filter(
            name -> !hashes.containsKey(name) && !isInput(name, manifest) && hasHash(name, earlier))
        .forEach(leaving::add);
    leaving.removeIf(name -> !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
    staging.commitInto(
        folder,
        leaving,
        renamed,
        Stream.concat(hashes.keySet().stream(), Stream.of(Manifest.FILE)).toList());
    return notes(renamed);
  }

  private boolean hasHash(String name, Map<String, String> hashes) {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file) && Hashes.of(file).equals(hashes.get(name));
  }

  private String freeName(String name) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"))
        .filter(free -> !Files.exists(folder.resolve(free), LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }
}
