package org.graunt.study.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A hidden folder in which results gather until all are written. Closing it, or stopping the JVM,
 * removes it. A stop waits for a commit that has begun.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".graunt-partial-";

  private record Move(Path from, Path to) {}

  private final Path root;
  private final Path fresh;
  private final Path replaced;
  private final Thread onStop = new Thread(this::discard);
  private boolean open = true;

  /** Makes the folder inside {@code parent}, which must be on the file system of the results. */
  Staging(Path parent) throws IOException {
    removeAbandoned(parent);
    root =
        Files.createDirectory(
            parent.resolve(
                PREFIX
                    + ProcessHandle.current().pid()
                    + "-"
                    + Long.toHexString(System.nanoTime())));
    fresh = root.resolve("new");
    replaced = root.resolve("old");
    Runtime.getRuntime().addShutdownHook(onStop);
    Files.createDirectory(fresh);
    Files.createDirectory(replaced);
  }

  /**
   * Clears up after runs that were killed outright, unless one had already set earlier results
   * aside.
   */
  private static void removeAbandoned(Path parent) throws IOException {
    Pattern own = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-\\p{XDigit}+");
    for (Path entry : list(parent)) {
      Matcher name = own.matcher(entry.getFileName().toString());
      if (name.matches()
          && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
          && list(entry.resolve("old")).isEmpty()) {
        delete(entry);
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  synchronized OutputStream create(String name) throws IOException {
    requireOpen();
    return Files.newOutputStream(fresh.resolve(name), StandardOpenOption.CREATE_NEW);
  }

  /**
   * Makes a folder in one step and returns true, unless it exists or another run makes it first.
   */
  synchronized boolean commitAsNew(Path folder) throws IOException {
    requireOpen();
    if (Files.exists(folder)) {
      return false;
    }
    Files.createDirectories(Objects.requireNonNull(folder.getParent()));
    try {
      Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (IOException e) {
      if (Files.isDirectory(folder)) {
        return false;
      }
      throw e;
    }
  }

  /**
   * Moves files into a folder, and puts everything back if a move fails.
   *
   * @param leaving the files to replace or remove
   * @param renamed the files to keep under new names
   */
  synchronized void commitInto(
      Path folder, List<String> leaving, Map<String, String> renamed, List<String> arriving)
      throws IOException {
    requireOpen();
    List<Move> moves = new ArrayList<>();
    leaving.forEach(name -> moves.add(new Move(folder.resolve(name), replaced.resolve(name))));
    renamed.forEach(
        (name, newName) -> moves.add(new Move(folder.resolve(name), folder.resolve(newName))));
    arriving.forEach(name -> moves.add(new Move(fresh.resolve(name), folder.resolve(name))));
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        Files.move(move.from, move.to);
        done.push(move);
      }
    } catch (IOException e) {
      // Should the way back fail too, the earlier results must outlive this folder.
      open = false;
      for (Move move : done) {
        Files.move(move.to, move.from);
      }
      open = true;
      throw e;
    }
  }

  private void requireOpen() throws IOException {
    if (!open) {
      throw new IOException("the run was stopped");
    }
  }

  private synchronized void discard() {
    if (open) {
      open = false;
      delete(root);
    }
  }

  private static void delete(Path tree) {
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(Staging.class).warn("Could not remove {}: {}", tree, e.toString());
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onStop);
    } catch (IllegalStateException stopping) {
      // The JVM is already running the hook, which has nothing left to do.
    }
  }
}
