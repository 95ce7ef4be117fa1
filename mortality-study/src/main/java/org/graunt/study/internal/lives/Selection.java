package org.graunt.study.internal.lives;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Options;
import org.graunt.experience.Spell;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;
import org.graunt.study.internal.cells.DateOrder;

/**
 * Which of a file's records count, and for how long.
 *
 * @param key the study key under which the settings stand, for messages
 * @param start the decimal year at which the study begins, or minus infinity
 * @param end that at which it ends, or infinity
 * @param sex that of a file without the column
 * @param select for some columns, the values of the rows to keep
 */
public record Selection(
    String key,
    Optional<DateOrder> order,
    double start,
    double end,
    Optional<Sex> sex,
    Map<String, List<String>> select) {
  public Selection {
    if (start >= end) {
      throw new BadInputException("the study ends before it starts.", "Correct one of its limits.")
          .at(key);
    }
  }

  /** Reads {@link LivesKeys}. A range of years limits the study as its days do. */
  public static Selection of(
      String key,
      Options options,
      Span years,
      Optional<Sex> sex,
      Map<String, List<String>> select) {
    double start =
        options.find(LivesKeys.START).map(Spell::startOf).orElse(Double.NEGATIVE_INFINITY);
    double end = options.find(LivesKeys.END).map(Spell::endOf).orElse(Double.POSITIVE_INFINITY);
    return new Selection(
        key,
        options.find(LivesKeys.DATE_ORDER),
        years.first() == 0 ? start : Math.max(start, years.first()),
        years.isOpen() ? end : Math.min(end, years.last() + 1),
        sex,
        select);
  }

  /** Names a setting as its user would give it: for data, a command has a flag too. */
  String setting(Option<?> option) {
    String flag = "--" + option.name().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    return (key.equals("data") ? flag + " or " : "") + key + "." + option.name();
  }

  /** Returns the test of whether a table's current row is selected. */
  public BooleanSupplier selector(TableReader rows) {
    Map<Integer, Set<String>> wanted = new HashMap<>();
    select.forEach(
        (column, values) ->
            wanted.put(
                rows.require(column),
                values.stream().map(Labels::fold).collect(Collectors.toSet())));
    return () ->
        wanted.isEmpty()
            || wanted.entrySet().stream()
                .allMatch(it -> it.getValue().contains(Labels.fold(rows.text(it.getKey()))));
  }
}
