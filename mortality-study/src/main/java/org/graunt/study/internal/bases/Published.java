package org.graunt.study.internal.bases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.text.TextFiles;

/**
 * A table or a scale that a basis names, with what the study says about it.
 *
 * @param table which of an XTbML file's tables to take, or nothing
 */
public record Published(Path file, Optional<Span> ages, Optional<Sex> sex, String table) {
  /** Returns whether the file is XTbML, whatever it is called. */
  boolean isXml() {
    try (InputStream in = Files.newInputStream(file)) {
      // Marks of byte order, and the zeros of UTF-16, go with the spaces.
      return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)
          .replaceAll("[^!-~]", "")
          .startsWith("<");
    } catch (IOException e) {
      throw TextFiles.unreadable(file.toString(), e);
    }
  }

  /** Returns what applies to each sex, once the study has had its say. */
  <T> Map<Sex, T> assign(Map<Sex, T> found) {
    if (sex.isEmpty()) {
      return found;
    }
    T chosen = found.size() == 1 ? found.values().iterator().next() : found.get(sex.get());
    if (chosen == null) {
      throw new BadInputException(
              "it has no rows for the sex " + sex.get() + ".",
              "Choose one of " + found.keySet() + ".")
          .at(file.toString());
    }
    return Map.of(sex.get(), chosen);
  }

  /** Takes a step, and names the file in any error that does not. */
  <T> T reading(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.problem().contains(file.toString()) ? e : e.at(file.toString());
    }
  }
}
