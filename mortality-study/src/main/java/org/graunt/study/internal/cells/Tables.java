package org.graunt.study.internal.cells;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.table.Dialect;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.Sheet;
import org.graunt.io.internal.text.Source;

/** Finds tables in files. */
public final class Tables {
  private Tables() {}

  /**
   * Returns the table on each sheet whose header passes a test. If there is none, it returns the
   * likeliest, so that its reader can say which column is missing.
   */
  public static List<Layout> in(Path file, Dialect dialect, Predicate<Header> isHeader) {
    List<Sheet> sheets =
        Source.of(file).stream().flatMap(source -> Sheet.of(source, dialect).stream()).toList();
    List<Layout> found = sheets.stream().flatMap(sheet -> sheet.find(isHeader).stream()).toList();
    return found.isEmpty() ? List.of(likeliest(sheets, file)) : found;
  }

  private static Layout likeliest(List<Sheet> sheets, Path file) {
    return sheets.stream()
        .flatMap(sheet -> sheet.guess().stream())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException("the file is empty.", "Export or download it again.")
                    .at(file.toString()));
  }
}
