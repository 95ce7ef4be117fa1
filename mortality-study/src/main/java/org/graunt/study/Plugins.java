package org.graunt.study;

import java.nio.file.Path;
import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Plugin;
import org.graunt.study.internal.plan.StudyKeys;
import org.graunt.study.internal.plugin.Catalogue;

/**
 * A set of extensions, by kind and name: what a study may name. It is immutable, and each {@code
 * with} returns a copy.
 *
 * <pre>{@code
 * Plugins plugins = Plugins.installed().with(Path.of("plugins"));
 * Model model = plugins.create(Model.KIND, "{name: lee-carter, rank: 2}");
 * }</pre>
 */
public final class Plugins {
  final Catalogue catalogue;

  private Plugins(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns the extensions of every plugin on the class path. */
  public static Plugins installed() {
    return new Plugins(Catalogue.installed());
  }

  /** Returns a set without any extension. */
  public static Plugins none() {
    return new Plugins(Catalogue.empty());
  }

  /** Adds a plugin jar, or every jar in a folder. A name that is taken is refused. */
  public Plugins with(Path location) {
    return new Plugins(catalogue.with(location));
  }

  /** Adds a plugin that is already loaded. A name that is taken is refused. */
  public Plugins with(Plugin plugin) {
    return new Plugins(catalogue.with(plugin));
  }

  /** Adds one extension, in place of any other of its kind and name. */
  public Plugins overriding(Extension<?> extension) {
    return new Plugins(catalogue.overriding(extension, "the application"));
  }

  /** Returns every extension with the declarations of its options, by kind and then by name. */
  public List<Extension<?>> extensions() {
    return catalogue.extensions();
  }

  /** Returns the extensions of one kind, by name. */
  public <T> List<Extension<T>> extensions(Kind<T> kind) {
    return catalogue.extensions(kind);
  }

  /** Says where an extension came from, which is usually the name of a jar. */
  public String origin(Extension<?> extension) {
    return catalogue.origin(extension);
  }

  /** Builds a method as a study would spell it: a name, or a mapping of a name and options. */
  public <T> T create(Kind<T> kind, String yaml) {
    return catalogue.create(kind, yaml, "the " + kind.name() + " " + yaml);
  }

  /** Returns the declarations of a study's top-level keys, with one for each analysis last. */
  public List<Option<?>> studyKeys() {
    return new StudyKeys(catalogue).all();
  }

  /** Returns the page that {@code graunt reference} prints: every key and option, in Markdown. */
  public String reference() {
    return ReferencePage.of(catalogue);
  }

  /** Returns the JSON Schema of studies. */
  public String schema() {
    return StudySchema.of(catalogue);
  }
}
