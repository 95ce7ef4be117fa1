package org.graunt.benchmarks;

import java.nio.file.Path;
import org.graunt.api.Experience;
import org.graunt.io.MortalityFiles;

/** Reads the real data that benchmarks run on, from the folder named by {@code -Dgraunt.data}. */
final class RealData {
  private RealData() {}

  /** Reads a file such as {@code tidy/ew_male_all_1961_2011.csv}. */
  static Experience read(String name) {
    return MortalityFiles.read(path(name));
  }

  static Path path(String name) {
    return Path.of(System.getProperty("graunt.data", "../shared/data"), name);
  }
}
