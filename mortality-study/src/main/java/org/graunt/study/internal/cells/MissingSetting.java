package org.graunt.study.internal.cells;

import org.graunt.api.BadInputException;
import org.graunt.io.internal.table.TableReader;

/** Ends a reading at once, since every later row would need the same setting. */
public final class MissingSetting extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final BadInputException refusal;

  public MissingSetting(String problem, String remedy) {
    this.refusal = new BadInputException(problem, remedy);
  }

  /** Returns the error for the user. */
  public BadInputException at(TableReader rows) {
    return refusal.at(rows.place());
  }
}
