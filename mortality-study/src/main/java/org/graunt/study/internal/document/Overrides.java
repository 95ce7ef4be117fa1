package org.graunt.study.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;

/**
 * Changes one key of a study, named by a path such as {@code data.ages} or {@code
 * scenarios.cure.1.factor}.
 */
public final class Overrides {
  private Overrides() {}

  /** Applies {@code key=value}, where the value is YAML. An empty value removes the key. */
  public static Node assign(Node study, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new BadInputException(
              "'" + assignment + "' is not key=value.",
              "Write it like --set horizon=50 or --set data.ages=20-95.")
          .at("--set");
    }
    return set(
        study,
        assignment.substring(0, equals),
        Documents.parseValue(assignment.substring(equals + 1), "--set"));
  }

  /** Returns the value at a path, if there is one. */
  public static Optional<Node> find(Node study, String path) {
    Optional<Node> found = Optional.of(study);
    for (String key : path.split("\\.", -1)) {
      found = found.flatMap(parent -> child(parent, key.strip()));
    }
    return found;
  }

  private static Optional<Node> child(Node parent, String key) {
    if (parent instanceof Node.Sequence list) {
      int number = key.matches("\\d{1,6}") ? Integer.parseInt(key) : 0;
      return number < 1 ? Optional.empty() : list.items().stream().skip(number - 1L).findFirst();
    }
    return asMapping(parent).find(key);
  }

  /** Returns the study with a value at a path. */
  public static Node set(Node study, String path, Node value) {
    List<String> keys = Stream.of(path.split("\\.", -1)).map(String::strip).toList();
    if (keys.contains("") || keys.size() > Documents.DEEPEST_NESTING) {
      throw new BadInputException(
              "'" + path + "' is not a key.", "Join keys with single dots, as in data.ages.")
          .at(value.place());
    }
    return set(study, keys, value);
  }

  private static Node set(Node parent, List<String> keys, Node value) {
    if (keys.isEmpty()) {
      return value;
    }
    if (parent instanceof Node.Sequence list) {
      return setItem(list, keys, value);
    }
    Node.Mapping mapping = asMapping(parent);
    String key = keys.get(0);
    if (keys.size() == 1 && value instanceof Node.Empty && mapping.find(key).isPresent()) {
      return mapping.without(key);
    }
    Node child = mapping.find(key).orElse(new Node.Empty(value.place()));
    return mapping.with(key, set(child, keys.subList(1, keys.size()), value));
  }

  /** Items count from 1. The number may be left out for a list of one. */
  private static Node setItem(Node.Sequence list, List<String> keys, Node value) {
    List<Node> items = new ArrayList<>(list.items());
    boolean numbered = keys.get(0).matches("\\d{1,6}");
    int number = numbered ? Integer.parseInt(keys.get(0)) : items.size() == 1 ? 1 : 0;
    if (number < 1 || number > items.size()) {
      throw new BadInputException(
              "'" + keys.get(0) + "' is not an item of the list at " + list.place() + ".",
              "Number the item, from 1 to " + items.size() + ", or set the whole list.")
          .at(value.place());
    }
    items.set(
        number - 1, set(items.get(number - 1), keys.subList(numbered ? 1 : 0, keys.size()), value));
    return new Node.Sequence(items, list.place());
  }

  /** Spells out a short form: a method's bare name, or the {@code true} of an analysis. */
  private static Node.Mapping asMapping(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping;
    }
    Node.Mapping empty = Node.Mapping.empty(node.place());
    return node instanceof Node.Scalar name && !name.text().matches("(?i)true|false|yes|no|on|off")
        ? empty.with("name", name)
        : empty;
  }
}
