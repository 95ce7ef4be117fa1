package org.graunt.study.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.table.Table;
import org.graunt.io.CsvTables;
import org.graunt.io.MortalityFiles;
import org.graunt.io.Workbooks;

/** The one file that a conversion writes. */
public final class TidyFile {
  private TidyFile() {}

  /**
   * Checks the target, reads the data, and writes them as a tidy table: CSV, or else a workbook.
   */
  public static Experience write(Path target, Collection<Path> inputs, Supplier<Experience> read) {
    try {
      requireFree(target, inputs);
      Experience data = read.get();
      write(MortalityFiles.tidy(data), target);
      return data;
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
              "the table cannot be written (" + e.getMessage() + ").",
              "Choose a folder that you may write to and that has room.")
          .at(target.toString());
    }
  }

  /** Writes beside the target and then renames, so that no half-written table is ever left. */
  private static void write(Table<?> table, Path target) throws IOException {
    String writer = ProcessHandle.current().pid() + "-" + Thread.currentThread().getId();
    Path draft = target.toAbsolutePath().resolveSibling("." + target.getFileName() + "." + writer);
    Files.createDirectories(draft.getParent());
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream bytes = Files.newOutputStream(draft)) {
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
          Workbooks.write(List.of(table), bytes);
        } else {
          CsvTables.write(table, bytes);
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void requireFree(Path target, Collection<Path> inputs) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInputException(
              "this is a folder or a device, not a file.", "Give --out a name such as tidy.csv.")
          .at(target.toString());
    }
    for (Path input : inputs) {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
        throw new BadInputException("this is one of the files to read.", "Give --out another name.")
            .at(target.toString());
      }
    }
  }
}
