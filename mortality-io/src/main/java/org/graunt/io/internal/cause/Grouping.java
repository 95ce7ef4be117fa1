package org.graunt.io.internal.cause;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/**
 * Rules that put causes into groups. What no rule takes goes to {@code other}.
 *
 * @param groups each group's members: names or codes of causes, and ICD-10 ranges
 * @param splits for a cause that groups would cut in two, the share of it that goes to each
 */
public record Grouping(
    Style style, Map<String, List<String>> groups, Map<String, Map<String, Double>> splits) {
  /** The names of the groupings that ship with Graunt. */
  public static final List<String> BUILT_IN =
      List.of("cancer", "ge-21", "icd10-chapters", "piveteau-7", "ulcinaite-6", "valter-7");

  /** Keeps a source's categories, however many they are. */
  public static final Grouping SOURCE = new Grouping(Style.SOURCE, Map.of(), Map.of());

  /** Sums all causes. */
  public static final Grouping ALL = new Grouping(Style.ALL, Map.of(), Map.of());

  private static final double SHARE_TOLERANCE = 1e-6;

  /** How the rules apply. */
  public enum Style {
    /** No grouping. */
    SOURCE,
    /** One group of everything. */
    ALL,
    /** A user's rules: every member must be found, and no category may be split. */
    OWN,
    /** Rules for any source: members may be absent, and a source's residual stays in other. */
    BUILT_IN,
    /** As the built-in rules, but a category that spans groups stays a group of its own. */
    CHAPTERS
  }

  public Grouping {
    groups = Collections.unmodifiableMap(new LinkedHashMap<>(groups));
    splits = Collections.unmodifiableMap(new LinkedHashMap<>(splits));
    if (groups.containsKey(Axes.ALL) || groups.containsKey("")) {
      throw new BadInputException(
          "a group cannot be nameless, or be called 'all', which is the sum of causes.",
          "Give it another name.");
    }
    splits.forEach(Grouping::requireShares);
  }

  private static void requireShares(String cause, Map<String, Double> shares) {
    double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!(Math.abs(sum - 1) <= SHARE_TOLERANCE)
        || shares.values().stream().anyMatch(share -> share < 0)) {
      throw new BadInputException(
          "the shares of " + Labels.quote(cause) + " are " + shares.values() + ".",
          "Give shares from 0 to 1 that add up to 1.");
    }
  }

  /** Returns a user's own groups. */
  public static Grouping of(Map<String, List<String>> groups) {
    return new Grouping(Style.OWN, groups, Map.of());
  }

  /** Returns a built-in grouping, {@code all} or {@code source}. */
  public static Grouping named(String given) {
    String name = given.toLowerCase(Locale.ROOT);
    if (name.equals(Axes.ALL) || name.equals("source")) {
      return name.equals(Axes.ALL) ? ALL : SOURCE;
    }
    if (!BUILT_IN.contains(name)) {
      throw BadInputException.unknown(
          "grouping of causes",
          given,
          Stream.concat(Stream.of(Axes.ALL, "source"), BUILT_IN.stream()).toList());
    }
    Map<String, List<String>> groups = new LinkedHashMap<>();
    Map<String, Map<String, Double>> whole = new LinkedHashMap<>();
    try (TableReader rows = TableReader.resource(Grouping.class, "groupings/" + name + ".csv")) {
      while (rows.next()) {
        String group = rows.text(0);
        if (!group.equals(Cause.OTHER)) {
          groups.put(group, List.of(rows.text(1)));
        }
        Stream.of(rows.text(2).split(" "))
            .filter(cause -> !cause.isEmpty())
            .forEach(cause -> whole.put(cause, Map.of(group, 1.0)));
      }
    }
    return new Grouping(
        name.equals("icd10-chapters") ? Style.CHAPTERS : Style.BUILT_IN, groups, whole);
  }

  /**
   * Reads a mapping file, with the columns {@code cause} and {@code group}, and perhaps {@code
   * share}.
   */
  public static Grouping read(Path file) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    Map<String, Map<String, Double>> splits = new LinkedHashMap<>();
    try (TableReader rows = TableReader.open(file, header -> header.has("group"))) {
      int cause = rows.require("cause", "causes", "code", "codes", "icd", "icd10");
      int group = rows.require("group");
      int share = rows.find("share");
      while (rows.next()) {
        if (rows.text(cause).isEmpty() || rows.text(group).isEmpty()) {
          throw rows.error("the row lacks its cause or its group.", "Give both.");
        }
        List<String> members = groups.computeIfAbsent(rows.text(group), key -> new ArrayList<>());
        if (rows.isMissing(share) || rows.amount(share) == 1) {
          members.add(rows.text(cause));
        } else {
          splits
              .computeIfAbsent(rows.text(cause), key -> new LinkedHashMap<>())
              .merge(rows.text(group), rows.amount(share), Double::sum);
        }
      }
      if (!rows.notes().isEmpty()) {
        throw new BadInputException(
                Labels.quote(rows.notes().get(0)) + " stands alone on its line.",
                "Give a cause and a group on every line.")
            .at(file.toString());
      }
    }
    try {
      return new Grouping(Style.OWN, groups, splits);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Returns the same rules, with more causes shared out. */
  public Grouping splitting(Map<String, Map<String, Double>> more) {
    if (!more.isEmpty() && groups.isEmpty()) {
      throw new BadInputException(
          "there are no groups to share " + Labels.some(more.keySet()) + " between.",
          "Give the groups of causes too.");
    }
    Map<String, Map<String, Double>> all = new LinkedHashMap<>(more);
    splits.forEach(all::putIfAbsent);
    return new Grouping(style, groups, all);
  }
}
