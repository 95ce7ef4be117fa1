package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.report.Report;

/** Answers the page's requests. */
final class Routes implements HttpHandler {
  private static final int FAULT = 500;
  private static final String REPORT = "report/";
  private static final String OWN = "workbench/";

  private final Gate gate;
  private final Desk desk;
  private final List<Example> examples;
  private final Pins pins = new Pins();

  Routes(Gate gate, Desk desk, List<Example> examples) {
    this.gate = gate;
    this.desk = desk;
    this.examples = examples;
  }

  @Override
  public void handle(HttpExchange http) throws IOException {
    Exchange exchange = new Exchange(http);
    try {
      route(gate.admit(http), exchange);
    } catch (IOException | RuntimeException failure) {
      // An answer that has begun is broken off, so that half a file cannot pass for a whole one.
      if (http.getResponseCode() > 0) {
        throw failure;
      }
      refuse(failure, exchange);
    }
    http.close();
  }

  private static void refuse(Exception failure, Exchange exchange) throws IOException {
    if (failure instanceof Refusal || failure instanceof BadInputException) {
      int status = failure instanceof Refusal refusal ? refusal.status : Refusal.BAD_REQUEST;
      exchange.answer(status, "text/plain", String.valueOf(failure.getMessage()));
    } else {
      exchange.answer(FAULT, "text/plain", "The workbench could not do that: " + failure);
    }
  }

  private void route(String path, Exchange exchange) throws IOException {
    String method = exchange.http().getRequestMethod();
    switch (method + " " + path) {
      case "GET " -> exchange.answer("text/html", own("page.html").orElseThrow());
      case "GET setup" -> exchange.answer(setup());
      case "GET report.html" -> desk.outcome().writeReport(exchange.attachment(path));
      case "GET results.zip" -> desk.outcome().writeArchive(exchange.attachment(path));
      case "POST study" -> changeAndRun(exchange);
      case "POST upload" -> exchange.answer(Json.object().put("name", upload(exchange.http())));
      case "POST save" -> {
        JsonNode request = exchange.message();
        desk.save(request.path("name").asText(), request.path("replace").asBoolean());
        exchange.answer(desk.state());
      }
      case "POST pin" -> {
        JsonNode request = exchange.message();
        pins.add(request.path("name").asText(), request.path("scenario").asText(), desk.outcome());
        exchange.answer(pins.all());
      }
      case "POST unpin" -> {
        pins.remove(exchange.message().path("id").asInt());
        exchange.answer(pins.all());
      }
      default ->
          exchange.answer(
              path.endsWith(".css") ? "text/css" : "text/javascript",
              (method.equals("GET") ? asset(path) : Optional.<String>empty())
                  .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "There is no such page.")));
    }
  }

  private static Optional<String> asset(String path) throws IOException {
    if (path.startsWith(REPORT)) {
      return Report.asset(path.substring(REPORT.length()));
    }
    return path.matches(OWN + "([a-z]+/)?[a-z]+\\.(js|css)")
        ? own(path.substring(OWN.length()))
        : Optional.empty();
  }

  private static Optional<String> own(String name) throws IOException {
    try (InputStream in = Routes.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    }
  }

  private ObjectNode setup() throws IOException {
    ObjectNode setup = Forms.of(desk.plugins()).setAll(pins.all());
    setup
        .put("folder", desk.folder().home().toString())
        .put("mostUploadBytes", Folder.MOST_UPLOAD_BYTES)
        .put("paths", Opening.PATHS);
    desk.folder().files().forEach(setup.putArray("files")::add);
    examples.stream().map(Example::title).forEach(setup.putArray("examples")::add);
    return setup;
  }

  private String upload(HttpExchange http) throws IOException {
    String length = http.getRequestHeaders().getFirst("Content-Length");
    Folder.requireWithin(length == null ? 0 : Long.parseLong(length), Folder.MOST_UPLOAD_BYTES);
    String name =
        URLDecoder.decode(Objects.toString(http.getRequestURI().getRawQuery(), ""), UTF_8);
    return desk.folder().upload(name, http.getRequestBody(), Folder.MOST_UPLOAD_BYTES);
  }

  /**
   * Takes a new text, a new value of one key, or an example, and answers with a line of JSON for
   * each event of the run. Without a change, the study is run as it stands.
   */
  private void changeAndRun(Exchange exchange) throws IOException {
    JsonNode request = exchange.message();
    if (request.has("text")) {
      desk.write(request.path("text").asText());
    } else if (request.has("key")) {
      desk.set(
          request.path("key").asText(),
          request.has("value") ? request.path("value").toString() : "");
    } else if (request.has("example")) {
      String title = request.path("example").asText();
      desk.open(
          examples.stream()
              .filter(each -> each.title().equals(title))
              .findFirst()
              .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "There is no such example.")));
    }
    Job job = desk.next(!request.has("key"));
    OutputStream out = exchange.stream("application/x-ndjson");
    send(desk.state(), out, job);
    job.run(request.path("scenario").asText(), event -> send(event, out, job));
  }

  private static void send(ObjectNode event, OutputStream out, Job job) {
    byte[] line = (event + "\n").getBytes(UTF_8);
    try {
      synchronized (job) {
        out.write(line);
        out.flush();
      }
    } catch (IOException pageHasGone) {
      job.cancel();
    }
  }
}
