package org.graunt.io.internal.cause;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Labels;

/**
 * Applies a grouping to the lists of causes that turn up in one reading. A cause goes where its
 * name or a split sends it, and otherwise to the group whose ranges hold all of its codes.
 */
public final class Grouper {
  private static final IcdCodes U07 = IcdCodes.of("U07");
  private static final IcdCodes COVID = IcdCodes.of("U07.1-U07.2");

  private final Grouping grouping;
  private final Consumer<String> warn;
  private final Set<String> causesMet = new LinkedHashSet<>();
  private final Set<String> membersFound = new HashSet<>();
  private final Set<String> groupsFilled = new HashSet<>();
  private final Set<String> withoutCodes = new LinkedHashSet<>();

  public Grouper(Grouping grouping, Consumer<String> warn) {
    this.grouping = grouping;
    this.warn = warn;
  }

  public Grouping grouping() {
    return grouping;
  }

  /** Returns the assignment for a list of causes, which is empty for a stream of ICD codes. */
  public Assignment forList(List<Cause> list) {
    return new Assignment(list);
  }

  /** Orders groups as the grouping does, with {@code other} last. */
  public Comparator<String> order() {
    List<String> names = List.copyOf(grouping.groups().keySet());
    return Comparator.comparingInt(
        group ->
            group.equals(Cause.OTHER) && !names.isEmpty()
                ? Integer.MAX_VALUE
                : names.contains(group) ? names.indexOf(group) : names.size());
  }

  /** Refuses rules that named what no list had, once all lists have been seen. */
  public void finish() {
    if (grouping.groups().isEmpty()) {
      return;
    }
    if (causesMet.isEmpty()) {
      throw new BadInputException(
          "the data have no causes to group.",
          "Give a file of deaths by cause, or leave the grouping out.");
    }
    if (grouping.style() == Grouping.Style.OWN) {
      grouping.groups().forEach(this::requireFound);
      grouping.splits().keySet().forEach(this::requireFound);
    }
    if (groupsFilled.isEmpty()) {
      throw new BadInputException(
          "no cause of the data belongs to " + Labels.some(grouping.groups().keySet()) + ".",
          "Make groups of the names that the data have: " + Labels.some(causesMet) + ".");
    }
    if (!withoutCodes.isEmpty()) {
      warn.accept(
          "No ICD-10 codes are known for "
              + Labels.some(withoutCodes)
              + ", so the grouping puts those deaths in other.");
    }
  }

  private void requireFound(String group, List<String> members) {
    members.stream().filter(member -> IcdCodes.parse(member).isEmpty()).forEach(this::requireFound);
    if (!groupsFilled.contains(group) && !group.equals(Cause.OTHER)) {
      throw new BadInputException(
          "no cause of the data belongs to the group " + Labels.quote(group) + " " + members + ".",
          "Choose among the causes that the data have: " + Labels.some(causesMet) + ".");
    }
  }

  private void requireFound(String member) {
    if (!membersFound.contains(member)) {
      throw BadInputException.unknown("cause", member, causesMet);
    }
  }

  /** The groups of one list's causes. */
  public final class Assignment {
    private final List<Cause> list;
    private final Map<String, IcdCodes> ranges = new LinkedHashMap<>();

    /** The well-known names that stand for their ranges, as the list has no cause so called. */
    private final Map<String, IcdCodes> borrowed = new HashMap<>();

    private Assignment(List<Cause> list) {
      this.list = list;
      grouping
          .groups()
          .forEach(
              (group, members) ->
                  addRanges(
                      group,
                      members.stream().map(this::codesOf).reduce(IcdCodes.NONE, IcdCodes::union)));
    }

    private IcdCodes codesOf(String member) {
      // A source's own code may look like one of ICD-10, as HCD's I033 does.
      boolean likeIcd = IcdCodes.parse(member).isPresent();
      if (list.stream()
          .anyMatch(cause -> cause.isCalled(member) && (!likeIcd || cause.codes().isEmpty()))) {
        return IcdCodes.NONE;
      }
      CauseNames.codes(member).ifPresent(codes -> borrowed.put(member, codes));
      return IcdCodes.parse(member).orElse(borrowed.getOrDefault(member, IcdCodes.NONE));
    }

    private void addRanges(String group, IcdCodes codes) {
      ranges.forEach(
          (earlier, taken) -> {
            if (taken.overlaps(codes)) {
              throw inTwoGroups(taken.intersection(codes).toString(), earlier, group);
            }
          });
      if (!codes.isEmpty()) {
        ranges.put(group, codes);
      }
    }

    /** Returns the share of a cause that goes to each group. */
    public Map<String, Double> shares(Cause cause) {
      causesMet.add(cause.name());
      if (grouping.groups().isEmpty() && grouping.style() != Grouping.Style.OWN) {
        return Map.of(grouping.style() == Grouping.Style.ALL ? Axes.ALL : cause.name(), 1.0);
      }
      IcdCodes codes = covidIfCut(exactCodes(cause).significant());
      if (!ranges.isEmpty() && IntermediateList.named(cause.name()).isPresent()) {
        warn.accept(
            "The ICD-10 ranges of HCD's intermediate causes are inferred from their titles, so the groups are approximate.");
      }
      borrowed.forEach(
          (member, range) -> {
            if (range.overlaps(codes)) {
              membersFound.add(member);
            }
          });
      Map<String, Double> shares = split(cause).orElseGet(() -> Map.of(groupOf(cause, codes), 1.0));
      shares.keySet().stream()
          .filter(group -> !group.equals(Cause.OTHER))
          .forEach(groupsFilled::add);
      return shares;
    }

