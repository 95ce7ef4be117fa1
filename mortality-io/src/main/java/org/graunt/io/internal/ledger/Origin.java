package org.graunt.io.internal.ledger;

/**
 * The table from which a schedule comes.
 *
 * @param companion the file that has the exposures to go with its deaths, as a phrase
 * @param listsAllDeaths whether a cause that it does not mention had no deaths
 */
public record Origin(String name, String format, String companion, boolean listsAllDeaths) {
  private static final String LIVES = "records of lives";

  /** Returns the origin of counts that were made from a table with a row for each life. */
  public static Origin ofLives(String name) {
    return new Origin(name, LIVES, LIVES, true);
  }

  /** Returns whether its exposures were counted from lives, and so are right however small. */
  public boolean countsLives() {
    return format.equals(LIVES);
  }
}
