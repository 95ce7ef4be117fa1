package org.graunt.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Input that Graunt cannot use, with the cause and the remedy in words for the user. The command
 * line prints the message alone and exits with 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMES_LISTED = 40;

  private final String problem;
  private final String remedy;
  private final String key;

  /**
   * Makes the error.
   *
   * @param problem what is wrong, as a sentence that can follow a place and a colon
   * @param remedy what to do about it, as a sentence of its own
   */
  public BadInputException(String problem, String remedy) {
    this(problem, remedy, "");
  }

  private BadInputException(String problem, String remedy, String key) {
    super(problem + "\n" + remedy);
    this.problem = problem;
    this.remedy = remedy;
    this.key = key;
  }

  /** Refuses a name that is not among those available, and suggests the nearest. */
  public static BadInputException unknown(String what, String name, Collection<String> available) {
    String suggestion =
        available.stream()
            .min(Comparator.comparingInt(other -> editDistance(name, other)))
            .filter(other -> editDistance(name, other) <= Math.max(2, name.length() / 3))
            .map(other -> " Did you mean '" + other + "'?")
            .orElse("");
    String listed = available.stream().limit(MOST_NAMES_LISTED).collect(Collectors.joining(", "));
    int more = available.size() - MOST_NAMES_LISTED;
    return new BadInputException(
        "unknown " + what + " '" + name + "'." + suggestion,
        available.isEmpty()
            ? "None is available."
            : "Available: " + listed + (more > 0 ? ", and " + more + " more." : "."));
  }

  /** Throws "{@code key} cannot be {@code value}", with the remedy, unless the condition holds. */
  public static void require(boolean holds, String key, Object value, String remedy) {
    if (!holds) {
      throw new BadInputException(key + " cannot be " + value + ".", remedy);
    }
  }

  /** Returns the same error with a place in front: a file and line, a key, or a stratum. */
  public BadInputException at(String place) {
    BadInputException placed = new BadInputException(place + ": " + problem, remedy, key);
    placed.initCause(this);
    return placed;
  }

  /** Returns the same error, blamed on a key of a study that encloses any key blamed so far. */
  public BadInputException under(String outer) {
    BadInputException keyed =
        new BadInputException(problem, remedy, key.isEmpty() ? outer : outer + "." + key);
    keyed.initCause(this);
    return keyed;
  }

  /**
   * Returns the key of the study that is at fault, if it is known. Items of a list count from 1, as
   * in {@code scenarios.cure.2.factor}.
   */
  public Optional<String> key() {
    return key.isEmpty() ? Optional.empty() : Optional.of(key);
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }

  /** Levenshtein's distance, without regard to letter case. */
  private static int editDistance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replace = diagonal + (one.regionMatches(true, i, other, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[other.length()];
  }
}
