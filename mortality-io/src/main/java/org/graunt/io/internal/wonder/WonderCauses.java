package org.graunt.io.internal.wonder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.CauseNames;
import org.graunt.io.internal.cause.IcdCodes;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Names the causes of a WONDER export, and finds those that contain others. */
final class WonderCauses {

  private static final Pattern OLD_RANGE = Pattern.compile("E?(\\d{3})-E?\\d{3}");
  private static final Pattern NUMBERED = Pattern.compile("GR113[- ](\\d{3})(?:-(\\d{3}))?");
  private static final IcdCodes INJURIES = IcdCodes.of("U01-U03 V01-Y89");

  private final List<Cause> causes = new ArrayList<>();
  private final Map<Integer, IcdCodes> list113 = new HashMap<>();

  /** For each cause, the narrowest other one that contains it, or -1. */
  private final int[] parents;

  WonderCauses(WonderAxis axis) {
    try (TableReader rows = TableReader.resource(WonderCauses.class, "nchs-113.csv")) {
      while (rows.next()) {
        list113.put(rows.whole(0), IcdCodes.of(rows.text(1)));
      }
    }
    for (int position = 0; position < axis.size(); position++) {
      boolean chapters =
          axis.labels(position).keySet().stream()
              .allMatch(column -> Labels.key(column).endsWith("icdchapter"));
      String code = axis.code(position);
      Cause cause =
          axis.exists()
              ? cause(axis.label(position).replaceFirst("^#", ""), code, chapters)
              : new Cause(Axes.ALL, List.of(), IcdCodes.NONE, false);
      causes.add(code.isEmpty() ? cause : cause.alias(code));
    }
    boolean nested =
        IntStream.range(0, axis.size())
            .allMatch(
                position ->
                    axis.code(position).isEmpty() || axis.code(position).matches("GR1\\d\\d-\\d+"));
    parents =
        IntStream.range(0, causes.size()).map(cause -> nested ? findParent(cause) : -1).toArray();
  }

  private Cause cause(String label, String code, boolean chapters) {
    Matcher old = OLD_RANGE.matcher(code);
    Optional<IcdCodes> coded = IcdCodes.parse(code);
    Optional<String> chapter =
        old.matches()
            ? Optional.of(CauseNames.oldChapter(Integer.parseInt(old.group(1))))
            : coded.flatMap(CauseNames::chapter);
    if (chapters && chapter.isPresent()) {
      return Cause.labelled(chapter.get()).alias(label);
    }
    if (coded.isPresent()) {
      return Cause.labelled(label + " (" + code + ")");
    }
    Matcher numbered = NUMBERED.matcher(code);
    Cause labelled = Cause.labelled(label);
    if (code.startsWith("GRINJ")) {
      return new Cause(label, List.of(), INJURIES, false);
    }
    if (!labelled.codes().isEmpty() || !numbered.matches()) {
      return labelled;
    }
    IcdCodes codes =
        IntStream.rangeClosed(
                Integer.parseInt(numbered.group(1)),
                Integer.parseInt(numbered.group(numbered.group(2) == null ? 1 : 2)))
            .mapToObj(number -> list113.getOrDefault(number, IcdCodes.NONE))
            .reduce(IcdCodes.NONE, IcdCodes::union);
    return codes.isEmpty() ? labelled : Cause.labelled(label + " (" + codes + ")");
  }

  private int findParent(int child) {
    int parent = -1;
    for (int other = 0; other < causes.size(); other++) {
      if (contains(other, child) && (parent < 0 || contains(parent, other))) {
        parent = other;
      }
    }
    return parent;
  }

  private boolean contains(int outer, int inner) {
    IcdCodes codes = causes.get(inner).codes();
    // COVID-19 is counted among the other infections even where their label omits its code.
    boolean covid =
        causes.get(outer).aliases().contains("GR113-018")
            && causes.get(inner).aliases().contains("GR113-137");
    return covid
        || (!codes.isEmpty()
            && !causes.get(outer).rest()
            && causes.get(outer).codes().containsAll(codes)
            && !codes.equals(causes.get(outer).codes()));
  }

  int[] children(int parent) {
    return IntStream.range(0, parents.length).filter(cause -> parents[cause] == parent).toArray();
  }

  /** Returns the causes that contain others, each before those inside it. */
  List<Integer> parentsFromTheTop() {
    return IntStream.of(parents)
        .filter(parent -> parent >= 0)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingInt(this::depth))
        .toList();
  }

  private int depth(int cause) {
    return parents[cause] < 0 ? 0 : 1 + depth(parents[cause]);
  }

  /** Returns whether a cause is the sum of several others, and does not merely have one inside. */
  boolean isSum(int cause) {
    return children(cause).length > 1;
  }

  /** Returns a cause without the others that lie inside it. */
  Cause own(int position) {
    Cause cause = causes.get(position);
    IcdCodes left =
        IntStream.of(children(position))
            .mapToObj(child -> causes.get(child).codes())
            .reduce(cause.codes(), IcdCodes::minus);
    if (children(position).length == 0) {
      return cause;
    }
    String name =
        cause.aliases().get(0) + ", the rest (" + (left.isEmpty() ? cause.codes() : left) + ")";
    return new Cause(name, cause.aliases(), left.isEmpty() ? cause.codes() : left, false);
  }
}
