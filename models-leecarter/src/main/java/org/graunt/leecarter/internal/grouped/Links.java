package org.graunt.leecarter.internal.grouped;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;

/**
 * What a grouping of series must respect, and what it is drawn towards.
 *
 * @param blocks the series that move between groups together; each series is in one
 * @param rivals sets of blocks that must be in different groups; each block is in one, often alone
 * @param priors each series' prior group, numbered from 0
 */
public record Links(List<int[]> blocks, List<int[]> rivals, int[] priors) {
  public static Links of(
      List<Series> series,
      int linkedAges,
      List<List<Selection>> together,
      List<List<Selection>> apart,
      int[] priors) {
    int[] blockOf = numbered(series.stream().map(one -> ageBlock(one, linkedAges)).toList());
    for (List<Selection> sets : together) {
      Set<Integer> merged = blocksIn(sets, series, blockOf);
      int kept = Collections.min(merged);
      Arrays.setAll(blockOf, i -> merged.contains(blockOf[i]) ? kept : blockOf[i]);
    }
    int[] dense = numbered(IntStream.of(blockOf).boxed().toList());
    List<int[]> blocks = members(dense);
    return new Links(blocks, rivals(apart, series, dense, blocks.size()), priors);
  }

  private record AgeBlock(Sex sex, int cause, int block) {}

  private static AgeBlock ageBlock(Series series, int width) {
    int youngest = series.cause().data().axes().ageSpan().first();
    return new AgeBlock(
        series.sex(), series.cause().position(), (series.band().first() - youngest) / width);
  }

  /** Numbers equal labels alike, in order of first appearance. */
  public static int[] numbered(List<?> labels) {
    Map<Object, Integer> numbers = new HashMap<>();
    return labels.stream()
        .mapToInt(label -> numbers.computeIfAbsent(label, unseen -> numbers.size()))
        .toArray();
  }

  private static List<int[]> members(int[] numbers) {
    return IntStream.range(0, numbers.length)
        .boxed()
        .collect(Collectors.groupingBy(i -> numbers[i], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  private static Set<Integer> blocksIn(List<Selection> sets, List<Series> series, int[] blockOf) {
    return sets.stream()
        .flatMapToInt(set -> IntStream.of(set.among(series)))
        .mapToObj(i -> blockOf[i])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<int[]> rivals(
      List<List<Selection>> apart, List<Series> series, int[] blockOf, int blocks) {
    int[] rivalry = IntStream.range(0, blocks).toArray();
    Set<Integer> taken = new HashSet<>();
    for (List<Selection> sets : apart) {
      Set<Integer> rivals = blocksIn(sets, series, blockOf);
      int named =
          sets.stream().mapToInt(set -> blocksIn(List.of(set), series, blockOf).size()).sum();
      if (rivals.size() < Math.max(2, named)) {
        throw new BadInputException(
            "cannotLink " + sets + " parts a series from itself, or from one that it is linked to.",
            "Name two or more series that neither mustLink nor linkAges joins.");
      }
      if (!Collections.disjoint(taken, rivals)) {
        throw new BadInputException(
            "cannotLink " + sets + " shares series with an earlier entry.",
            "Name each series, and those linked to it, in one entry only.");
      }
      taken.addAll(rivals);
      int first = Collections.min(rivals);
      rivals.forEach(block -> rivalry[block] = first);
    }
    return members(rivalry);
  }

  /** Returns the fewest groups that can keep the rivals apart. */
  public int fewestGroups() {
    return rivals.stream().mapToInt(set -> set.length).max().orElse(1);
  }

  int priorCount() {
    return IntStream.of(priors).max().orElse(0) + 1;
  }
}
