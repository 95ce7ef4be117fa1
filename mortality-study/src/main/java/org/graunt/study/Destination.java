package org.graunt.study;

import java.nio.file.Path;
import java.util.List;
import org.graunt.study.internal.results.Output;
import org.graunt.study.internal.results.ResultFolder;

/**
 * A folder that gets all the files of some results, or none. Of what was there before, it removes
 * only the stale files of an earlier run. A failure to write is an {@link
 * java.io.UncheckedIOException}.
 */
public final class Destination {
  private final ResultFolder folder;

  private Destination(ResultFolder folder) {
    this.folder = folder;
  }

  /** Checks that results can go to a folder, so call it before the work. Nothing is made yet. */
  public static Destination at(Path folder) {
    return new Destination(ResultFolder.at(folder));
  }

  public Path path() {
    return folder.path();
  }

  /** Returns the study of some results as YAML that finds its input files from this folder. */
  public String yamlOf(Results results) {
    return results.study().yamlIn(folder);
  }

  /**
   * Writes the files, and then the manifest.
   *
   * @return a note for each edited file that was kept under another name
   */
  public List<String> write(Results results) {
    return folder.write(results.outputs(), results.manifest());
  }

  /**
   * Writes one text for users to edit, and leaves all else as it is.
   *
   * @return a note if a different file of that name was kept under another
   */
  public List<String> writeEditable(String name, String text) {
    return folder.add(Output.editable(name, text));
  }
}
