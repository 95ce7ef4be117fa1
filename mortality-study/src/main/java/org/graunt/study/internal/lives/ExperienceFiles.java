package org.graunt.study.internal.lives;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graunt.api.BadInputException;
import org.graunt.experience.OwnExperience;
import org.graunt.io.internal.table.Dialect;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.study.internal.cells.Tables;

/** Reads a book's own experience, from records of lives or from deaths and exposures by age. */
public final class ExperienceFiles {
  private ExperienceFiles() {}

  /** Adds up all the tables in some files. */
  public static OwnExperience read(
      List<Path> files, Selection selection, Consumer<String> warnings) {
    OwnExperience counted = new OwnExperience();
    Records records = new Records(selection, counted, warnings);
    Predicate<Header> known = header -> Records.recognises(header) || Counts.recognises(header);
    for (Path file : files) {
      for (Layout table : Tables.in(file, Dialect.DETECT, known)) {
        if (!known.test(table.header())) {
          throw table.error(
              "this is neither records of lives nor deaths and exposures by age.",
              "Give the columns sex, birth, entry, exit and status, or age, deaths and exposure.");
        }
        if (Records.recognises(table.header())) {
          records.add(table);
        } else {
          Counts.add(table, selection, counted, warnings);
        }
      }
    }
    if (counted.sexes().isEmpty()) {
      throw new BadInputException(
              "nobody lived in the chosen rows and years.",
              "Check the selection and the study's limits.")
          .at(files.get(0).toString());
    }
    return counted;
  }
}
