package org.graunt.study.internal.plugin;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.study.internal.document.Documents;

/** The extensions and stored types of all installed plugins. */
public final class Catalogue {
  private static final List<Kind<?>> FIRST_KINDS =
      List.of(Model.KIND, Forecaster.KIND, Closure.KIND, Scenario.KIND, LifeTable.KIND);

  private final List<Installed> plugins;
  private final List<Extension<?>> extensions;
  private final Map<String, String> origins = new HashMap<>();
  private final Map<String, Class<? extends Record>> storedTypes = new TreeMap<>();

  private Catalogue(List<Installed> plugins) {
    this.plugins = List.copyOf(plugins);
    for (Installed plugin : plugins) {
      plugin.extensions().forEach(extension -> claim(title(extension), plugin));
      plugin.storedTypes().stream().distinct().forEach(type -> addStored(type, plugin));
    }
    this.extensions =
        plugins.stream()
            .flatMap(plugin -> plugin.extensions().stream())
            .sorted(
                Comparator.<Extension<?>>comparingInt(extension -> rank(extension.kind()))
                    .thenComparing(extension -> extension.kind().name())
                    .thenComparing(Extension::name))
            .toList();
  }

  /** Returns the plugins on the class path. */
  public static Catalogue installed() {
    return new Catalogue(PluginJars.onClassPath());
  }

  /** Returns a catalogue without any plugin. */
  public static Catalogue empty() {
    return new Catalogue(List.of());
  }

  /** Adds one jar, or the jars in a folder, each with a class loader of its own. */
  public Catalogue with(Path location) {
    return with(PluginJars.at(location));
  }

  public Catalogue with(Plugin plugin) {
    return with(List.of(Installed.of(plugin, PluginJars.originOf(plugin.getClass()))));
  }

  /** Adds an extension, in place of any other of its kind and name. */
  public Catalogue overriding(Extension<?> extension, String origin) {
    Predicate<Extension<?>> namesake = other -> title(other).equalsIgnoreCase(title(extension));
    Installed added = Installed.of(() -> List.of(extension), origin);
    return new Catalogue(
        Stream.concat(plugins.stream().map(plugin -> plugin.without(namesake)), Stream.of(added))
            .toList());
  }

  private Catalogue with(List<Installed> more) {
    return new Catalogue(Stream.concat(plugins.stream(), more.stream()).toList());
  }

  private static int rank(Kind<?> kind) {
    return FIRST_KINDS.contains(kind) ? FIRST_KINDS.indexOf(kind) : FIRST_KINDS.size();
  }

  private static String title(Extension<?> extension) {
    return extension.kind().name() + " '" + extension.name() + "'";
  }

  private void claim(String title, Installed plugin) {
    String earlier = origins.putIfAbsent(title.toLowerCase(Locale.ROOT), plugin.origin());
    if (earlier != null) {
      throw new BadInputException(
              "the " + title + " is already declared by " + earlier + ".",
              "Remove one of the two jars, or rename one of the two.")
          .at(plugin.origin());
    }
  }

  private void addStored(Class<? extends Record> type, Installed plugin) {
    Stored stored = type.getAnnotation(Stored.class);
    if (stored == null) {
      throw new BadInputException(
              type.getName() + " is listed as a stored type, and lacks @Stored.",
              "Annotate it, or remove the jar.")
          .at(plugin.origin());
    }
    if (storedTypes.put(stored.value(), type) != type) {
      claim("stored type '" + stored.value() + "'", plugin);
    }
  }

  /** Returns every extension, by kind and then by name. */
  public List<Extension<?>> extensions() {
    return extensions;
  }

  @SuppressWarnings("unchecked") // An extension of a Kind<T> is an Extension<T>.
  public <T> List<Extension<T>> extensions(Kind<T> kind) {
    return extensions.stream()
        .filter(extension -> extension.kind().equals(kind))
        .map(extension -> (Extension<T>) extension)
        .toList();
  }

  public List<String> names(Kind<?> kind) {
    return extensions(kind).stream().map(Extension::name).toList();
  }

  /** Returns the extension of a name in any letter case, or refuses with the nearest. */
  public <T> Extension<T> get(Kind<T> kind, String name) {
    return extensions(kind).stream()
        .filter(extension -> extension.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> BadInputException.unknown(kind.name(), name, names(kind)));
  }

  /** Returns the jar that declares an extension. */
  public String origin(Extension<?> extension) {
    return origins.getOrDefault(title(extension).toLowerCase(Locale.ROOT), "an unknown jar");
  }

  /** Builds an extension from checked options. */
  public <T> T build(Extension<T> extension, Options options) {
    try {
      return Objects.requireNonNull(
          extension.factory().apply(options), "its factory returned null");
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw Installed.broken(origin(extension), e);
    }
  }

  /**
   * Builds an extension as a study would spell it: {@code apc} or <code>{name: lee-carter, rank: 2}
   * </code>.
   *
   * @param flag where the text came from, for messages
   */
  public <T> T create(Kind<T> kind, String yaml, String flag) {
    return new OptionParser(this, Path.of(""))
        .parse(
            new OptionType.Nested<>(kind, Optional.empty()), Documents.parseValue(yaml, flag), "")
        .value();
  }

  /** Builds every extension of a kind with its defaults. */
  public <T> List<T> createAll(Kind<T> kind) {
    return names(kind).stream().map(name -> create(kind, name, kind.name() + " " + name)).toList();
  }

  /** Returns a record class of the API or of an installed plugin, such as the rows of a table. */
  public Optional<Class<? extends Record>> recordNamed(String name) {
    return Installed.recordBeside(Plugin.class, name)
        .or(
            () ->
                plugins.stream().flatMap(plugin -> plugin.recordNamed(name).stream()).findFirst());
  }

  /** Returns the records that a saved fit may hold, by their stored names. */
  public Map<String, Class<? extends Record>> storedTypes() {
    return Collections.unmodifiableMap(storedTypes);
  }
}
