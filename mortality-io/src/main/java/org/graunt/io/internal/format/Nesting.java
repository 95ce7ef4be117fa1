package org.graunt.io.internal.format;

import java.util.List;
import java.util.function.Function;

/**
 * What a publisher is known to do about rows that hold the deaths of other rows.
 *
 * @param expected whether its ages and causes nest as a rule, so that labels are evidence enough
 * @param possible whether its causes can nest at all
 * @param wider for a cause's name, the names of the causes that contain it, the narrowest first
 */
public record Nesting(boolean expected, boolean possible, Function<String, List<String>> wider) {
  /** Nothing is known, so the numbers must show it. */
  public static final Nesting UNKNOWN = new Nesting(false, true, cause -> List.of());

  /** Each death stands under one cause, and perhaps in a total. */
  public static final Nesting NONE = new Nesting(false, false, cause -> List.of());

  /** Ages overlap, and causes nest as their ICD-10 codes do. */
  public static final Nesting BY_CODES = new Nesting(true, true, cause -> List.of());
}
