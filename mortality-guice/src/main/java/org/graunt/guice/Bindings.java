package org.graunt.guice;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.name.Named;
import com.google.inject.spi.ProviderInstanceBinding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.product.Cover;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.DataReader;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.core.Analysis;
import org.graunt.study.Plugins;

/** Finds the extensions that an application has bound. */
final class Bindings {
  private static final List<Kind<?>> KINDS =
      List.of(
          Model.KIND,
          Forecaster.KIND,
          Closure.KIND,
          CauseShares.KIND,
          Scenario.KIND,
          LifeTable.KIND,
          Analysis.KIND,
          Cover.KIND,
          DataReader.KIND);

  /**
   * Builds an installed method. It goes by name, so that any method inside it may be overridden.
   */
  record WithDefaults<T>(Extension<T> extension, Provider<Plugins> wired) implements Provider<T> {
    @Override
    public T get() {
      return wired.get().create(extension.kind(), extension.name());
    }
  }

  private Bindings() {}

  /** Returns some plugins with the application's extensions added, or put in place of theirs. */
  static Plugins addTo(Plugins installed, Injector injector) {
    List<Kind<?>> kinds =
        Stream.concat(KINDS.stream(), installed.extensions().stream().map(Extension::kind))
            .distinct()
            .toList();
    Plugins plugins = installed;
    Map<List<Object>, Binding<?>> seen = new HashMap<>();
    for (Binding<?> binding : injector.getBindings().values()) {
      for (Extension<?> extension : extensionsOf(binding, kinds)) {
        Binding<?> rival = seen.put(List.of(extension.kind(), extension.name()), binding);
        if (rival != null) {
          throw new IllegalStateException(
              "The %s '%s' is bound twice, as %s and as %s. Remove one."
                  .formatted(
                      extension.kind().name(), extension.name(), rival.getKey(), binding.getKey()));
        }
        plugins = plugins.overriding(extension);
      }
    }
    return plugins;
  }

  private static List<Extension<?>> extensionsOf(Binding<?> binding, List<Kind<?>> kinds) {
    if (!(binding.getKey().getAnnotation() instanceof Named name) || isBuiltIn(binding)) {
      return List.of();
    }
    Class<?> type = binding.getKey().getTypeLiteral().getRawType();
    if (type != Extension.class) {
      return kinds.stream()
          .filter(kind -> kind.type() == type)
          .<Extension<?>>map(kind -> withoutOptions(kind, name.value(), binding))
          .toList();
    }
    Extension<?> declared = (Extension<?>) binding.getProvider().get();
    if (!declared.name().equals(name.value())) {
      throw new IllegalStateException(
          "The extension '%s' is bound under the name '%s'. Give both the same name."
              .formatted(declared.name(), name.value()));
    }
    return List.of(declared);
  }

  private static boolean isBuiltIn(Binding<?> binding) {
    return binding instanceof ProviderInstanceBinding<?> provided
        && provided.getUserSuppliedProvider() instanceof WithDefaults<?>;
  }

  private static <T> Extension<T> withoutOptions(Kind<T> kind, String name, Binding<?> binding) {
    return new Extension<>(
        kind,
        name,
        "Supplied by the application.",
        List.of(),
        options -> kind.type().cast(binding.getProvider().get()));
  }
}
