package org.graunt.runner;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A connection to one tab of Chromium, in its DevTools protocol. */
final class DevTools implements WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> CONSOLE =
      List.of("Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded");

  /** What the page wrote to its console, threw, or failed to load. */
  final List<String> console = new CopyOnWriteArrayList<>();

  private final Map<Integer, CompletableFuture<JsonNode>> calls = new ConcurrentHashMap<>();
  private final StringBuilder partial = new StringBuilder();
  private final WebSocket socket;
  private String session = "";

  DevTools(URI browser) {
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(browser, this).join();
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    call("Runtime.enable", Map.of());
    call("Log.enable", Map.of());
  }

  /** Spells a value for a script. */
  static String literal(Object value) {
    return JSON.valueToTree(value).toString();
  }

  JsonNode call(String method, Map<String, ?> parameters) {
    int id = calls.size();
    calls.put(id, new CompletableFuture<>());
    socket
        .sendText(
            literal(
                session.isEmpty()
                    ? Map.of("id", id, "method", method, "params", parameters)
                    : Map.of(
                        "id", id, "method", method, "params", parameters, "sessionId", session)),
            true)
        .join();
    JsonNode answer = calls.get(id).orTimeout(2, TimeUnit.MINUTES).join();
    if (answer.has("error") || answer.path("result").has("exceptionDetails")) {
      throw new AssertionError(method + " " + parameters + " failed: " + answer);
    }
    return answer.get("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean isLast) {
    partial.append(text);
    if (isLast) {
      try {
        JsonNode message = JSON.readTree(partial.toString());
        if (message.has("id")) {
          calls.get(message.get("id").asInt()).complete(message);
        } else if (CONSOLE.contains(message.get("method").asText())) {
          console.add(message.toString());
        }
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }
}
