package org.graunt.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The completed ages from {@code first} to {@code last}, labelled {@code 0}, {@code 1-4} or {@code
 * 85+}.
 */
public record AgeBand(int first, int last) implements Comparable<AgeBand> {
  public AgeBand {
    if (first < 0 || last < first) {
      throw new BadInputException(
          "the age band " + first + "-" + last + " is empty or negative.",
          "Write the younger age first, as in 60-64.");
    }
  }

  /** Returns the band of one single age. */
  public static AgeBand single(int age) {
    return new AgeBand(age, age);
  }

  /** Returns the band of {@code first} and all older ages. */
  public static AgeBand open(int first) {
    return new AgeBand(first, Span.OPEN);
  }

  /** Returns the single ages from {@code first} to {@code last}. */
  public static List<AgeBand> singles(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(AgeBand::single).toList();
  }

  public boolean isOpen() {
    return last == Span.OPEN;
  }

  public boolean isSingle() {
    return first == last;
  }

  public boolean contains(int age) {
    return first <= age && age <= last;
  }

  /** Returns the width of a closed band, in years. */
  public int width() {
    if (isOpen()) {
      throw new IllegalStateException("the band " + this + " has no end");
    }
    return last - first + 1;
  }

  @Override
  public int compareTo(AgeBand other) {
    return first != other.first
        ? Integer.compare(first, other.first)
        : Integer.compare(last, other.last);
  }

  @Override
  public String toString() {
    return new Span(first, last).toString();
  }
}
