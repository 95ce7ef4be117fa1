package org.graunt.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values in the order in which they come. */
final class Labels {
  private final Map<Object, Integer> positions = new HashMap<>();
  private final List<Object> all = new ArrayList<>();

  private Object[] seen = new Object[16];
  private int latest;

  /**
   * Rows come in order, so most values are the very object before or the next, and need no hashing.
   */
  int positionOf(Object value) {
    if (seen[latest] != value) {
      latest = seen[latest + 1] == value ? latest + 1 : find(value);
    }
    return latest;
  }

  private int find(Object value) {
    int position = positions.computeIfAbsent(value, unseen -> all.size());
    if (position == all.size()) {
      all.add(value);
      seen = position + 1 < seen.length ? seen : Arrays.copyOf(seen, 2 * seen.length);
    }
    seen[position] = value;
    return position;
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
