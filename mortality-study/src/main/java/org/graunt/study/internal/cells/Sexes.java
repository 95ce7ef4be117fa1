package org.graunt.study.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Reads a column of sexes. */
public final class Sexes {
  private final Map<String, Sex> known =
      new HashMap<>(Map.of("1", Sex.MALE, "2", Sex.FEMALE, "3", Sex.TOTAL));

  /** Returns the position of the column, or -1. */
  public static int column(TableReader rows) {
    return rows.find("sex", "gender");
  }

  /** Returns the sex in a table's title, or else in the name of its sheet or file. */
  public static Optional<Sex> named(Layout table) {
    return Fields.sexIn(table.title()).or(() -> Fields.sexIn(table.sheet().caption()));
  }

  /** Reads a word for a sex, or 1 for male and 2 for female. */
  public Sex read(TableReader rows, int column) {
    Sex sex = known.get(rows.raw(column));
    if (sex == null) {
      String word = rows.text(column);
      sex =
          (Labels.key(word).equals("unisex") ? Optional.of(Sex.TOTAL) : Fields.sexCalled(word))
              .orElseThrow(
                  () ->
                      BadInputException.unknown(
                              "sex", Labels.printable(word), List.of("female", "male", "total"))
                          .at(rows.place()));
      known.put(rows.raw(column), sex);
    }
    return sex;
  }
}
