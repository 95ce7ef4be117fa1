package org.graunt.study.internal.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class loader of one plugin jar. The jar's own classes come first, so that it may carry any
 * version of any library. Those that it shares with Graunt come from Graunt.
 */
final class PluginLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of(
          "java.",
          "javax.",
          "jdk.",
          "org.w3c.",
          "org.xml.",
          "org.slf4j.",
          "org.graunt.api.",
          "org.graunt.numerics.",
          "org.graunt.core.");

  static {
    registerAsParallelCapable();
  }

  PluginLoader(Path jar, ClassLoader graunt) throws IOException {
    super(jar.getFileName().toString(), new URL[] {jar.toUri().toURL()}, graunt);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (SHARED.stream().anyMatch(name::startsWith)
        || findResource(name.replace('.', '/') + ".class") == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own == null ? super.getResource(name) : own;
  }

  /** Hides Graunt's own service files, or each built-in plugin would be found again. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return findResources(name);
  }
}
