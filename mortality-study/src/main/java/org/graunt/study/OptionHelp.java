package org.graunt.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;
import org.graunt.study.internal.plugin.OptionParser;
import org.graunt.study.internal.plugin.Shapes;

/**
 * An option in words, for help and for forms.
 *
 * @param key its path, such as {@code data.ages}, in which {@code NAME} stands for any name
 */
public record OptionHelp(String key, Option<?> option) {
  /** Describes options, each followed by the keys inside it. */
  public static List<OptionHelp> of(List<Option<?>> options) {
    return rows("", options).toList();
  }

  /** Says what values it takes, as in {@code a whole number from 0 to 1000}. */
  public String accepts() {
    return Shapes.describe(option.type());
  }

  /** Returns whether a list is among the values that it takes. */
  public boolean takesList() {
    return Shapes.admits(option.type(), Node.of(List.of()));
  }

  /** Returns its default as a study would spell it, if it has one. */
  public Optional<String> fallback() {
    return option
        .defaultValue()
        .map(Node::of)
        .map(YamlText::inline)
        .or(() -> OptionParser.defaultName(option.type()));
  }

  private static Stream<OptionHelp> rows(String prefix, List<Option<?>> options) {
    return options.stream()
        .flatMap(
            option ->
                Stream.concat(
                    Stream.of(new OptionHelp(prefix + option.name(), option)),
                    inner(prefix + option.name() + ".", option.type())));
  }

  private static Stream<OptionHelp> inner(String prefix, OptionType<?> type) {
    if (type instanceof OptionType.Mapped<?, ?> mapped) {
      return inner(prefix, mapped.source());
    }
    if (type instanceof OptionType.Either<?> either) {
      return Stream.concat(inner(prefix, either.first()), inner(prefix, either.second()));
    }
    if (type instanceof OptionType.ListOf<?> list) {
      return inner(prefix, list.item());
    }
    if (type instanceof OptionType.MapOf<?> map) {
      return inner(prefix + "NAME.", map.value());
    }
    return type instanceof OptionType.Group group ? rows(prefix, group.options()) : Stream.empty();
  }
}
