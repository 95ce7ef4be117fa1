package org.graunt.study.internal.cells;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graunt.io.internal.text.Labels;

/**
 * The fields of a typed date, before it is known which is which. It is split by hand because a file
 * may have thirty million of them.
 */
final class DateText {
  private static final int FIELDS = 3;

  /** The numbers in order, up to three with the month's name. A time of day is not reached. */
  final int[] numbers = new int[FIELDS];

  final int[] digits = new int[FIELDS];
  int count;

  /** The month that is named in words, or 0. */
  int month;

  DateText(String text) {
    int at = 0;
    while (at < text.length() && count + (month > 0 ? 1 : 0) < FIELDS) {
      int from = at;
      if (Character.isDigit(text.charAt(at))) {
        for (; at < text.length() && Character.isDigit(text.charAt(at)) && at - from < 9; at++) {
          numbers[count] = 10 * numbers[count] + Character.digit(text.charAt(at), 10);
        }
        digits[count++] = at - from;
      } else if (Character.isLetter(text.charAt(at))) {
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
          at++;
        }
        month = Names.MONTHS.getOrDefault(Labels.key(text.substring(from, at)), month);
      } else {
        at++;
      }
    }
  }

  /** Returns whether it is three numbers with the year last, so that their order matters. */
  boolean needsOrder() {
    return count == FIELDS && digits[0] <= 2;
  }

  /** Returns the only order in which it can be read, if there is but one. */
  Optional<DateOrder> evidence() {
    if (!needsOrder() || (numbers[0] > 12) == (numbers[1] > 12)) {
      return Optional.empty();
    }
    return Optional.of(numbers[0] > 12 ? DateOrder.DMY : DateOrder.MDY);
  }

  /** A class of its own, so that files of plain dates never load the locales. */
  private static final class Names {
    static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3));

    static {
      for (String language : List.of("en", "de", "fr", "es", "nl", "it", "pt", "sv")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            MONTHS.putIfAbsent(Labels.key(name), month.getValue());
          }
        }
      }
    }

    private Names() {}
  }
}
