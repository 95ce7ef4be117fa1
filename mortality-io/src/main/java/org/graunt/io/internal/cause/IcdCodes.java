package org.graunt.io.internal.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A set of four-character ICD-10 codes. A00.0 is numbered 0 and Z99.9 is 25,999, and a
 * three-character code stands for its ten subcodes.
 */
public final class IcdCodes {
  public static final IcdCodes NONE = new IcdCodes(new int[0]);

  private static final Pattern RANGE =
      Pattern.compile("\\*?([A-Z])(\\d\\d)(?:\\.?(\\d))?(?:-\\*?([A-Z])(\\d\\d)(?:\\.?(\\d))?)?");
  private static final Pattern DASH = Pattern.compile("\\s*[-–]\\s*");
  private static final Pattern BETWEEN = Pattern.compile("[,;_\\s]+");

  /** The codes that can be an underlying cause of death, without the few of chapter U. */
  static final IcdCodes UNDERLYING =
      of(
          "A00-A09 A15-B94 B99 C00-C97 D00-D48 D50-D89 E00-E88 F01-F99 G00-G98 H00-H57 H60-H93 I00-I15 I20-I51 I60-I99 J00-J06 J09-J18 J20-J22 J30-J47 J60-J98 K00-K92 L00-L98 M00-M99 N00-N98 O00-O99 P00-P96 Q00-Q99 R00-R99 V01-Y89");

  /** In rising order, the first code of each run and the one after its last. */
  private final int[] edges;

  private IcdCodes(int[] edges) {
    this.edges = edges;
  }

  /** Reads codes and ranges such as {@code C33-C34, G30, V09.2}, if that is what a text holds. */
  public static Optional<IcdCodes> parse(String text) {
    IcdCodes codes = NONE;
    String tight = DASH.matcher(text.strip().toUpperCase(Locale.ROOT)).replaceAll("-");
    for (String item : BETWEEN.split(tight, -1)) {
      Matcher range = RANGE.matcher(item);
      if (!range.matches()) {
        return Optional.empty();
      }
      int first = number(range, 1, 0);
      int last = number(range, range.group(4) == null ? 1 : 4, 9);
      if (last < first) {
        return Optional.empty();
      }
      codes = codes.union(new IcdCodes(new int[] {first, last + 1}));
    }
    return Optional.of(codes);
  }

  /** Reads codes that are known to be well written. */
  public static IcdCodes of(String text) {
    return parse(text).orElseThrow(() -> new IllegalArgumentException("not ICD-10 codes: " + text));
  }

  private static int number(Matcher range, int letter, int absentDigit) {
    String digit = range.group(letter + 2);
    return 1000 * (range.group(letter).charAt(0) - 'A')
        + 10 * Integer.parseInt(range.group(letter + 1))
        + (digit == null ? absentDigit : Integer.parseInt(digit));
  }

  public boolean isEmpty() {
    return edges.length == 0;
  }

  public IcdCodes union(IcdCodes other) {
    return combine(other, (here, there) -> here || there);
  }

  public IcdCodes intersection(IcdCodes other) {
    return combine(other, (here, there) -> here && there);
  }

  public IcdCodes minus(IcdCodes other) {
    return combine(other, (here, there) -> here && !there);
  }

  public boolean containsAll(IcdCodes other) {
    if (isEmpty() || other.isEmpty()) {
      return other.isEmpty();
    }
    return edges[0] <= other.edges[0]
        && other.edges[other.edges.length - 1] <= edges[edges.length - 1]
        && other.minus(this).isEmpty();
  }

  /** Returns whether these are all the codes of which people die. */
  public boolean isEverything() {
    return containsAll(UNDERLYING);
  }

  public boolean overlaps(IcdCodes other) {
    return !intersection(other).isEmpty();
  }

  /**
   * Returns the codes that matter when lists are compared. Publishers end the respiratory chapter
   * at J98 or J99, with U04 or without, and mean the same deaths.
   */
  public IcdCodes significant() {
    IcdCodes underlying = intersection(UNDERLYING);
    return underlying.isEmpty() ? this : underlying;
  }

  private interface Rule {
    boolean keeps(boolean here, boolean there);
  }

  private IcdCodes combine(IcdCodes other, Rule rule) {
    int[] merged = new int[edges.length + other.edges.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < edges.length || j < other.edges.length) {
      int here = i < edges.length ? edges[i] : Integer.MAX_VALUE;
      int there = j < other.edges.length ? other.edges[j] : Integer.MAX_VALUE;
      i += here <= there ? 1 : 0;
      j += there <= here ? 1 : 0;
      // An odd number of edges passed means inside a run.
      if (rule.keeps(i % 2 == 1, j % 2 == 1) != (size % 2 == 1)) {
        merged[size++] = Math.min(here, there);
      }
    }
    return new IcdCodes(Arrays.copyOf(merged, size));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IcdCodes that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    List<String> runs = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 2) {
      boolean whole = edges[i] % 10 == 0 && edges[i + 1] % 10 == 0;
      String first = spell(edges[i], whole);
      String last = spell(edges[i + 1] - 1, whole);
      runs.add(first.equals(last) ? first : first + "-" + last);
    }
    return String.join(",", runs);
  }

  private static String spell(int number, boolean whole) {
    return ""
        + (char) ('A' + number / 1000)
        + (number / 100 % 10)
        + (number / 10 % 10)
        + (whole ? "" : "." + (number % 10));
  }
}
