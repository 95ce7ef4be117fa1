package org.graunt.io.internal.xtbml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Labels;

/** Makes one table of the {@code Table} elements of a file, or chooses one of several. */
final class TableChoice {
  private TableChoice() {}

  /**
   * @param key the number of a table, from 1, or words of its description; empty to choose none
   */
  static XtbmlPart of(List<XtbmlPart> parts, String key) {
    List<XtbmlPart> tables = selectWithUltimate(parts);
    if (key.isBlank()) {
      XtbmlPart whole = new XtbmlPart();
      for (XtbmlPart table : tables) {
        if (whole.clashesWith(table)) {
          throw refusal("the file holds " + tables.size() + " tables.", tables);
        }
        whole.add(table);
      }
      return whole;
    }
    List<XtbmlPart> chosen =
        IntStream.range(0, tables.size())
            .filter(
                i ->
                    key.strip().matches("\\d{1,2}")
                        ? Integer.parseInt(key.strip()) == i + 1
                        : words(tables.get(i).description).containsAll(words(key)))
            .mapToObj(tables::get)
            .toList();
    if (chosen.size() != 1) {
      throw refusal(
          Labels.quote(key)
              + " fits "
              + (chosen.isEmpty() ? "none" : "several")
              + " of the file's tables.",
          tables);
    }
    return chosen.get(0);
  }

  private static List<XtbmlPart> selectWithUltimate(List<XtbmlPart> parts) {
    List<XtbmlPart> tables = new ArrayList<>();
    for (XtbmlPart part : parts) {
      XtbmlPart last = tables.isEmpty() ? null : tables.get(tables.size() - 1);
      if (last != null && last.isSelect() && !last.clashesWith(part)) {
        last.add(part);
      } else {
        tables.add(part);
      }
    }
    return tables;
  }

  private static List<String> words(String text) {
    return List.of(Labels.fold(text).split("[^\\p{L}\\d]+"));
  }

  private static BadInputException refusal(String problem, List<XtbmlPart> tables) {
    return new BadInputException(
        problem,
        "Choose one with the key 'table', by its number or by words of its description: "
            + IntStream.range(0, tables.size())
                .mapToObj(
                    i -> (i + 1) + " is '" + Labels.printable(tables.get(i).description) + "'")
                .collect(Collectors.joining("; "))
            + ".");
  }
}
