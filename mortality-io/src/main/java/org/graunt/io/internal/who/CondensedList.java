package org.graunt.io.internal.who;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.CauseNames;
import org.graunt.io.internal.cause.Grouper;
import org.graunt.io.internal.cause.IcdCodes;
import org.graunt.io.internal.table.TableReader;

/**
 * One of WHO's lists of nested causes: 101, or Portugal's UE1.
 *
 * <p>A row is used only where the groups cut the cause around it. Its deaths are then added to its
 * own group, and taken from the group that has the rest of that wider cause.
 */
final class CondensedList {
  private final Map<String, Cause> causes = new LinkedHashMap<>();
  private final Map<Cause, Cause> parents = new LinkedHashMap<>();
  private final Grouper.Assignment assignment;

  /** Whether every wider cause of the list is wholly divided among narrower ones. */
  private final boolean exhaustive;

  CondensedList(String list, Grouper.Assignment assignment) {
    this.assignment = assignment;
    this.exhaustive = list.equals("101");
    try (TableReader rows = TableReader.resource(CondensedList.class, "condensed-lists.csv")) {
      while (rows.next()) {
        if (rows.raw(0).equals(list)) {
          add(rows.raw(1), IcdCodes.of(rows.raw(2)), rows.text(3));
        }
      }
    }
  }

  /** The table lists each cause after those around it, so the last of them is the narrowest. */
  private void add(String code, IcdCodes codes, String title) {
    String name =
        title.isEmpty()
            ? CauseNames.chapter(codes).orElse(codes.toString())
            : title + " (" + codes + ")";
    Cause cause = Cause.labelled(name).alias(code);
    causes.values().stream()
        .filter(wider -> wider.codes().containsAll(codes))
        .forEach(wider -> parents.put(cause, wider));
    causes.put(code, cause);
  }

  /** Returns what a row adds to each group, as a share of its deaths. */
  Map<String, Double> shares(String code) {
    Cause cause = causes.get(code);
    Cause parent = cause == null ? null : parents.get(cause);
    if (cause == null || (parent != null && !isCut(parent))) {
      return Map.of();
    }
    Map<String, Double> shares =
        new LinkedHashMap<>(isCut(cause) ? sharesOfRest(cause) : assignment.shares(cause));
    if (parent != null) {
      sharesOfRest(parent).forEach((group, share) -> shares.merge(group, -share, Double::sum));
    }
    return shares;
  }

  private List<Cause> parts(Cause cause) {
    return parents.keySet().stream().filter(part -> cause.equals(parents.get(part))).toList();
  }

  private boolean isCut(Cause cause) {
    Cause parent = parents.get(cause);
    return (parent == null || isCut(parent))
        && !parts(cause).isEmpty()
        && (!assignment.takesWhole(cause) || hasNamedPart(cause));
  }

  private boolean hasNamedPart(Cause cause) {
    return !assignment.names(cause)
        && parts(cause).stream().anyMatch(part -> assignment.names(part) || hasNamedPart(part));
  }

  private Map<String, Double> sharesOfRest(Cause cause) {
    Cause rest = cause.without(parts(cause));
    return exhaustive
        ? Map.of(Cause.OTHER, 1.0)
        : assignment.shares(new Cause(rest.name(), List.of(), rest.codes(), false));
  }
}
