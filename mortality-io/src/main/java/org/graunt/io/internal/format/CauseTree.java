package org.graunt.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.graunt.io.internal.assembly.Bands;
import org.graunt.io.internal.cause.IcdCodes;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.text.Labels;

/** Decides which of a table's causes lie inside which, from their numbers, codes and names. */
final class CauseTree {
  /** The share of a cause by which its parts may exceed it, through rounding. */
  private static final double ROUNDING = 1e-3;

  /** In fewer cells, one cause may well outweigh all others by chance. */
  private static final int FEWEST_CELLS = 6;

  private static final Pattern LEFT_OVER =
      Pattern.compile("(?i).*\\b(rest|remainder|remaining|residual|except|excl\\w*|without)\\b.*");

  private final Map<String, double[]> cells;
  private final Nesting nesting;
  private final Ledger ledger;
  private final String file;
  private final Map<String, String> parents = new LinkedHashMap<>();
  private final Set<String> sums = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();

  /**
   * @param exceedsTotal whether the causes add up to more than a total that the table states
   */
  CauseTree(
      Map<String, double[]> cells,
      boolean exceedsTotal,
      Nesting nesting,
      Ledger ledger,
      String file) {
    this.cells = cells;
    this.nesting = nesting;
    this.ledger = ledger;
    this.file = file;
    CauseSums.find(cells).forEach(this::acceptSum);
    candidates().forEach((parent, children) -> judge(parent, children, exceedsTotal));
    if (nesting.expected()) {
      dropOverlapping();
    }
  }

  Map<String, String> parents() {
    return parents;
  }

  /** Returns the causes that are nothing but the sum of their parts. */
  Set<String> sums() {
    return sums;
  }

  /** Returns the causes whose deaths stand in others, from which they cannot be taken out. */
  Set<String> dropped() {
    return dropped;
  }

  private IcdCodes codes(String cause) {
    return ledger.cause(cause).codes().significant();
  }

  /** A known cause is no sum of causes from other chapters, or of "other", whatever the numbers. */
  private void acceptSum(String sum, List<String> terms) {
    boolean known = !codes(sum).isEmpty();
    if (!known
        || terms.stream()
            .allMatch(
                term ->
                    codes(term).isEmpty()
                        || (codes(term).overlaps(codes(sum)) && !codes(term).isEverything()))) {
      sums.add(sum);
      terms.forEach(term -> parents.put(term, sum));
    }
  }

  /** Returns, for each cause whose label says that it contains others, those directly inside it. */
  private Map<String, List<String>> candidates() {
    Map<String, IcdCodes> wide = new LinkedHashMap<>();
    cells.keySet().stream()
        .filter(
            cause ->
                !codes(cause).isEmpty()
                    && !ledger.cause(cause).rest()
                    && !LEFT_OVER.matcher(cause).matches()
                    && !cause.matches(".*_\\d+|[A-Z]\\d\\d\\.?\\d"))
        .forEach(cause -> wide.put(cause, codes(cause)));
    Map<String, List<String>> children = new LinkedHashMap<>();
    for (String cause : cells.keySet()) {
      if (!parents.containsKey(cause)) {
        nesting.wider().apply(cause).stream()
            .filter(cells::containsKey)
            .findFirst()
            .or(() -> narrowestAround(cause, wide))
            .ifPresent(
                parent -> children.computeIfAbsent(parent, key -> new ArrayList<>()).add(cause));
      }
    }
    return children;
  }

  private Optional<String> narrowestAround(String cause, Map<String, IcdCodes> wide) {
    IcdCodes own = codes(cause);
    boolean mayEqual = ledger.cause(cause).rest();
    Map.Entry<String, IcdCodes> narrowest = null;
    for (Map.Entry<String, IcdCodes> other : wide.entrySet()) {
      if (!own.isEmpty()
          && other.getValue().containsAll(own)
          && (mayEqual || !other.getValue().equals(own))
          && (narrowest == null || narrowest.getValue().containsAll(other.getValue()))) {
        narrowest = other;
      }
    }
    return Optional.ofNullable(narrowest).map(Map.Entry::getKey);
  }

