package org.graunt.runner.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.study.OptionHelp;
import org.graunt.study.Study;

/**
 * One key of a study as a flag. Its value is YAML, or a short form: a list without brackets, {@code
 * NAME=VALUE} for a mapping, and a mapping file for {@code --causes}.
 */
record KeyFlag(OptionHelp help) {
  String key() {
    return help.key();
  }

  Option<?> option() {
    return help.option();
  }

  String name() {
    return "--" + option().name().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** A default method is not named, for it depends on the plugins. */
  String description() {
    return option().summary()
        + help.fallback()
            .filter(value -> option().defaultValue().isPresent() && !value.equals("false"))
            .map(value -> " Default: " + value + ".")
            .orElse("");
  }

  static List<String> labels(OptionType.Choice<?> choice) {
    return Stream.<Enum<?>>of(choice.choices().getEnumConstants())
        .map(OptionType.Choice::label)
        .toList();
  }

  boolean takesFiles() {
    return item() instanceof OptionType.InputFile;
  }

  private OptionType<?> item() {
    OptionType<?> type =
        option().type() instanceof OptionType.ListOf<?> list ? list.item() : option().type();
    return type instanceof OptionType.Mapped<?, ?> mapped ? mapped.source() : type;
  }

  String label() {
    OptionType<?> item = item();
    if (takesFiles()) {
      return "FILE";
    }
    if (item instanceof OptionType.Choice<?> choice) {
      return String.join(help.takesList() ? "," : "|", labels(choice));
    }
    if (item instanceof OptionType.Whole || item instanceof OptionType.Decimal) {
      return "N";
    }
    if (item instanceof OptionType.MapOf<?> && !help.takesList()) {
      return "NAME=VALUE";
    }
    return (item instanceof OptionType.Range ? "RANGE" : "NAME") + (help.takesList() ? ",..." : "");
  }

  /** Returns a study with this key set from each time that the flag was given. */
  Study setIn(Study study, List<String> texts) {
    String first = texts.get(0).strip();
    boolean causes = key().equals("data.causes");
    boolean yaml =
        !takesFiles()
            && (first.startsWith("[") || first.startsWith("{") || (causes && first.contains(": ")));
    if (!yaml && help.takesList()) {
      return study.set(key(), Study.quote(texts.stream().flatMap(this::items).toList()), name());
    }
    if (!yaml && item() instanceof OptionType.MapOf<?>) {
      return study.set(key(), pairs(texts), name());
    }
    if (texts.size() > 1) {
      throw new BadInputException("the flag is given " + texts.size() + " times.", "Give it once.")
          .at(name());
    }
    boolean mappingFile = causes && !yaml && first.matches(".*[./\\\\].*");
    return study.set(
        mappingFile ? "data.causeMap" : key(), yaml ? first : Study.quote(texts.get(0)), name());
  }

  /** In a name, a comma before a space belongs to it, as in "United Kingdom, Scotland". */
  private Stream<String> items(String text) {
    if (takesFiles()) {
      return Stream.of(text);
    }
    return Stream.of(text.split(item() instanceof OptionType.Text ? ",(?! )" : ","))
        .map(String::strip);
  }

  private String pairs(List<String> texts) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String text : texts) {
      int equals = text.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
                "'" + text + "' is not NAME=VALUE.", "Write it so, or as a YAML mapping in braces.")
            .at(name());
      }
      String value = text.substring(equals + 1).strip();
      values
          .computeIfAbsent(text.substring(0, equals).strip(), name -> new ArrayList<>())
          .add(value.startsWith("{") ? value : Study.quote(value));
    }
    StringJoiner mapping = new StringJoiner(", ", "{", "}");
    values.forEach(
        (name, given) ->
            mapping.add(
                Study.quote(name)
                    + ": "
                    + (given.size() == 1 ? given.get(0) : "[" + String.join(", ", given) + "]")));
    return mapping.toString();
  }
}
