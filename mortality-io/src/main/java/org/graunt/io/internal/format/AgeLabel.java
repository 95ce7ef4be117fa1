package org.graunt.io.internal.format;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Span;
import org.graunt.io.internal.text.Labels;

/**
 * An age as a file writes it.
 *
 * @param bare whether it is one number, which may be a single age or the start of a band
 */
public record AgeLabel(int first, int last, boolean bare) {
  /** Deaths whose age was not stated. */
  public static final AgeLabel UNKNOWN = new AgeLabel(-1, -1, false);

  /** A sum over ages. */
  public static final AgeLabel TOTAL = new AgeLabel(-2, -2, false);

  /** All ages above the others of its year, as Eurostat has it. */
  public static final AgeLabel REST = new AgeLabel(-3, -3, false);

  private static final int OLDEST = 150;
  private static final Set<String> UNKNOWN_WORDS =
      Set.of(
          "unknown",
          "unk",
          "ns",
          "notstated",
          "agenotstated",
          "unspecified",
          "inconnu",
          "unbekannt",
          "ageunknown");
  private static final Set<String> TOTAL_WORDS =
      Set.of(
          "total",
          "tot",
          "all",
          "allages",
          "sum",
          "totalallages",
          "allagegroups",
          "insgesamt",
          "totalt",
          "totale",
          "totaal");

  /** Reads {@code 60}, {@code 1-4}, {@code [1,5)}, {@code <1}, {@code 85+} and their like. */
  public static Optional<AgeLabel> parse(String text) {
    int digits = 0;
    while (digits < text.length()
        && digits < 3
        && text.charAt(digits) >= '0'
        && text.charAt(digits) <= '9') {
      digits++;
    }
    if (digits > 0 && digits >= text.length() - 1) {
      int age = Integer.parseInt(text, 0, digits, 10);
      if (digits == text.length() || text.endsWith("+")) {
        return of(age, digits == text.length() ? age : Span.OPEN, digits == text.length());
      }
    }
    String key = Labels.key(text);
    if (UNKNOWN_WORDS.contains(key) || TOTAL_WORDS.contains(key)) {
      return Optional.of(UNKNOWN_WORDS.contains(key) ? UNKNOWN : TOTAL);
    }
    return key.equals("yopen") || key.equals("openendedageclass")
        ? Optional.of(REST)
        : Words.parse(text);
  }

  private static Optional<AgeLabel> of(int first, int last, boolean bare) {
    boolean sound = first <= last && first <= OLDEST && (last <= OLDEST || last == Span.OPEN);
    return sound ? Optional.of(new AgeLabel(first, last, bare)) : Optional.empty();
  }

  /** Returns the same ages, certain not to be the start of a wider band. */
  public AgeLabel exact() {
    return new AgeLabel(first, last, false);
  }

  /** Returns a number that no other label has. In a cold JVM it is much quicker than equals. */
  public int number() {
    int ends = OLDEST + 4;
    return 2 * (ends * first + Math.min(last, OLDEST + 1)) + (bare ? 1 : 0);
  }

  public AgeBand band() {
    return new AgeBand(first, last);
  }

  @Override
  public String toString() {
    return first < 0 ? "unknown" : band().toString();
  }

  /** The wordier forms. */
  private static final class Words {
    private static final String AGE = "(\\d{1,3})";
    private static final Pattern FILLER =
        Pattern.compile(
            "years?|yrs?|old(?!er)|ages?d?|\\bans?\\b|jahren?|jahr|år|años?|anos?|anni|jaar|vuotta|lat|let|歳|岁|^from|^de\\b|^y_?|^t(?=\\d)|\\s");
    private static final Pattern BARE = Pattern.compile("\\[?" + AGE + "(?:[.,]0+)?]?");
    private static final Pattern CLOSED =
        Pattern.compile(
            "\\[?" + AGE + "(?:[-–—_]|to|a|bis)" + AGE + "]?|\\[" + AGE + "[,;]" + AGE + "]");
    private static final Pattern HALF_OPEN =
        Pattern.compile("\\[" + AGE + "[,;-]" + AGE + "[)\\[]");
    private static final Pattern BELOW =
        Pattern.compile("(?:<|under|unter|lessthan|moinsde|menosde|lt)" + AGE);
    private static final Pattern OPEN =
        Pattern.compile(
            "\\[?"
                + AGE
                + "(?:\\+]?|plus|以上|(?:and|or|&|et|ou|und|oder|och|og|eller|en|of|y|e)"
                + "(?:over|older|above|more|up|plus|mehr|älter|äldre|derover|ouder|más|mais|più|oltre))|(?:>=|≥|ge)"
                + AGE
                + "|\\["
                + AGE
                + "[,;](?:\\+?inf|∞|\\+)?[)\\]\\[]");

    private Words() {}

    static Optional<AgeLabel> parse(String written) {
      String text = FILLER.matcher(Labels.narrow(written).toLowerCase(Locale.ROOT)).replaceAll("");
      return numbers(BARE, text)
          .flatMap(n -> of(n[0], n[0], true))
          .or(() -> numbers(CLOSED, text).flatMap(n -> of(n[0], n[1], false)))
          .or(() -> numbers(HALF_OPEN, text).flatMap(n -> of(n[0], n[1] - 1, false)))
          .or(() -> numbers(BELOW, text).flatMap(n -> of(0, n[0] - 1, false)))
          .or(() -> numbers(OPEN, text).flatMap(n -> of(n[0], Span.OPEN, false)));
    }

    private static Optional<int[]> numbers(Pattern form, String text) {
      Matcher match = form.matcher(text);
      return match.matches()
          ? Optional.of(
              IntStream.rangeClosed(1, match.groupCount())
                  .mapToObj(match::group)
                  .filter(Objects::nonNull)
                  .mapToInt(Integer::parseInt)
                  .toArray())
          : Optional.empty();
    }
  }
}