  private void judge(String parent, List<String> children, boolean exceedsTotal) {
    if (children.stream().anyMatch(child -> liesIn(parent, child))) {
      return;
    }
    boolean stated =
        ledger.cause(parent).statesCodes()
            && !Labels.key(parent).startsWith("other")
            && children.stream().allMatch(child -> ledger.cause(child).statesCodes());
    if (sums.contains(parent)) {
      dropped.addAll(nesting.expected() ? children : List.of());
    } else if (nesting.expected() || (holds(parent, children) && (stated || exceedsTotal))) {
      children.forEach(child -> parents.put(child, parent));
    } else if (holds(parent, children)) {
      ledger
          .warnings()
          .add(
              file
                  + ": "
                  + Labels.quote(parent)
                  + " may include "
                  + Labels.some(children)
                  + ". They were read as separate causes; if it does, put each cause's ICD-10 codes in brackets after its name.");
    }
  }

  private boolean liesIn(String cause, String wider) {
    String parent = parents.get(cause);
    return parent != null && (parent.equals(wider) || liesIn(parent, wider));
  }

  /** Returns whether a cause has at least the deaths of some others, in every cell. */
  private boolean holds(String parent, Collection<String> children) {
    double[] whole = Objects.requireNonNull(cells.get(parent));
    double[] excess = new double[whole.length];
    Arrays.setAll(excess, cell -> -whole[cell]);
    for (String child : children) {
      double[] part = Objects.requireNonNull(cells.get(child));
      Arrays.setAll(excess, cell -> excess[cell] + (part[cell] > 0 ? part[cell] : 0));
    }
    return Bands.sum(whole) > 0 && Bands.sum(excess) <= ROUNDING * Bands.sum(whole);
  }

  /** Of two causes side by side that share only some codes, the larger is kept. */
  private void dropOverlapping() {
    Map<String, IcdCodes> taken = new HashMap<>();
    cells.entrySet().stream()
        .sorted(Comparator.comparingDouble(cause -> -Bands.sum(cause.getValue())))
        .map(Map.Entry::getKey)
        .filter(
            cause ->
                !ledger.cause(cause).rest()
                    && !dropped.contains(cause)
                    && !sums.contains(parents.getOrDefault(cause, "")))
        .forEach(
            cause -> {
              String parent = parents.getOrDefault(cause, "");
              if (taken.getOrDefault(parent, IcdCodes.NONE).overlaps(codes(cause))) {
                dropped.add(cause);
              } else {
                taken.merge(parent, codes(cause), IcdCodes::union);
              }
            });
    cells.keySet().stream()
        .filter(cause -> List.copyOf(dropped).stream().anyMatch(wider -> liesIn(cause, wider)))
        .forEach(dropped::add);
    parents.keySet().removeAll(dropped);
  }

  /**
   * Returns a cause of unknown meaning that outweighs all others in every cell, as a total would.
   */
  Optional<String> likeATotal() {
    List<String> tops =
        cells.keySet().stream().filter(cause -> !parents.containsKey(cause)).toList();
    return tops.stream()
        .max(
            Comparator.comparingDouble(
                cause -> Bands.sum(Objects.requireNonNull(cells.get(cause)))))
        .filter(
            cause ->
                tops.size() > 2
                    && codes(cause).isEmpty()
                    && !LEFT_OVER.matcher(cause).matches()
                    && !Labels.key(cause).contains("other")
                    && DoubleStream.of(cells.get(cause)).filter(deaths -> deaths > 0).count()
                        >= FEWEST_CELLS
                    && holds(cause, tops.stream().filter(other -> !other.equals(cause)).toList()));
  }
}
