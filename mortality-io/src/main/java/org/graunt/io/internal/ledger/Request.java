package org.graunt.io.internal.ledger;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.table.Dialect;

/**
 * What the user wants from the files. An empty list selects everything.
 *
 * @param levels the levels to keep in extra dimensions
 * @param grouping empty for each format's own choice
 * @param year that of files which have none
 * @param sex that of files which have none
 * @param absentAsZero whether a row that a table lacks means no deaths, and not a missing count
 * @param columns the columns that have each role, or nothing to have them recognised
 * @param ratesPer the person-years to which the rates of a user's table refer
 */
public record Request(
    List<String> populations,
    Map<String, List<String>> levels,
    List<Sex> sexes,
    Span ages,
    Span years,
    Optional<Grouping> grouping,
    boolean pool,
    Optional<Integer> year,
    Optional<Sex> sex,
    boolean absentAsZero,
    Dialect dialect,
    Map<Role, List<String>> columns,
    Optional<Integer> ratesPer) {

  /** Asks for all there is. */
  public static final Request EVERYTHING =
      new Request(
          List.of(),
          Map.of(),
          List.of(),
          Span.from(0),
          Span.from(0),
          Optional.empty(),
          false,
          Optional.empty(),
          Optional.empty(),
          false,
          Dialect.DETECT,
          Map.of(),
          Optional.empty());

  /** Returns the request for a source of cause shares, of which all sexes and ages are needed. */
  public Request forShares(boolean samePopulations) {
    return new Request(
        samePopulations ? populations : List.of(),
        samePopulations ? levels : Map.of(),
        List.of(),
        Span.from(0),
        years,
        grouping,
        samePopulations && pool,
        year,
        sex,
        absentAsZero,
        dialect,
        columns,
        ratesPer);
  }

  /** Returns whether a population is among those named. */
  public boolean names(Population population) {
    return populations.isEmpty() || populations.stream().anyMatch(population::isCalled);
  }
}
