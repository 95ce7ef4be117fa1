package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.io.CsvTables;
import org.graunt.io.MortalityFiles;
import org.graunt.testkit.Synthetic;

/** Sends a workbench the requests that its page would. */
record Client(URI address) {
  static final String STUDY =
      "data: {files: [data.csv]}\nmodel: lee-carter\nclosure: none\nhorizon: 3\npaths: 100\n";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Path writeData(Path folder) throws IOException {
    Synthetic small = Synthetic.standard().ages(AgeBand.singles(60, 71)).years(2008, 2019);
    try (OutputStream out = Files.newOutputStream(folder.resolve("data.csv"))) {
      CsvTables.write(MortalityFiles.tidy(small.volatility(0.01).sampled(1)), out);
    }
    return folder.resolve("data.csv");
  }

  HttpResponse<byte[]> get(String path) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(address.resolve(path)).build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  HttpResponse<String> post(String path, Object body) throws Exception {
    return HTTP.send(posting(path, body), HttpResponse.BodyHandlers.ofString());
  }

  private HttpRequest posting(String path, Object body) {
    return HttpRequest.newBuilder(address.resolve(path))
        .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
        .build();
  }

  /** Makes a change, and returns the events of its run as they come. */
  Stream<JsonNode> change(JsonNode change) throws Exception {
    return HTTP.send(posting("study", change), HttpResponse.BodyHandlers.ofLines())
        .body()
        .map(Json::parse);
  }

  /** Runs a text, and returns the last event. */
  JsonNode run(String text) throws Exception {
    List<JsonNode> events = change(Json.object().put("text", text)).toList();
    return events.get(events.size() - 1);
  }

  /**
   * Returns the status of a request without a body, whose path and headers are sent as they are.
   */
  int status(String method, String path, String... headers) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String request =
          method + " " + path + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }
  }
}
