package org.graunt.study.internal.plugin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Plugin;

/**
 * What one plugin declares, read once.
 *
 * @param entry the class of its {@link Plugin}
 * @param origin the jar that it came from, for messages
 */
public record Installed(
    Class<?> entry,
    String origin,
    List<Extension<?>> extensions,
    List<Class<? extends Record>> storedTypes) {
  /** Reads a plugin's declarations, or refuses it by the name of its jar. */
  public static Installed of(Plugin plugin, String origin) {
    try {
      if (plugin.requiredApiLevel() <= Plugin.API_LEVEL) {
        return new Installed(
            plugin.getClass(),
            origin,
            List.copyOf(plugin.extensions()),
            List.copyOf(plugin.storedTypes()));
      }
    } catch (RuntimeException | LinkageError e) {
      throw broken(origin, e);
    }
    throw new BadInputException(
            "the plugin needs level %s of the API, and this Graunt has level %s."
                .formatted(plugin.requiredApiLevel(), Plugin.API_LEVEL),
            "Use a newer Graunt, or an older version of the plugin.")
        .at(origin);
  }

  /**
   * Returns the record of a name, if it is in this plugin's own jar. No code of any other class
   * runs.
   */
  Optional<Class<? extends Record>> recordNamed(String name) {
    return recordBeside(entry, name);
  }

  static Optional<Class<? extends Record>> recordBeside(Class<?> neighbour, String name) {
    try {
      Class<?> found = Class.forName(name, false, neighbour.getClassLoader());
      boolean beside =
          Objects.equals(
              found.getProtectionDomain().getCodeSource(),
              neighbour.getProtectionDomain().getCodeSource());
      return beside && found.isRecord()
          ? Optional.of(found.asSubclass(Record.class))
          : Optional.empty();
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  Installed without(Predicate<Extension<?>> unwanted) {
    return new Installed(
        entry, origin, extensions.stream().filter(unwanted.negate()).toList(), storedTypes);
  }

  static BadInputException broken(String origin, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String remedy = "Remove the jar, or ask its author for one that works with this Graunt.";
    if (cause instanceof UnsupportedClassVersionError) {
      remedy = "It was compiled for a newer Java: use that Java, or remove the jar.";
    } else if (cause instanceof ClassNotFoundException
        || cause instanceof IncompatibleClassChangeError) {
      remedy = "It may need a newer Graunt, or a library that is not in the jar. " + remedy;
    }
    BadInputException refusal =
        new BadInputException("the plugin is broken (" + cause + ").", remedy).at(origin);
    refusal.addSuppressed(failure);
    return refusal;
  }
}
