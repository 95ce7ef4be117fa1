package org.graunt.study.internal.plugin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.Node;

/**
 * Reads any declared option from a study. Beside each value it returns the node that spells it in
 * full, with every default filled in, and it notes each input file. An error names the line and the
 * key.
 */
public final class OptionParser {
  private static final String NAME = "name";
  private static final int DEEPEST_KEY = 100;

  /** A value, and its full spelling. */
  public record Parsed<T>(T value, Node spelling) {}

  private final Catalogue catalogue;
  private final Path folder;
  private final Consumer<Path> guard;
  private final Map<String, Path> inputs = new LinkedHashMap<>();

  /** Makes a parser that takes file names to be relative to {@code folder}. */
  public OptionParser(Catalogue catalogue, Path folder) {
    this(catalogue, folder, file -> {});
  }

  /** Makes a parser that shows each input file to a guard, which may refuse it. */
  public OptionParser(Catalogue catalogue, Path folder, Consumer<Path> guard) {
    this.guard = guard;
    this.catalogue = catalogue;
    this.folder = folder;
  }

  /** Returns the input files met so far, by their names as written. */
  public Map<String, Path> inputs() {
    return new LinkedHashMap<>(inputs);
  }

  /** Reads the value of a key. The key of the whole study is empty. */
  @SuppressWarnings("unchecked") // Each branch of read() makes the T of its own OptionType<T>.
  public <T> Parsed<T> parse(OptionType<T> type, Node node, String key) {
    if (!Shapes.admits(type, node)) {
      throw new BadInputException(
              "the value cannot be " + node.describe() + ".", "Give " + Shapes.describe(type) + ".")
          .at(place(node, key));
    }
    return (Parsed<T>) read(type, node, key);
  }

  private Parsed<?> read(OptionType<?> type, Node node, String key) {
    if (type instanceof OptionType.Mapped<?, ?> mapped) {
      return converted(mapped, node, key);
    }
    if (type instanceof OptionType.Either<?> either) {
      return either(either, node, key);
    }
    if (type instanceof OptionType.ListOf<?> list) {
      return list(list.item(), node, key);
    }
    if (type instanceof OptionType.MapOf<?> map) {
      return map(
          map.value(), node instanceof Node.Mapping mapping ? mapping : byName(node, key), key);
    }
    if (type instanceof OptionType.Group group) {
      return group(group.options(), (Node.Mapping) node, key, Node.Mapping.empty(node.place()));
    }
    if (type instanceof OptionType.Nested<?> nested) {
      return extension(nested, node, key);
    }
    String text = ((Node.Scalar) node).text();
    if (type instanceof OptionType.InputFile) {
      return new Parsed<>(
          at(node, key, () -> input(text)), new Node.Scalar(text, Node.Form.FILE, node.place()));
    }
    Object value = at(node, key, () -> Scalars.read(type, text));
    return new Parsed<>(value, Node.of(value));
  }

