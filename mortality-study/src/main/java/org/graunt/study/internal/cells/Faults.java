package org.graunt.study.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.table.TableReader;

/** Gathers the faults of a file's rows, so that all can be mended in one go. */
public final class Faults {
  private static final int MOST_LISTED = 100;

  private final List<BadInputException> listed = new ArrayList<>();
  private long count;

  /** Notes a fault of the current row, and says where it is unless the fault does so itself. */
  public void add(BadInputException fault, TableReader rows) {
    if (count++ < MOST_LISTED) {
      listed.add(fault.problem().startsWith(rows.place()) ? fault : fault.at(rows.place()));
    }
  }

  /**
   * Moves to the next row. A row whose cells cannot even be counted ends the reading, and is
   * reported after the faults above it.
   */
  public boolean next(TableReader rows) {
    try {
      return rows.next();
    } catch (BadInputException e) {
      count++;
      listed.add(e);
      return false;
    }
  }

  /** Throws them all as one, if there are any. */
  public void report() {
    if (count == 1) {
      throw listed.get(0);
    }
    if (count > 1) {
      String more = count > listed.size() ? "\n  and " + (count - listed.size()) + " more." : "";
      throw new BadInputException(
          listed.stream()
              .map(BadInputException::problem)
              .collect(Collectors.joining("\n  ", count + " rows cannot be used.\n  ", more)),
          listed.stream()
              .map(BadInputException::remedy)
              .distinct()
              .collect(Collectors.joining("\n")));
    }
  }
}
