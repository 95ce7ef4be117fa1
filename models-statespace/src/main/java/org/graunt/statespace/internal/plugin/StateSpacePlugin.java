package org.graunt.statespace.internal.plugin;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Plugin;
import org.graunt.statespace.auto.AutoExtensions;

/** Declares the state-space models. */
public final class StateSpacePlugin implements Plugin {
  private static final List<Plugin> PARTS =
      List.of(new AutoExtensions(), new StateSpaceExtensions());

  @Override
  public List<Extension<?>> extensions() {
    return PARTS.stream().flatMap(part -> part.extensions().stream()).toList();
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return PARTS.stream().flatMap(part -> part.storedTypes().stream()).toList();
  }
}