  private Path input(String name) {
    try {
      guard.accept(folder.resolve(name));
      return inputs.computeIfAbsent(name, folder::resolve);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "'" + name + "' is not a file name: " + e.getReason() + ".",
          "Correct it, or run Graunt in a UTF-8 locale.");
    }
  }

  private <S, T> Parsed<T> converted(OptionType.Mapped<S, T> mapped, Node node, String key) {
    Parsed<S> source = parse(mapped.source(), node, key);
    return new Parsed<>(
        at(node, key, () -> mapped.convert().apply(source.value())), source.spelling());
  }

  private Parsed<?> either(OptionType.Either<?> either, Node node, String key) {
    boolean exact = Shapes.fits(either, node);
    List<OptionType<?>> candidates =
        Stream.<OptionType<?>>of(either.first(), either.second())
            .filter(type -> exact ? Shapes.fits(type, node) : Shapes.admits(type, node))
            .toList();
    if (candidates.size() == 1) {
      return parse(candidates.get(0), node, key);
    }
    try {
      return parse(either.first(), node, key);
    } catch (BadInputException first) {
      try {
        return parse(either.second(), node, key);
      } catch (BadInputException second) {
        throw new BadInputException(first.problem(), first.remedy() + " Or: " + second.remedy());
      }
    }
  }

  private <T> Parsed<List<T>> list(OptionType<T> type, Node node, String key) {
    List<Parsed<T>> parsed =
        node instanceof Node.Sequence list
            ? IntStream.range(0, list.items().size())
                .mapToObj(
                    i ->
                        under(Integer.toString(i + 1), () -> parse(type, list.items().get(i), key)))
                .toList()
            : List.of(parse(type, node, key));
    return new Parsed<>(
        parsed.stream().map(Parsed::value).toList(),
        new Node.Sequence(parsed.stream().map(Parsed::spelling).toList(), node.place()));
  }

  /** Turns a list of names into the mapping of each to itself. */
  private static Node.Mapping byName(Node methods, String key) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Node method : methods instanceof Node.Sequence list ? list.items() : List.of(methods)) {
      if (!(method instanceof Node.Scalar label)) {
        throw new BadInputException(
                "this list takes bare names, not " + method.describe() + ".",
                "To give options, write a mapping with a name of your own for each, as in mine: {name: ...}.")
            .at(place(method, key));
      }
      Documents.put(entries, label.text(), method);
    }
    return new Node.Mapping(entries, methods.place());
  }

  private <T> Parsed<Map<String, T>> map(OptionType<T> type, Node.Mapping mapping, String key) {
    Map<String, T> values = new LinkedHashMap<>();
    Map<String, Node> spellings = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            (name, node) -> {
              Parsed<T> parsed = under(name, () -> parse(type, node, child(key, name)));
              values.put(name, parsed.value());
              spellings.put(name, parsed.spelling());
            });
    return new Parsed<>(
        Collections.unmodifiableMap(values), new Node.Mapping(spellings, mapping.place()));
  }

  private Parsed<Options> group(
      List<Option<?>> declared, Node.Mapping mapping, String key, Node.Mapping head) {
    requireDeclared(declared, mapping, key);
    Parsed<Options> group = new Parsed<>(Options.NONE, head);
    for (Option<?> option : declared) {
      group = add(group, option, mapping, key);
    }
    return group;
  }

  private static void requireDeclared(List<Option<?>> declared, Node.Mapping mapping, String key) {
    List<String> names = declared.stream().map(Option::name).toList();
    Map<String, Node> seen = new HashMap<>();
    mapping
        .entries()
        .forEach(
            (name, node) -> {
              if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw BadInputException.unknown("key", name, names)
                    .at(place(node, key))
                    .under(name);
              }
              Node earlier = seen.put(name.toLowerCase(Locale.ROOT), node);
              if (earlier != null) {
                throw Documents.repeated(name, earlier, node).under(name);
              }
            });
  }

  private <T> Parsed<Options> add(
      Parsed<Options> group, Option<T> option, Node.Mapping mapping, String key) {
    Node.Mapping spelling = (Node.Mapping) group.spelling();
    Optional<Node> given =
        mapping
            .find(option.name())
            .or(
                () ->
                    defaultName(option.type()).map(name -> new Node.Scalar(name, mapping.place())));
    if (given.isPresent()) {
      Parsed<T> parsed =
          under(option.name(), () -> parse(option.type(), given.get(), child(key, option.name())));
      return new Parsed<>(
          group.value().with(option, parsed.value()),
          spelling.with(option.name(), parsed.spelling()));
    }
    if (option.isRequired()) {
      throw new BadInputException(
              "the key '" + option.name() + "' is missing.", "Add it. " + option.summary())
          .at(place(mapping, key))
          .under(option.name());
    }
    return option
        .defaultValue()
        .map(value -> new Parsed<>(group.value(), spelling.with(option.name(), Node.of(value))))
        .orElse(group);
  }

  /** Returns the extension that a type stands for when a study names none. */
  public static Optional<String> defaultName(OptionType<?> type) {
    if (type instanceof OptionType.Mapped<?, ?> mapped) {
      return defaultName(mapped.source());
    }
    return type instanceof OptionType.Nested<?> nested ? nested.defaultName() : Optional.empty();
  }

  private <T> Parsed<T> extension(OptionType.Nested<T> type, Node node, String key) {
    Node.Mapping mapping =
        node instanceof Node.Mapping given
            ? given
            : Node.Mapping.empty(node.place()).with(NAME, node);
    if (key.chars().filter(letter -> letter == '.').count() > DEEPEST_KEY) {
      throw new BadInputException(
              "a " + type.kind().name() + " holds itself by default, without end.",
              "Name the inner one.")
          .at(node.place());
    }
    Node nameNode =
        mapping
            .find(NAME)
            .or(() -> type.defaultName().map(name -> new Node.Scalar(name, node.place())))
            .orElseThrow(() -> unnamed(type.kind()).at(place(node, key)));
    String name = parse(new OptionType.Text(), nameNode, child(key, NAME)).value();
    Extension<T> extension = at(nameNode, key, () -> catalogue.get(type.kind(), name));
    Parsed<Options> options =
        group(
            extension.options(),
            mapping.without(NAME),
            key,
            Node.Mapping.empty(node.place()).with(NAME, Node.of(extension.name())));
    return new Parsed<>(
        at(node, key, () -> catalogue.build(extension, options.value())), options.spelling());
  }

  private BadInputException unnamed(Kind<?> kind) {
    return new BadInputException(
        "the key 'name' is missing.",
        "Name the " + kind.name() + ": " + String.join(", ", catalogue.names(kind)) + ".");
  }

  /** Takes a step, and blames any bad input in it on a key. */
  public static <T> T under(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.under(name);
    }
  }

  private static <T> T at(Node node, String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.at(place(node, key));
    }
  }

  private static String place(Node node, String key) {
    return key.isEmpty() ? node.place() : node.place() + ", " + key;
  }

  private static String child(String key, String name) {
    return key.isEmpty() ? name : key + "." + name;
  }
}
