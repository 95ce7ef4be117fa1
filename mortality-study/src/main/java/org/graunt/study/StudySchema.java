package org.graunt.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.study.internal.document.JsonText;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.plan.StudyKeys;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.study.internal.plugin.Shapes;

/**
 * The JSON Schema (draft 7) of a study, for editors. It knows each key in its documented letter
 * case only.
 */
final class StudySchema {
  private static final String RANGE =
      "^\\s*\\d{1,4}\\s*(\\+|([-\u2013:]|\\.\\.)\\s*\\d{1,4})?\\s*$";

  private final Catalogue catalogue;
  private final Map<String, Node> definitions = new TreeMap<>();

  private StudySchema(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  static String of(Catalogue catalogue) {
    StudySchema schema = new StudySchema(catalogue);
    Node.Mapping study =
        schema.object(
            new StudyKeys(catalogue).all(), Map.of("$schema", typed("string")), List.of());
    Node.Mapping root =
        entry("$schema", "http://json-schema.org/draft-07/schema#")
            .with("title", Node.of("A Graunt study"));
    for (Map.Entry<String, Node> keyword : study.entries().entrySet()) {
      root = root.with(keyword.getKey(), keyword.getValue());
    }
    return JsonText.of(root.with("definitions", Node.of(schema.definitions)));
  }

  private static Node.Mapping entry(String keyword, Object value) {
    return Node.Mapping.empty(Node.DEFAULT).with(keyword, Node.of(value));
  }

  private static Node.Mapping typed(Object type) {
    return entry("type", type);
  }

  private Node.Mapping object(
      List<Option<?>> options, Map<String, Node> first, List<String> firstRequired) {
    Map<String, Node> properties = new LinkedHashMap<>(first);
    List<String> required = new ArrayList<>(firstRequired);
    for (Option<?> option : options) {
      Node.Mapping property = schema(option.type()).with("description", Node.of(option.summary()));
      properties.put(
          option.name(),
          option
              .defaultValue()
              .map(value -> property.with("default", Node.of(value)))
              .orElse(property));
      if (option.isRequired()) {
        required.add(option.name());
      }
    }
    Node.Mapping object =
        typed("object")
            .with("properties", Node.of(properties))
            .with("additionalProperties", Node.of(false));
    return required.isEmpty() ? object : object.with("required", Node.of(required));
  }

  private Node.Mapping schema(OptionType<?> type) {
    if (type instanceof OptionType.Mapped<?, ?> mapped) {
      return schema(mapped.source());
    }
    if (type instanceof OptionType.Either<?> either) {
      return entry("anyOf", List.of(schema(either.first()), schema(either.second())));
    }
    if (type instanceof OptionType.ListOf<?> list) {
      return entry(
          "anyOf", List.of(typed("array").with("items", schema(list.item())), schema(list.item())));
    }
    if (type instanceof OptionType.MapOf<?> map) {
      Node.Mapping mapping = typed("object").with("additionalProperties", schema(map.value()));
      Node.Mapping name = typed("string").with("allOf", Node.of(List.of(schema(map.value()))));
      return Shapes.isMapOfMethods(map)
          ? entry("anyOf", List.of(mapping, typed("array").with("items", name), name))
          : mapping;
    }
    if (type instanceof OptionType.Group group) {
      return object(group.options(), Map.of(), List.of());
    }
    return type instanceof OptionType.Nested<?> nested ? extension(nested) : scalar(type);
  }

  private static Node.Mapping scalar(OptionType<?> type) {
    if (type instanceof OptionType.Whole whole) {
      return bounded(typed("integer"), whole.min(), whole.max());
    }
    if (type instanceof OptionType.Decimal decimal) {
      return bounded(typed("number"), decimal.min(), decimal.max());
    }
    if (type instanceof OptionType.Choice<?> choice) {
      return entry("enum", Shapes.labels(choice));
    }
    if (type instanceof OptionType.Range) {
      return typed(List.of("string", "integer")).with("pattern", Node.of(RANGE));
    }
    if (type instanceof OptionType.Flag) {
      return typed("boolean");
    }
    return typed(type instanceof OptionType.InputFile ? "string" : List.of("string", "number"));
  }

  private static Node.Mapping bounded(Node.Mapping number, double min, double max) {
    Node.Mapping above = Double.isInfinite(min) ? number : number.with("minimum", Node.of(min));
    return Double.isInfinite(max) ? above : above.with("maximum", Node.of(max));
  }

  /** A mapping may leave out the name of the default extension. */
  private Node.Mapping extension(OptionType.Nested<?> nested) {
    List<Node> forms =
        new ArrayList<>(List.of(reference(nested.kind().name(), () -> anyOfKind(nested.kind()))));
    nested
        .defaultName()
        .filter(catalogue.names(nested.kind())::contains)
        .ifPresent(
            name ->
                forms.add(
                    reference(
                        nested.kind().name() + "." + name,
                        () ->
                            object(
                                catalogue.get(nested.kind(), name).options(),
                                Map.of(),
                                List.of()))));
    return entry("anyOf", forms);
  }

  private Node anyOfKind(Kind<?> kind) {
    List<Node> forms = new ArrayList<>();
    for (Extension<?> extension : catalogue.extensions(kind)) {
      Node name =
          entry("const", extension.name()).with("description", Node.of(extension.summary()));
      if (extension.options().stream().noneMatch(Option::isRequired)) {
        forms.add(name);
      }
      forms.add(object(extension.options(), Map.of("name", name), List.of("name")));
    }
    return forms.isEmpty() ? Node.of(false) : entry("anyOf", forms);
  }

  private Node reference(String name, Supplier<Node> definition) {
    // The name is taken first, because a model can hold a model.
    if (definitions.putIfAbsent(name, Node.of(true)) == null) {
      definitions.put(name, definition.get());
    }
    return entry("$ref", "#/definitions/" + name);
  }
}
