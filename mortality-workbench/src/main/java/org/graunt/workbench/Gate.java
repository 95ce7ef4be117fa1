package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Lets in only the workbench's own page. The token keeps out other users of the machine, the check
 * of {@code Host} a site that points its name at the loopback address, and the check of {@code
 * Origin} the pages of other sites.
 *
 * <p>The token is the first part of every path. A cookie would also go to other ports.
 */
final class Gate {
  private static final int TOKEN_BYTES = 16;

  private final int port;
  private final String prefix;

  Gate(int port) {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    this.port = port;
    this.prefix = "/" + HexFormat.of().formatHex(token) + "/";
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + port + prefix);
  }

  /** Returns the request's path after the token, or refuses it. */
  String admit(HttpExchange exchange) {
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1
        || !List.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))) {
      throw new Refusal(
          Refusal.FORBIDDEN, "The workbench answers only at the address that it printed.");
    }
    List<String> origins = exchange.getRequestHeaders().getOrDefault("Origin", List.of());
    if (!origins.stream().allMatch(("http://" + hosts.get(0))::equals)) {
      throw new Refusal(Refusal.FORBIDDEN, "The workbench answers only its own page.");
    }
    String path = Objects.toString(exchange.getRequestURI().getRawPath(), "");
    String start = path.substring(0, Math.min(path.length(), prefix.length()));
    if (!MessageDigest.isEqual(start.getBytes(UTF_8), prefix.getBytes(UTF_8))) {
      throw new Refusal(
          Refusal.FORBIDDEN,
          "The token is missing or out of date. Open the whole address that the workbench printed.");
    }
    return path.substring(prefix.length());
  }
}
