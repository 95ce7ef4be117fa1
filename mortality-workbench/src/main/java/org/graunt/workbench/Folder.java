package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that a workbench may touch. Both paths are real ones.
 *
 * @param root holds all that may be read
 * @param home the study's own folder in it, where studies are saved and uploads are kept
 */
record Folder(Path root, Path home) {
  static final long MOST_UPLOAD_BYTES = 256L << 20;

  private static final String UPLOADS = "uploads";
  private static final int MOST_LISTED = 500;
  private static final int LONGEST_NAME_BYTES = 200;
  private static final Pattern PLAIN_NAME = Pattern.compile("[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*");

  /** Returns a file's name as a study in the home folder spells it. */
  String nameOf(Path file) {
    return home.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Lists the uploads and the files beside the study, for the forms to suggest. */
  List<String> files() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path folder : List.of(home.resolve(UPLOADS), home)) {
      if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
        try (Stream<Path> files = Files.list(folder)) {
          files
              .filter(
                  file ->
                      Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
              .map(this::nameOf)
              .sorted()
              .limit(MOST_LISTED)
              .forEach(names::add);
        }
      }
    }
    return names;
  }

  /**
   * Keeps an upload and returns its name. It replaces nothing: another file of the same name gets a
   * number.
   */
  String upload(String name, InputStream content, long mostBytes) throws IOException {
    requirePlain(name);
    Path uploads = home.resolve(UPLOADS);
    if (Files.exists(uploads, NOFOLLOW_LINKS) && !Files.isDirectory(uploads, NOFOLLOW_LINKS)) {
      throw new Refusal(
          Refusal.FORBIDDEN,
          uploads + " is a link or a file, so it cannot hold uploads. Move it away.");
    }
    Path draft = draftIn(Files.createDirectories(uploads));
    try {
      copy(content, draft, mostBytes);
      for (int number = 1; ; number++) {
        Path target =
            uploads.resolve(number == 1 ? name : name.replaceFirst("(?=\\.)|$", "-" + number));
        if (!Files.exists(target, NOFOLLOW_LINKS)) {
          return nameOf(Files.move(draft, target));
        }
        if (Files.isRegularFile(target, NOFOLLOW_LINKS) && Files.mismatch(draft, target) < 0) {
          return nameOf(target);
        }
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copy(InputStream content, Path target, long mostBytes) throws IOException {
    try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
        size += read;
        requireWithin(size, mostBytes);
        out.write(buffer, 0, read);
      }
    }
  }

  static void requireWithin(long bytes, long mostBytes) {
    if (bytes > mostBytes) {
      throw new Refusal(
          Refusal.TOO_LARGE,
          "An upload may have at most %s MB. Copy a larger file into the workbench's folder, and name it in the study."
              .formatted(mostBytes >> 20));
    }
  }

  /**
   * Writes a study, whole or not at all.
   *
   * @param mayReplace says, from its bytes, whether a file of that name may be replaced
   */
  void save(String name, String text, Predicate<byte[]> mayReplace) throws IOException {
    requirePlain(name);
    if (!name.matches("(?i).*\\.ya?ml")) {
      throw new Refusal(Refusal.BAD_REQUEST, "The name of a study must end in .yaml.");
    }
    Path target = home.resolve(name);
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      if (!Files.isRegularFile(target, NOFOLLOW_LINKS)) {
        throw new Refusal(Refusal.FORBIDDEN, name + " is a link or a folder. Choose another name.");
      }
      if (!mayReplace.test(Files.readAllBytes(target))) {
        throw new Refusal(
            Refusal.CONFLICT,
            name + " exists, and holds something else than the workbench last saw in it.");
      }
    }
    Path draft = draftIn(home);
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path draftIn(Path folder) {
    return folder.resolve(".graunt-" + UUID.randomUUID());
  }

  private static void requirePlain(String name) {
    if (!PLAIN_NAME.matcher(name).matches() || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
      throw new Refusal(
          Refusal.BAD_REQUEST,
          "'"
              + name
              + "' cannot be a file's name here. Give a short one without a folder, a colon or a leading dot.");
    }
  }
}