    /** Returns whether the groups take a cause as one piece, so that its parts are not needed. */
    public boolean takesWhole(Cause cause) {
      IcdCodes codes = cause.codes().significant();
      return grouping.style() != Grouping.Style.SOURCE
          && (names(cause)
              || grouping.splits().keySet().stream().anyMatch(cause::isCalled)
              || ranges.values().stream()
                  .allMatch(range -> !range.overlaps(codes) || range.containsAll(codes)));
    }

    /** Returns whether one of a user's groups lists a cause by its name or code. */
    public boolean names(Cause cause) {
      return grouping.style() == Grouping.Style.OWN
          && grouping.groups().values().stream().flatMap(List::stream).anyMatch(cause::isCalled);
    }

    /**
     * Nearly every death under the three-character U07 is from COVID-19, and hardly any from
     * vaping.
     */
    private IcdCodes covidIfCut(IcdCodes codes) {
      if (!codes.equals(U07)
          || ranges.values().stream()
              .noneMatch(range -> range.overlaps(U07) && !range.containsAll(U07))) {
        return codes;
      }
      warn.accept("The source has U07 without a fourth character. It was taken to be COVID-19.");
      return COVID;
    }

    private IcdCodes exactCodes(Cause cause) {
      IcdCodes codes = cause.codes();
      for (Cause other : cause.rest() ? list : List.<Cause>of()) {
        if (other.codes().isEmpty()) {
          return cause.isResidual() ? IcdCodes.NONE : codes;
        }
        if (!other.equals(cause)
            && (!other.rest() || (cause.isResidual() && !other.isResidual()))) {
          codes = codes.minus(other.codes());
        }
      }
      return cause.rest() ? codes.intersection(IcdCodes.UNDERLYING) : codes;
    }

    private Optional<Map<String, Double>> split(Cause cause) {
      for (Map.Entry<String, Map<String, Double>> split : grouping.splits().entrySet()) {
        if (cause.isCalled(split.getKey())) {
          for (String group : split.getValue().keySet()) {
            if (!group.equals(Cause.OTHER) && !grouping.groups().containsKey(group)) {
              throw BadInputException.unknown("group", group, grouping.groups().keySet());
            }
          }
          membersFound.add(split.getKey());
          return Optional.of(split.getValue());
        }
      }
      return Optional.empty();
    }

    private String groupOf(Cause cause, IcdCodes codes) {
      List<String> touched =
          ranges.keySet().stream().filter(group -> rangeOf(group).overlaps(codes)).toList();
      Set<String> claims = namingGroups(cause);
      touched.stream().filter(group -> rangeOf(group).containsAll(codes)).forEach(claims::add);
      Iterator<String> claim = claims.iterator();
      if (claims.size() > 1) {
        throw inTwoGroups(Labels.quote(cause.name()), claim.next(), claim.next());
      }
      if (claim.hasNext()) {
        return claim.next();
      }
      if (codes.isEmpty() && !cause.rest() && !ranges.isEmpty()) {
        withoutCodes.add(cause.name());
      }
      return touched.isEmpty() ? Cause.OTHER : straddling(cause, codes, touched);
    }

    private IcdCodes rangeOf(String group) {
      return ranges.getOrDefault(group, IcdCodes.NONE);
    }

    private Set<String> namingGroups(Cause cause) {
      Set<String> naming = new LinkedHashSet<>();
      if (grouping.style() == Grouping.Style.OWN) {
        grouping
            .groups()
            .forEach(
                (group, members) ->
                    members.stream()
                        .filter(cause::isCalled)
                        .forEach(
                            member -> {
                              membersFound.add(member);
                              naming.add(group);
                            }));
      }
      return naming;
    }

    /** Deals with a cause of which groups hold only a part. */
    private String straddling(Cause cause, IcdCodes codes, List<String> touched) {
      String name = Labels.quote(cause.name());
      if (grouping.style() != Grouping.Style.OWN && cause.isResidual()) {
        warn.accept(
            "The source's "
                + name
                + " also holds codes of "
                + Labels.some(touched)
                + ". It cannot be divided, so it stays in other.");
        return Cause.OTHER;
      }
      if (grouping.style() == Grouping.Style.CHAPTERS) {
        // Numbered parts of one category, such as perinatal_congenital_90, stay together.
        String whole = cause.name().replaceFirst("_\\d+$", "");
        warn.accept(
            Labels.quote(whole)
                + " spans the chapters "
                + Labels.some(touched)
                + ", so it stays a group of its own.");
        return whole;
      }
      String group = touched.get(0);
      throw new BadInputException(
          "the group "
              + Labels.quote(group)
              + " splits the source's category "
              + name
              + ": it takes "
              + Labels.quote(rangeOf(group).intersection(codes).toString())
              + " and leaves "
              + Labels.quote(codes.minus(rangeOf(group)).toString())
              + ".",
          "Use a source with finer causes, list "
              + name
              + " by name in one group, or share it out with data.splits.");
    }
  }

  private static BadInputException inTwoGroups(String what, String first, String second) {
    return new BadInputException(
        what
            + " is in both of the groups "
            + Labels.quote(first)
            + " and "
            + Labels.quote(second)
            + ".",
        "A death counts once: take it out of one.");
  }
}
