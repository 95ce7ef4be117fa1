package org.graunt.workbench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Reads and builds the messages between the page and the server. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new Refusal(Refusal.BAD_REQUEST, "The request is not JSON.");
    }
  }

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** Starts a message of the stream that answers a change. */
  static ObjectNode event(String type) {
    return object().put("type", type);
  }
}
