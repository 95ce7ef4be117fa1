package org.graunt.io.internal.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.io.internal.table.TableReader;

/**
 * The 104 causes of HCD's former intermediate list. Each is named after its short cause and its
 * number, as heart_51, and also answers to its title. The ICD-10 ranges are inferred from the
 * titles.
 */
public final class IntermediateList {
  private IntermediateList() {}

  /** Returns the cause with a number from 1 to 104. */
  public static Optional<Cause> numbered(int number) {
    return number >= 1 && number <= Table.CAUSES.size()
        ? Optional.of(Table.CAUSES.get(number - 1))
        : Optional.empty();
  }

  /** Returns the cause with a name such as heart_51. Its first alias is its title. */
  public static Optional<Cause> named(String name) {
    String number = name.substring(name.lastIndexOf('_') + 1);
    return !number.equals(name) && number.matches("\\d{1,3}")
        ? numbered(Integer.parseInt(number)).filter(cause -> cause.name().equals(name))
        : Optional.empty();
  }

  /** A class of its own, so that other sources never read it. */
  private static final class Table {
    static final List<Cause> CAUSES = new ArrayList<>();

    static {
      try (TableReader rows = TableReader.resource(IntermediateList.class, "hcd-104.csv")) {
        while (rows.next()) {
          CAUSES.add(
              new Cause(
                  rows.text(1) + "_" + rows.text(0),
                  List.of(rows.text(3), rows.text(1)),
                  IcdCodes.of(rows.text(2)),
                  false));
        }
      }
    }

    private Table() {}
  }
}
