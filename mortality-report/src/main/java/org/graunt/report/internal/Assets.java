package org.graunt.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the report's resources, and joins its script modules so that a page can be one file. */
public final class Assets {
  private static final String ROOT = "/org/graunt/report/";

  private Assets() {}

  /** Returns the text of a resource, if there is one of that name. */
  public static Optional<String> find(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(ROOT + name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of a resource that must exist. */
  public static String text(String name) {
    return find(name).orElseThrow(() -> new IllegalStateException("no resource " + name));
  }

  /**
   * Returns a module and all that it imports as one script, with each module in a scope of its own.
   * A module may use two forms, each at the start of a line: <code>import { a, b } from './c.js';
   * </code>, and {@code export} before a {@code const} or a {@code function}.
   */
  public static String bundle(String entry) {
    StringBuilder script = new StringBuilder("(() => {\n'use strict';\nconst modules = {};\n");
    append(entry, new HashSet<>(), script);
    return script.append("})();\n").toString();
  }

  private static void append(String name, Set<String> seen, StringBuilder script) {
    if (!seen.add(name)) {
      return;
    }
    StringBuilder body = new StringBuilder();
    List<String> exported = new ArrayList<>();
    for (String line : text(name).lines().toList()) {
      if (line.startsWith("import ")) {
        String relative = line.substring(line.indexOf('\'') + 1, line.lastIndexOf('\''));
        String other = URI.create(name).resolve(relative).toString();
        append(other, seen, script);
        body.append("const ").append(line, line.indexOf('{'), line.indexOf('}') + 1);
        body.append(" = modules['").append(other).append("'];");
      } else if (line.startsWith("export ")) {
        exported.add(line.split("[ (]", 4)[2]);
        body.append(line, "export ".length(), line.length());
      } else {
        body.append(line);
      }
      body.append('\n');
    }
    script.append("modules['").append(name).append("'] = (() => {\n").append(body);
    script.append("return { ").append(String.join(", ", exported)).append(" };\n})();\n");
  }
}
