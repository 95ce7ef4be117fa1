package org.graunt.study.internal.fits;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.spi.Forecaster;
import org.graunt.study.internal.plugin.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * Undoes {@link ValueEncoder}. The declared type of each component says what to build, and the file
 * chooses only among stored types. Whatever does not fit throws {@link IllegalArgumentException}.
 */
final class ValueDecoder {
  private final Catalogue catalogue;
  private final List<Object> shared = new ArrayList<>();

  ValueDecoder(Catalogue catalogue, JsonNode sharedObjects) {
    this.catalogue = catalogue;
    for (JsonNode object : sharedObjects) {
      shared.add(
          switch (object.path(ValueEncoder.TYPE).asText()) {
            case ValueEncoder.INDEX -> components(object, Forms.IndexForm.class).restore();
            case ValueEncoder.AXES -> components(object, Axes.class);
            default -> stored(object, Forecaster.class);
          });
    }
  }

  <R extends Record> R components(JsonNode json, Class<R> type) {
    require(json.isObject(), "an object", json);
    List<@Nullable Object> values = new ArrayList<>();
    for (RecordComponent component : Records.components(type)) {
      JsonNode value = json.get(component.getName());
      if (value == null && component.getType() == Optional.class) {
        values.add(Optional.empty());
        continue;
      }
      if (value == null) {
        throw new IllegalArgumentException("'" + component.getName() + "' is missing");
      }
      boolean absent =
          value.isNull() && component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      values.add(absent ? null : decode(value, component.getGenericType()));
    }
    return Records.make(type, values);
  }

  private Object decode(JsonNode json, Type declared) {
    Class<?> type = erasure(declared);
    if (type == Optional.class) {
      return json.isNull() ? Optional.empty() : Optional.of(decode(json, itemType(declared)));
    }
    if (type == List.class || type.isArray()) {
      require(json.isArray(), "a list", json);
      List<Object> items = new ArrayList<>(json.size());
      Type itemType = itemType(declared);
      json.forEach(item -> items.add(decode(item, itemType)));
      return type.isArray() ? array(type.getComponentType(), items) : List.copyOf(items);
    }
    return json.isObject() ? object(json, type) : scalar(json, type);
  }

  private static Object array(Class<?> itemType, List<Object> items) {
    Object array = Array.newInstance(itemType, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  private Object object(JsonNode json, Class<?> type) {
    if (json.has(ValueEncoder.SHARED)) {
      int position = json.path(ValueEncoder.SHARED).asInt(-1);
      require(
          position >= 0 && position < shared.size() && type.isInstance(shared.get(position)),
          "a shared " + type.getSimpleName(),
          json);
      return shared.get(position);
    }
    if (type == Rates.class) {
      return components(json, Forms.RatesForm.class).restore();
    }
    if (type == Observations.class) {
      return components(json, Forms.ObservationsForm.class).restore();
    }
    return Records.isApiValue(type)
        ? components(json, type.asSubclass(Record.class))
        : stored(json, type);
  }

  private Object stored(JsonNode json, Class<?> declared) {
    String name = json.path(ValueEncoder.TYPE).asText();
    require(!name.isEmpty(), "a " + declared.getSimpleName(), json);
    Class<? extends Record> type = catalogue.storedTypes().get(name);
    if (type == null) {
      throw new IllegalArgumentException(
          "no installed plugin declares the stored type '" + name + "'");
    }
    require(declared.isAssignableFrom(type), "a " + declared.getSimpleName(), json);
    return components(json, type);
  }

  private static Object scalar(JsonNode json, Class<?> type) {
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .filter(constant -> OptionType.Choice.label((Enum<?>) constant).equals(json.asText()))
          .findFirst()
          .orElseThrow(() -> mismatch("a " + type.getSimpleName(), json));
    }
    String name = type.getSimpleName().toLowerCase(Locale.ROOT);
    Object value =
        switch (name) {
          case "double" -> decimal(json);
          case "float" -> (float) decimal(json);
          case "int", "integer" -> json.isInt() ? json.intValue() : null;
          case "long" -> json.isInt() || json.isLong() ? json.longValue() : null;
          case "short" -> json.isInt() ? json.shortValue() : null;
          case "byte" -> json.isInt() ? (byte) json.intValue() : null;
          case "boolean" -> json.isBoolean() ? json.booleanValue() : null;
          case "char", "character" -> json.asText().length() == 1 ? json.asText().charAt(0) : null;
          case "string" -> json.textValue();
          default -> null;
        };
    if (value == null) {
      throw mismatch("a value of type " + name, json);
    }
    return value;
  }

  private static double decimal(JsonNode json) {
    require(json.isNumber() || json.asText().matches("NaN|-?Infinity"), "a number", json);
    return json.isNumber() ? json.doubleValue() : Double.parseDouble(json.asText());
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  private static Type itemType(Type container) {
    if (container instanceof ParameterizedType generic) {
      return generic.getActualTypeArguments()[0];
    }
    return container instanceof GenericArrayType array
        ? array.getGenericComponentType()
        : Objects.requireNonNullElse(erasure(container).getComponentType(), Object.class);
  }

  private static void require(boolean holds, String expected, JsonNode found) {
    if (!holds) {
      throw mismatch(expected, found);
    }
  }

  private static IllegalArgumentException mismatch(String expected, JsonNode found) {
    return new IllegalArgumentException("%.60s stands where %s belongs".formatted(found, expected));
  }
}
