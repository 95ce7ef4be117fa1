package org.graunt.numerics.kernel;

/**
 * Finds the JDK's module of the Vector API.
 *
 * <p>A JVM that is started with an incubator module prints a warning that no option turns off. One
 * that loads the module later does not. So the launchers export the JDK's own module loader to us,
 * and the module is loaded when the first kernel is needed.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private VectorModule() {}

  /** Returns whether the module is there, after loading it if the JVM's options allow that. */
  static boolean load() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    if (!Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule())) {
      return false;
    }
    Class.forName(LOADER_PACKAGE + ".Modules")
        .getMethod("loadModule", String.class)
        .invoke(null, NAME);
    return true;
  }
}
