package org.graunt.experience;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One sex's experience beside the deaths that a basis expects: exposure × −log(1 − q).
 *
 * <pre>{@code
 * ActualExpected men = ActualExpected.of(experience.cells(Sex.MALE), rates::q);
 * Estimate ratio = men.ratio(Weight.LIVES).interval(0.95);
 * }</pre>
 */
public final class ActualExpected {
  /** Gives a basis's probability of death at an age in a calendar year, or NaN if it has none. */
  @FunctionalInterface
  public interface Expectation {
    double q(int age, int year);
  }

  private record Compared(OwnExperience.Cell cell, double force) {}

  private final List<Compared> cells;

  private ActualExpected(List<Compared> cells) {
    this.cells = cells;
  }

  /** Compares the cells whose q lies above 0 and under 1, and leaves out the others. */
  public static ActualExpected of(List<OwnExperience.Cell> cells, Expectation basis) {
    return new ActualExpected(
        cells.stream()
            .map(cell -> new Compared(cell, -Math.log1p(-basis.q(cell.age(), cell.year()))))
            .filter(each -> each.force > 0 && Double.isFinite(each.force))
            .toList());
  }

  /** Returns the cells that are compared. */
  public List<OwnExperience.Cell> cells() {
    return cells.stream().map(Compared::cell).toList();
  }

  /** Splits it by something about each cell, such as its year or its band of ages. */
  public <K extends Comparable<K>> SortedMap<K, ActualExpected> by(
      Function<OwnExperience.Cell, K> key) {
    SortedMap<K, ActualExpected> parts = new TreeMap<>();
    cells.stream()
        .collect(Collectors.groupingBy(each -> key.apply(each.cell)))
        .forEach((name, part) -> parts.put(name, new ActualExpected(part)));
    return parts;
  }

  public Ratio ratio(Weight weight) {
    double deaths = sum(each -> each.cell.deaths());
    double expected = sum(each -> each.force * each.cell.exposure());
    if (weight == Weight.LIVES) {
      return new Ratio(deaths, expected, deaths, 1, 1);
    }
    double amounts = sum(each -> each.force * each.cell.exposedAmounts());
    double squares = sum(each -> each.force * each.cell.exposedSquares());
    return new Ratio(
        sum(each -> each.cell.deathAmounts()),
        amounts,
        deaths,
        squares / amounts,
        expected * squares / (amounts * amounts));
  }

  private double sum(ToDoubleFunction<Compared> figure) {
    return cells.stream().mapToDouble(figure).sum();
  }

  /**
   * Tests whether the basis fits the deaths by age.
   *
   * @param parameters how many of the basis's parameters were estimated from these deaths
   */
  public FitTests tests(double parameters) {
    return FitTests.of(
        by(OwnExperience.Cell::age).values().stream().map(age -> age.ratio(Weight.LIVES)).toList(),
        parameters);
  }

  /** Smooths the ratio of actual to expected deaths over age, by lives. */
  public Graduation graduate() {
    SortedMap<Integer, Ratio> byAge = new TreeMap<>();
    by(OwnExperience.Cell::age).forEach((age, part) -> byAge.put(age, part.ratio(Weight.LIVES)));
    return Graduation.of(byAge);
  }
}
