package org.graunt.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.graunt.api.BadInputException;

/** Refuses an input file that lies outside a folder, once every link has been followed. */
record Confinement(Path folder) implements Consumer<Path> {
  @Override
  public void accept(Path file) {
    if (!holds(file)) {
      throw new BadInputException(
          "the file lies outside " + folder + ", and only that folder may be read.",
          "Copy the file into it, or work from a folder that holds both.");
    }
  }

  /**
   * A file that does not exist is judged by its nearest folder that does, so that a refusal tells
   * nothing of what is outside.
   */
  private boolean holds(Path file) {
    Path existing = file.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    try {
      return existing != null && existing.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException unreachable) {
      return false;
    }
  }
}
