package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;

/** One request and its answer. */
record Exchange(HttpExchange http) {
  private static final int OK = 200;

  /** A study may have 1 MB, and escapes may double that. */
  private static final int MOST_MESSAGE_BYTES = 2 << 20;

  /** The charts set styles of their own. No script runs but the workbench's files. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  JsonNode message() throws IOException {
    byte[] body = http.getRequestBody().readNBytes(MOST_MESSAGE_BYTES + 1);
    if (body.length > MOST_MESSAGE_BYTES) {
      throw new Refusal(
          Refusal.TOO_LARGE,
          "The text is too long for a study. If it holds data, upload it as a file.");
    }
    return Json.parse(new String(body, UTF_8));
  }

  void answer(JsonNode json) throws IOException {
    answer(OK, "application/json", json.toString());
  }

  void answer(String type, String text) throws IOException {
    answer(OK, type, text);
  }

  void answer(int status, String type, String text) throws IOException {
    start(status, type + "; charset=utf-8").write(text.getBytes(UTF_8));
  }

  /** Starts an answer that is sent as it is written. */
  OutputStream stream(String type) throws IOException {
    return start(OK, type);
  }

  /** Starts an answer that the browser saves under a name. */
  OutputStream attachment(String name) throws IOException {
    http.getResponseHeaders().set("Content-Disposition", "attachment; filename=" + name);
    return stream("application/octet-stream");
  }

  private OutputStream start(int status, String type) throws IOException {
    Headers headers = http.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    http.sendResponseHeaders(status, 0);
    return http.getResponseBody();
  }
}
