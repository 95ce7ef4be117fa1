package org.graunt.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.plan.Memory;
import org.graunt.study.internal.plan.Plan;

/**
 * Opens studies that run with one set of plugins, and that may share data and fits. Threads may
 * share it.
 *
 * <pre>{@code
 * StudyRunner runner = StudyRunner.of(Plugins.installed()).remembering(4);
 * Study study = runner.read(Path.of("usa.yaml"));
 * Projection near = study.run();
 * Projection far = study.set("horizon", "50").run(); // neither reads nor fits again
 * }</pre>
 */
public final class StudyRunner {
  private final Plugins plugins;
  final Memory memory;

  /** Sees each input file before it is read, and may refuse it. */
  final Consumer<Path> guard;

  StudyRunner(Plugins plugins, Memory memory, Consumer<Path> guard) {
    this.plugins = plugins;
    this.memory = memory;
    this.guard = guard;
  }

  /** Returns a runner whose every run reads and fits afresh. */
  public static StudyRunner of(Plugins plugins) {
    return new StudyRunner(plugins, Memory.NONE, file -> {});
  }

  /**
   * Returns a runner that keeps the data and the fits that were used last, up to {@code count} of
   * each. Its studies read again only if the key {@code data} or the content of a file has changed,
   * and fit again only if the data, the model or the seed has. No result changes.
   */
  public StudyRunner remembering(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("cannot remember " + count + " fits");
    }
    return new StudyRunner(plugins, new Memory(count), guard);
  }

  /**
   * Returns a runner whose studies may name input files only inside a folder, also by way of links.
   * Any other is refused as bad input before it is opened.
   */
  public StudyRunner confinedTo(Path folder) {
    return new StudyRunner(plugins, memory, new Confinement(folder));
  }

  public Plugins plugins() {
    return plugins;
  }

  /** Reads a YAML or JSON file. */
  public Study read(Path file) {
    return new Study(this, Documents.read(file), Plan.folderOf(file), Optional.of(file));
  }

  /**
   * Reads YAML or JSON text, which may be empty, whose file names are relative to {@code folder}.
   */
  public Study parse(String text, Path folder) {
    Node document =
        text.isBlank() ? Node.Mapping.empty("the study") : Documents.parse(text, "the study");
    return new Study(this, document, folder, Optional.empty());
  }
}
