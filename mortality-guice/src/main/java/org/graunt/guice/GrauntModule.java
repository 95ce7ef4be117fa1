package org.graunt.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.name.Names;
import org.graunt.api.plugin.Extension;
import org.graunt.study.Plugins;
import org.graunt.study.StudyRunner;

/**
 * Binds each extension by kind and name, as in {@code @Named("lee-carter") Model}, with its default
 * options. It also binds {@link Plugins} and a {@link StudyRunner}, both singletons.
 *
 * <p>Every other named binding of a kind in the same injector becomes an extension, which studies
 * and other methods can name:
 *
 * <pre>{@code
 * bind(Model.class).annotatedWith(Names.named("house")).to(HouseModel.class);
 * }</pre>
 *
 * <p>To give it options, bind its {@link Extension} under the name instead. To replace a built-in
 * method everywhere, bind its name through {@code Modules.override}.
 */
public final class GrauntModule extends AbstractModule {
  private final Plugins plugins;

  /** Binds the plugins on the class path. */
  public GrauntModule() {
    this(Plugins.installed());
  }

  /** Binds other plugins, such as the installed ones with those of a folder. */
  public GrauntModule(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    Provider<Injector> injector = getProvider(Injector.class);
    Provider<Plugins> wired = getProvider(Plugins.class);
    Provider<Plugins> gathering = () -> Bindings.addTo(plugins, injector.get());
    Provider<StudyRunner> runner = () -> StudyRunner.of(wired.get());
    bind(Plugins.class).toProvider(gathering).in(Scopes.SINGLETON);
    bind(StudyRunner.class).toProvider(runner).in(Scopes.SINGLETON);
    plugins.extensions().forEach(extension -> bindByName(extension, wired));
  }

  /**
   * Not a singleton, which Guice may build eagerly: some methods have an option with no default.
   */
  private <T> void bindByName(Extension<T> extension, Provider<Plugins> wired) {
    bind(Key.get(extension.kind().type(), Names.named(extension.name())))
        .toProvider(new Bindings.WithDefaults<>(extension, wired));
  }
}
