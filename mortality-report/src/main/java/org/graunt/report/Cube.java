package org.graunt.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.graunt.api.table.CellSink;
import org.jspecify.annotations.Nullable;

/**
 * A large table, packed as 16-bit values on three axes for each combination of its keys. If it
 * exceeds its budget, it keeps every second or third entry of the first axis, and so on, counted
 * back from the last.
 */
final class Cube implements CellSink {
  private static final short MISSING = Short.MIN_VALUE;

  /** How a value becomes 16 bits. The page's {@code data.js} undoes it. */
  enum Code {
    /** The sign, and 1000·log(1 + |v|/1e-10): within 0.05% from 1e-7 to 10,000. */
    RELATIVE,
    HUNDREDTHS;

    /** Never rounds up to a half, so that the page's tenths are those of the exact value. */
    private static double hundredths(double value) {
      double nearest = Math.rint(100 * value);
      return nearest % 10 == 5 && nearest > 100 * value ? nearest - 1 : nearest;
    }

    short of(double value) {
      double code =
          this == HUNDREDTHS
              ? hundredths(value)
              : Math.copySign(1000 * Math.log(1 + Math.abs(value) * 1e10), value);
      return Double.isNaN(value)
          ? MISSING
          : (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(code)));
    }
  }

  /**
   * The columns that make the keys, the three axes and the values, and the most values to write.
   */
  record Shape(List<String> keys, List<String> axes, List<String> fields, Code code, int budget) {}

  /** The rows of one key, each as three positions and then its values. */
  private static final class Series {
    private final Labels[] axes = {new Labels(), new Labels(), new Labels()};
    private short[] rows = new short[1024];
    private int size;

    void append(int value) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
      }
      rows[size++] = (short) value;
    }

    int length(int axis) {
      return axes[axis].all().size();
    }
  }

  private final Shape shape;
  private final int[] keys;
  private final int[] axes;
  private final int[] fields;
  private final Map<List<Object>, Series> series = new LinkedHashMap<>();
  private final Predicate<List<Object>> isShown;

  /** The cells of the row that is coming in, by column. */
  private final Object[] labels;

  private final double[] numbers;
  private int column;
  private final Object[] currentKey;
  private @Nullable Series current;

  /** Prepares for the rows of a table, and will keep those whose key is to be shown. */
  Cube(Shape shape, List<String> columns, Predicate<List<Object>> isShown) {
    this.isShown = isShown;
    this.labels = new Object[columns.size()];
    this.numbers = new double[columns.size()];
    this.currentKey = new Object[shape.keys.size()];
    this.shape = shape;
    this.keys = shape.keys.stream().mapToInt(columns::indexOf).toArray();
    this.axes = shape.axes.stream().mapToInt(columns::indexOf).toArray();
    this.fields = shape.fields.stream().mapToInt(columns::indexOf).toArray();
  }

  @Override
  public void label(Object label) {
    labels[column++] = label;
  }

  @Override
  public void whole(long value) {
    if (!(labels[column] instanceof Integer same && same == value)) {
      labels[column] = (int) value;
    }
    column++;
  }

  @Override
  public void number(double value) {
    numbers[column++] = value;
  }

  @Override
  public void endRow() {
    column = 0;
    if (!continuesSeries()) {
      Arrays.setAll(currentKey, key -> labels[keys[key]]);
      List<Object> key = List.of(currentKey);
      current = isShown.test(key) ? series.computeIfAbsent(key, unseen -> new Series()) : null;
    }
    Series shown = current;
    if (shown != null) {
      for (int axis = 0; axis < axes.length; axis++) {
        shown.append(shown.axes[axis].positionOf(labels[axes[axis]]));
      }
      for (int field : fields) {
        shown.append(shape.code.of(numbers[field]));
      }
    }
  }

  /** A key with equal labels that are other objects only costs a look into the map. */
  private boolean continuesSeries() {
    for (int key = 0; key < keys.length; key++) {
      if (currentKey[key] != labels[keys[key]]) {
        return false;
      }
    }
    return true;
  }

  /** Writes the cube, and keeps the given entries of the first axis however much it is thinned. */
  void write(Set<?> alwaysKept, JsonGenerator json) throws IOException {
    long values =
        series.values().stream()
            .mapToLong(
                each -> (long) each.length(0) * each.length(1) * each.length(2) * fields.length)
            .sum();
    int stride = (int) Math.max(1, (values + shape.budget - 1) / shape.budget);
    json.writeStartObject();
    json.writeStringField("code", shape.code.name());
    json.writeNumberField("stride", stride);
    Labels.write(json, "fields", shape.fields);
    json.writeArrayFieldStart("series");
    for (Map.Entry<List<Object>, Series> entry : series.entrySet()) {
      json.writeStartObject();
      Labels.write(json, "key", entry.getKey());
      write(entry.getValue(), stride, alwaysKept, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * Writes a sheet for each entry of the first axis and each field. One without values, such as the
   * bounds of an observed year, is empty.
   */
  private void write(Series each, int stride, Set<?> alwaysKept, JsonGenerator json)
      throws IOException {
    int offset = (each.length(0) - 1) % stride;
    List<Object> kept = new ArrayList<>();
    int[] positions = new int[each.length(0)];
    for (int first = 0; first < positions.length; first++) {
      Object label = each.axes[0].all().get(first);
      boolean isKept = first % stride == offset || alwaysKept.contains(label);
      positions[first] = isKept ? kept.size() : -1;
      if (isKept) {
        kept.add(label);
      }
    }
    short[][] sheets = new short[kept.size() * fields.length][];
    for (int row = 0; row < each.size; row += axes.length + fields.length) {
      if (positions[each.rows[row]] >= 0) {
        place(each, row, sheets, positions[each.rows[row]] * fields.length);
      }
    }
    Labels.write(json, "first", kept);
    Labels.write(json, "second", each.axes[1].all());
    Labels.write(json, "third", each.axes[2].all());
    json.writeArrayFieldStart("sheets");
    for (short[] sheet : sheets) {
      json.writeRawValue('"' + (sheet == null ? "" : text(sheet)) + '"');
    }
    json.writeEndArray();
  }

  /** Puts the values of a row on the sheets from {@code first} on. */
  private void place(Series each, int row, short[][] sheets, int first) {
    int cell = each.rows[row + 1] * each.length(2) + each.rows[row + 2];
    for (int field = 0; field < fields.length; field++) {
      short code = each.rows[row + axes.length + field];
      if (code != MISSING) {
        if (sheets[first + field] == null) {
          sheets[first + field] = new short[each.length(1) * each.length(2)];
          Arrays.fill(sheets[first + field], MISSING);
        }
        sheets[first + field][cell] = code;
      }
    }
  }

  private static String text(short[] sheet) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * sheet.length);
    bytes.asShortBuffer().put(sheet);
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}
