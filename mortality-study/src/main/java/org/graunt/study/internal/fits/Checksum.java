package org.graunt.study.internal.fits;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.graunt.study.internal.results.Hashes;

/** The SHA-256 of a JSON value. Its spacing and the spelling of its numbers do not count. */
final class Checksum {
  private Checksum() {}

  static String of(JsonNode json) {
    try {
      return Hashes.copy(
          out -> write(json, new DataOutputStream(out)), OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonNode json, DataOutputStream out) throws IOException {
    if (json.isContainerNode()) {
      out.writeByte(json.isArray() ? '[' : '{');
      out.writeInt(json.size());
      for (Map.Entry<String, JsonNode> field : json.properties()) {
        write(field.getKey(), out);
      }
      for (JsonNode item : json) {
        write(item, out);
      }
    } else if (json.isNumber() && Double.isFinite(json.doubleValue())) {
      out.writeByte('0');
      out.writeDouble(json.doubleValue());
    } else {
      // A number that is not finite is written as text, and comes back as text.
      write(json.asText(), out);
    }
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    out.writeByte('"');
    out.writeInt(text.length());
    out.writeChars(text);
  }
}
