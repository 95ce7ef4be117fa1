package org.graunt.study.internal.lives;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.io.internal.text.Labels;
import org.graunt.study.internal.cells.DateOrder;

/** The keys that say how to read records of lives, under {@code data} and {@code experience}. */
public final class LivesKeys {
  private static final OptionType<LocalDate> DAY = new OptionType.Text().map(LivesKeys::day);

  public static final Option<DateOrder> DATE_ORDER =
      Option.choice(
          "dateOrder",
          "Whether the day or the month comes first, where the dates themselves do not show it.",
          DateOrder.class);
  public static final Option<LocalDate> START =
      Option.of(
          "studyStart",
          "The first day on which records of lives count, such as 2015-01-01. An empty entry means this day.",
          DAY);
  public static final Option<LocalDate> END =
      Option.of(
          "studyEnd",
          "The last day on which records of lives count. An empty exit means alive on this day.",
          DAY);

  public static final List<Option<?>> OPTIONS = List.of(DATE_ORDER, START, END);

  private LivesKeys() {}

  private static LocalDate day(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new BadInputException(
          Labels.quote(text) + " is not a date.",
          "Write the year, month and day, as in 2024-12-31.");
    }
  }
}
