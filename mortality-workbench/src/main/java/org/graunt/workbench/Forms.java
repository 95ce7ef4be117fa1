package org.graunt.workbench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.study.OptionHelp;
import org.graunt.study.Plugins;

/**
 * The declarations of the study's keys and of every method, from which the page builds its forms.
 */
final class Forms {
  private Forms() {}

  static ObjectNode of(Plugins plugins) {
    ObjectNode forms = Json.object();
    describe(plugins.studyKeys(), forms.putArray("keys"));
    ArrayNode methods = forms.putArray("methods");
    for (Extension<?> extension : plugins.extensions()) {
      ObjectNode method =
          methods
              .addObject()
              .put("kind", extension.kind().name())
              .put("name", extension.name())
              .put("summary", extension.summary());
      describe(extension.options(), method.putArray("options"));
    }
    return forms;
  }

  private static void describe(List<Option<?>> options, ArrayNode into) {
    for (Option<?> option : options) {
      into.addObject()
          .put("name", option.name())
          .put("summary", option.summary())
          .put("isRequired", option.isRequired())
          .put("fallback", new OptionHelp(option.name(), option).fallback().orElse(""))
          .set("type", shape(option.type()));
    }
  }

  private static ObjectNode shape(OptionType<?> type) {
    if (type instanceof OptionType.Mapped<?, ?> mapped) {
      return shape(mapped.source());
    }
    ObjectNode shape =
        Json.object().put("accepts", new OptionHelp("", Option.of("", "", type)).accepts());
    if (type instanceof OptionType.Either<?> either) {
      shape
          .put("shape", "either")
          .putArray("alternatives")
          .add(shape(either.first()))
          .add(shape(either.second()));
    } else if (type instanceof OptionType.ListOf<?> list) {
      shape.put("shape", "list").set("item", shape(list.item()));
    } else if (type instanceof OptionType.MapOf<?> map) {
      shape.put("shape", "map").set("item", shape(map.value()));
    } else if (type instanceof OptionType.Group group) {
      describe(group.options(), shape.put("shape", "group").putArray("options"));
    } else if (type instanceof OptionType.Nested<?> nested) {
      shape
          .put("shape", "method")
          .put("kind", nested.kind().name())
          .put("fallback", nested.defaultName().orElse(""));
    } else if (type instanceof OptionType.Choice<?> choice) {
      ArrayNode labels = shape.put("shape", "choice").putArray("choices");
      for (Enum<?> constant : choice.choices().getEnumConstants()) {
        labels.add(OptionType.Choice.label(constant));
      }
    } else if (type instanceof OptionType.Flag) {
      shape.put("shape", "flag").putArray("choices").add("true").add("false");
    } else {
      shape.put("shape", type instanceof OptionType.InputFile ? "file" : "text");
    }
    return shape;
  }
}
