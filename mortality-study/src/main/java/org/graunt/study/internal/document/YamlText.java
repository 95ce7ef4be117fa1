package org.graunt.study.internal.document;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes nodes as YAML for people to read and edit. */
public final class YamlText {
  private final UnaryOperator<String> relocate;

  private YamlText(UnaryOperator<String> relocate) {
    this.relocate = relocate;
  }

  /** Returns a document, with the name of each input file passed through {@code relocate}. */
  public static String of(Node node, UnaryOperator<String> relocate) {
    DumperOptions style = new DumperOptions();
    style.setSplitLines(false);
    StringWriter text = new StringWriter();
    new Yaml(style).serialize(new YamlText(relocate).convert(node), text);
    return text.toString();
  }

  /** Returns a document whose options have not been read, with no quotes around its numbers. */
  public static String asWritten(Node node) {
    return of(typed(node), UnaryOperator.identity());
  }

  private static Node typed(Node node) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
      entries.replaceAll((key, value) -> typed(value));
      return new Node.Mapping(entries, node.place());
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(list.items().stream().map(YamlText::typed).toList(), node.place());
    }
    if (node instanceof Node.Scalar value
        && value.text().matches("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?")) {
      Node.Form form = value.text().endsWith("e") ? Node.Form.FLAG : Node.Form.NUMBER;
      return new Node.Scalar(value.text(), form, node.place());
    }
    return node;
  }

  /** Returns a value on one line, for help and summaries. It is not quoted. */
  public static String inline(Node node) {
    return inline(node, UnaryOperator.identity());
  }

  /** Spells a method as its name, with its options in brackets. */
  public static String words(Node value) {
    if (!(value instanceof Node.Mapping method)) {
      return inline(value);
    }
    String options =
        method.without("name").entries().entrySet().stream()
            .map(option -> option.getKey() + ": " + words(option.getValue()))
            .collect(Collectors.joining(", "));
    return (method.find("name").map(YamlText::inline).orElse("")
            + (options.isEmpty() ? "" : " (" + options + ")"))
        .strip();
  }

  private static String inline(Node node, UnaryOperator<String> spell) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(entry -> spell.apply(entry.getKey()) + ": " + inline(entry.getValue(), spell))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> inline(item, spell))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node instanceof Node.Scalar scalar ? spell.apply(scalar.text()) : "";
  }

  /** Returns a value on one line that reads back as it is, whatever its texts hold. */
  public static String quoted(Node node) {
    return inline(node, YamlText::quote);
  }

  private static String quote(String text) {
    if (text.matches("(?!(?i)null$)\\w[\\w.+-]*")) {
      return text;
    }
    return text.codePoints()
        .mapToObj(
            letter ->
                letter == '"'
                        || letter == '\\'
                        || letter < ' '
                        || (letter > '~' && !Character.isLetter(letter))
                    ? "\\U%08x".formatted(letter)
                    : Character.toString(letter))
        .collect(Collectors.joining("", "\"", "\""));
  }

  private org.yaml.snakeyaml.nodes.Node convert(Node node) {
    if (node instanceof Node.Mapping mapping) {
      List<NodeTuple> entries = new ArrayList<>();
      mapping
          .entries()
          .forEach(
              (key, value) -> entries.add(new NodeTuple(scalar(Tag.STR, key), convert(value))));
      return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
    }
    if (node instanceof Node.Sequence list) {
      boolean flat = list.items().stream().allMatch(Node.Scalar.class::isInstance);
      return new SequenceNode(
          Tag.SEQ,
          list.items().stream().map(this::convert).toList(),
          flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    if (node instanceof Node.Scalar value) {
      return switch (value.form()) {
        case TEXT -> scalar(Tag.STR, value.text());
        case FILE -> scalar(Tag.STR, relocate.apply(value.text()));
        case FLAG -> scalar(Tag.BOOL, value.text());
        case NUMBER -> scalar(value.text().contains(".") ? Tag.FLOAT : Tag.INT, value.text());
      };
    }
    return scalar(Tag.NULL, "null");
  }

  private static ScalarNode scalar(Tag tag, String text) {
    // Only double quotes keep every kind of line break as it is.
    boolean breaks = text.matches("(?s).*\\R.*");
    return new ScalarNode(
        tag, text, null, null, breaks ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
  }
}
