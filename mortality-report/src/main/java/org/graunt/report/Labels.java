package org.graunt.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values in the order in which they come. */
final class Labels {
  private final Map<Object, Integer> positions = new HashMap<>();
  private final List<Object> all = new ArrayList<>();

  private int latest = -1;

  /** Rows come in order, so most values repeat the one before or follow it, and need no hashing. */
  int positionOf(Object value) {
    if (latest >= 0 && all.get(latest).equals(value)) {
      return latest;
    }
    if (latest + 1 < all.size() && all.get(latest + 1).equals(value)) {
      return ++latest;
    }
    latest = positions.computeIfAbsent(value, unseen -> all.size());
    if (latest == all.size()) {
      all.add(value);
    }
    return latest;
  }

  List<Object> all() {
    return all;
  }

  /** Writes values as a field that holds their texts. */
  static void write(JsonGenerator json, String field, List<?> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (Object value : values) {
      json.writeString(String.valueOf(value));
    }
    json.writeEndArray();
  }
}
