package org.graunt.runner.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.api.table.Table;
import org.graunt.io.CsvTables;

/** The bundled studies, with their synthetic data. */
public enum Demo {
  COUNTRY("study.yaml"),
  BOOK("book.yaml");

  private final String resource;

  Demo(String resource) {
    this.resource = resource;
  }

  /** Returns the study's YAML. */
  public String study() {
    try (InputStream study = Objects.requireNonNull(Demo.class.getResourceAsStream(resource))) {
      return new String(study.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of each data file by its name. */
  public Map<String, String> files() {
    List<Table<?>> tables = new ArrayList<>(List.of(Synthetica.table()));
    if (this == BOOK) {
      tables.addAll(Scheme.tables());
    }
    Map<String, String> files = new LinkedHashMap<>();
    for (Table<?> table : tables) {
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      CsvTables.write(table, csv);
      files.put(table.name() + ".csv", csv.toString(UTF_8));
    }
    return files;
  }
}
