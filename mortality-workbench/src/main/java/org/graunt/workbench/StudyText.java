package org.graunt.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.graunt.api.BadInputException;
import org.graunt.study.Study;

/**
 * Changes one top-level key in the text of a study, and leaves the comments and layout of the rest.
 */
final class StudyText {
  private StudyText() {}

  /**
   * Returns the changed text. Where lines cannot simply be swapped, as with aliases or JSON, the
   * whole study is written anew.
   *
   * @param value the new value in YAML, or nothing to remove the key
   */
  static String with(String text, String key, String value, Function<String, Study> parse) {
    Study before = parse.apply(text);
    if (value.isEmpty() && before.get(key).isEmpty()) {
      return text;
    }
    Study wanted = before.set(key, value, "the form");
    String patched =
        replace(text, key, value.isEmpty() ? "" : parse.apply("").set(key, value).yaml());
    try {
      return Json.parse(parse.apply(patched).json()).equals(Json.parse(wanted.json()))
          ? patched
          : wanted.yaml();
    } catch (BadInputException broken) {
      return wanted.yaml();
    }
  }

  /** A key's lines run from its own to the last indented one before the next key. */
  private static String replace(String text, String key, String block) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    Pattern start = Pattern.compile("(?i)" + Pattern.quote(key) + "\\s*:");
    int first = 0;
    while (first < lines.size() && !start.matcher(lines.get(first)).lookingAt()) {
      first++;
    }
    int end = Math.min(first + 1, lines.size());
    for (int i = end; i < lines.size() && lines.get(i).matches("([\\s#-].*)?"); i++) {
      end = lines.get(i).isBlank() || lines.get(i).startsWith("#") ? end : i + 1;
    }
    lines.subList(first, end).clear();
    lines.addAll(first, block.lines().toList());
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }
}
