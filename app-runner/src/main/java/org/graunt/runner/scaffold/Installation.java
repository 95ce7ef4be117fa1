package org.graunt.runner.scaffold;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.api.BadInputException;

/**
 * The Graunt that a new plugin is built against.
 *
 * @param home the folder that holds {@code lib} and {@code testkit}
 */
record Installation(Path home, String version) {
  private static final Path IN_A_CHECKOUT = Path.of("app-runner", "target", "dist");

  /** Returns the one that is running. */
  static Installation running() throws IOException {
    try {
      Path jar =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      String version = Installation.class.getPackage().getImplementationVersion();
      Path home = jar.resolve("../..").normalize();
      if (version == null || !Files.isDirectory(home.resolve("testkit"))) {
        throw new BadInputException(
                "the folder 'testkit' is missing, and a plugin's tests need it.",
                "Unpack or build Graunt again.")
            .at(home.toString());
      }
      return new Installation(home, version);
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** Returns the word that starts this Graunt from the current folder. */
  String launcher() {
    Path folder = home.endsWith(IN_A_CHECKOUT) ? home.resolve("../../..").normalize() : home;
    boolean here = folder.equals(Path.of("").toAbsolutePath());
    return word((here ? Path.of(".") : folder).resolve("graunt"));
  }

  /** Spells a path as one word of a command, which no program will take for a flag. */
  static String word(Path path) {
    String text = (path.toString().startsWith("-") ? Path.of(".").resolve(path) : path).toString();
    if (File.separatorChar == '\\') {
      return text.matches("[\\w.:\\\\-]+") ? text : '"' + text + '"';
    }
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
