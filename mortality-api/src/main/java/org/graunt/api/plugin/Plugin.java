package org.graunt.api.plugin;

import java.util.List;

/** The one {@link java.util.ServiceLoader} entry of a jar. Built-in methods come through it too. */
public interface Plugin {
  /** The level of this API. It rises when the API gains something that plugins may rely on. */
  int API_LEVEL = 2;

  List<Extension<?>> extensions();

  /** Returns the lowest {@link #API_LEVEL} that this plugin runs on. */
  default int requiredApiLevel() {
    return 1;
  }

  /** Returns the {@link Stored} records of which this plugin's fits are made. */
  default List<Class<? extends Record>> storedTypes() {
    return List.of();
  }
}
