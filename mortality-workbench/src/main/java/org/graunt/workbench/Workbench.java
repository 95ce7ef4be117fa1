package org.graunt.workbench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.graunt.api.BadInputException;
import org.graunt.study.Plugins;

/**
 * A running workbench. It listens on the loopback address alone, and answers only requests that
 * carry the token in its {@link #address}.
 *
 * <pre>{@code
 * try (Workbench workbench = Workbench.start(Plugins.installed(), folder, List.of(), List.of(), 0)) {
 *   show(workbench.address());
 * }
 * }</pre>
 */
public final class Workbench implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Desk desk;
  private final Gate gate;

  private Workbench(HttpServer server, Desk desk, List<Example> examples) {
    this.server = server;
    this.desk = desk;
    this.gate = new Gate(server.getAddress().getPort());
    server.createContext("/", new Routes(gate, desk, examples));
    server.setExecutor(threads);
    server.start();
  }

  /**
   * Starts a workbench.
   *
   * @param folder the only folder that it reads and writes. If the study lies outside, the study's
   *     own folder takes its place
   * @param files one study, or data files, or nothing. Data from outside the folder are copied in,
   *     as uploads are
   * @param examples what it offers while it has no study
   * @param port the port to listen on, or 0 for any free one
   */
  public static Workbench start(
      Plugins plugins, Path folder, List<Path> files, List<Example> examples, int port)
      throws IOException {
    BadInputException.require(
        port >= 0 && port <= 65_535,
        "the port",
        port,
        "Give a number from 1 to 65535, or 0 for any free port.");
    Desk desk = Opening.desk(plugins, folder, files);
    // Without this, the JDK's server holds each small message back for up to 40 ms.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    try {
      InetSocketAddress loopback =
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
      return new Workbench(HttpServer.create(loopback, 0), desk, List.copyOf(examples));
    } catch (BindException e) {
      throw new BadInputException(
          "cannot listen on port " + port + ": " + e.getMessage() + ".",
          "Choose another port, or 0 for any free one.");
    }
  }

  /** Returns the address of the page. Whoever has it can read the files in the {@link #folder}. */
  public URI address() {
    return gate.address();
  }

  /** Returns the folder that the workbench reads and writes. */
  public Path folder() {
    return desk.folder().root();
  }

  /** Stops listening, and cancels any run. */
  @Override
  public void close() {
    desk.cancel();
    server.stop(0);
    threads.shutdownNow();
  }
}
