package org.graunt.study;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.graunt.api.Span;
import org.graunt.api.plugin.Options;
import org.graunt.experience.OwnExperience;
import org.graunt.study.internal.cells.DateOrder;
import org.graunt.study.internal.lives.ExperienceFiles;
import org.graunt.study.internal.lives.LivesKeys;
import org.graunt.study.internal.lives.Selection;

/**
 * Reads a book's own experience from a file: records of lives, or deaths and exposures by age. It
 * is immutable, and each setter returns a copy.
 *
 * <pre>{@code
 * OwnExperience own = LivesFile.of(path).until(LocalDate.of(2024, 12, 31)).read(System.err::println);
 * }</pre>
 */
public final class LivesFile {
  private final Path file;
  private final Options options;

  private LivesFile(Path file, Options options) {
    this.file = file;
    this.options = options;
  }

  public static LivesFile of(Path file) {
    return new LivesFile(file, Options.NONE);
  }

  /** Sets the first day that counts, which also stands for an empty entry. */
  public LivesFile from(LocalDate firstDay) {
    return new LivesFile(file, options.with(LivesKeys.START, firstDay));
  }

  /** Sets the last day that counts, on which a life without an exit was alive. */
  public LivesFile until(LocalDate lastDay) {
    return new LivesFile(file, options.with(LivesKeys.END, lastDay));
  }

  /** Says whether 03/04/1948 is in April, where the file's own dates do not show it. */
  public LivesFile dayFirst(boolean dayFirst) {
    return new LivesFile(
        file, options.with(LivesKeys.DATE_ORDER, dayFirst ? DateOrder.DMY : DateOrder.MDY));
  }

  /**
   * Reads the file, or refuses it with all its faults.
   *
   * @param warnings is told what was assumed or left out
   */
  public OwnExperience read(Consumer<String> warnings) {
    Selection selection =
        Selection.of("experience", options, Span.from(0), Optional.empty(), Map.of());
    return ExperienceFiles.read(List.of(file), selection, warnings);
  }
}
