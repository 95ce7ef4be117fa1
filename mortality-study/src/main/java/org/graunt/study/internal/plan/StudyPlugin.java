package org.graunt.study.internal.plan;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.DataReader;
import org.graunt.study.internal.lives.LivesFormat;

/**
 * Declares the reader of records of lives, and {@code closure: none}, so that it is listed, checked
 * and suggested like any other closure.
 */
public final class StudyPlugin implements Plugin {
  /** Stands for the lack of a closure. It never reaches a pipeline. */
  static final Closure NO_CLOSURE =
      (rates, data) -> {
        throw new BadInputException(
            "the closure 'none' cannot serve inside another method.", "Name a real closure there.");
      };

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Closure.KIND,
            "none",
            "Keeps the data's own age bands, and treats the last one as open.",
            List.of(),
            options -> NO_CLOSURE),
        new Extension<>(
            DataReader.KIND,
            "lives",
            "Records of lives, with a row for each life or spell.",
            List.of(),
            options -> new LivesFormat(Options.NONE)));
  }
}
