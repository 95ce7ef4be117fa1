package org.graunt.io.internal.xtbml;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.Sex;
import org.graunt.io.internal.text.Labels;

/** What the words and the numbers of an XTbML table show it to be. */
public final class XtbmlContent {
  /** The content types that hold probabilities of death from all causes. */
  private static final Pattern MORTALITY =
      Pattern.compile(
          "(?i)mortality|lives|insured|annuitant|population|\\bCSO\\b|life table|group life|^$");

  private static final Pattern FACTORS =
      Pattern.compile(
          "(?i)^(?!.*\\bwith).*\\b(select(ion)?|adjustment|improvement|reduction) factors?\\b");
  private static final Pattern BLEND =
      Pattern.compile("(?i)unisex|both sexes|sexes combined|\\d\\s*%\\s*(fe)?male");
  private static final Pattern FEMALE =
      Pattern.compile("(?i)(?<!\\p{L})(females?|women|widows?|femmes?|frauen|mujeres)(?!\\p{L})");
  private static final Pattern MALE =
      Pattern.compile("(?i)(?<!\\p{L})(males?|men|widowers?|hommes?|männer|hombres)(?!\\p{L})");

  /** Not even disabled lives die at this rate at every age. */
  private static final double HIGHEST_LEAST_Q = 0.3;

  private static final int OLD_AGE = 70;

  private XtbmlContent() {}

  /** Returns the sex in the first text that speaks of sexes, unless it speaks of both. */
  static Optional<Sex> sexIn(List<String> texts) {
    for (String text : texts) {
      boolean female = FEMALE.matcher(text).find();
      boolean male = MALE.matcher(text).find();
      if (BLEND.matcher(text).find() || (female && male)) {
        return Optional.empty();
      }
      if (female || male) {
        return Optional.of(female ? Sex.FEMALE : Sex.MALE);
      }
    }
    return Optional.empty();
  }

  /** Returns what a table is, as a phrase, if it is not yearly probabilities of death. */
  public static Optional<String> otherThanMortality(XtbmlDocument table) {
    if (table.isScale()) {
      return Optional.of("a scale of improvements");
    }
    if (!MORTALITY.matcher(table.contentType()).find()) {
      return Optional.of("a table of the type " + Labels.quote(table.contentType()));
    }
    if (FACTORS.matcher(table.name()).find() || looksLikeFactors(table)) {
      return Optional.of("a table of factors");
    }
    Set<Integer> ages = (table.byAge().isEmpty() ? table.byYear() : table.byAge()).keySet();
    long jumps = ages.stream().filter(age -> !ages.contains(age + 1)).count() - 1;
    return 2 * jumps > ages.size() - 1 && jumps > 0
        ? Optional.of("an abridged table, whose values are several years of age apart")
        : Optional.empty();
  }

  private static boolean looksLikeFactors(XtbmlDocument table) {
    double[] young =
        Stream.concat(
                table.byAge().headMap(OLD_AGE).values().stream(),
                table.select().headMap(OLD_AGE).values().stream()
                    .flatMap(row -> row.values().stream()))
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    return young.length > 10 && young[young.length / 10] > HIGHEST_LEAST_Q;
  }
}
