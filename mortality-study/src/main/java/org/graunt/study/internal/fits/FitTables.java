package org.graunt.study.internal.fits;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.plugin.Stored;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.study.internal.plugin.Catalogue;

/**
 * Saves the tables of a fit. No projection depends on them, so one whose row type has since changed
 * is left out with a warning.
 */
final class FitTables {
  /** Version 1 named every row type by its class. These classes have since moved. */
  private static final Map<String, String> VERSION_1_CLASSES =
      Map.of(
          "org.graunt.leecarter.GroupValidation$Trial", "k-lee-carter-trial",
          "org.graunt.leecarter.GroupedFit$Member", "k-lee-carter-member",
          "org.graunt.statespace.StateSpaceFindings$Convergence", "state-space-convergence");

  private FitTables() {}

  /**
   * Returns a row type's stored name. The API's rows, and those that a plugin does not list, go by
   * their class.
   */
  private static String nameOf(Class<?> rowType, Catalogue catalogue) {
    Stored stored = rowType.getAnnotation(Stored.class);
    return stored != null && catalogue.storedTypes().get(stored.value()) == rowType
        ? stored.value()
        : rowType.getName();
  }

  private static Optional<Class<? extends Record>> named(String name, Catalogue catalogue) {
    return Optional.<Class<? extends Record>>ofNullable(
            catalogue.storedTypes().get(VERSION_1_CLASSES.getOrDefault(name, name)))
        .or(() -> catalogue.recordNamed(name));
  }

  static ArrayNode encode(Findings findings, ValueEncoder encoder, Catalogue catalogue) {
    ArrayNode tables = JsonNodeFactory.instance.arrayNode();
    for (Table<?> table : findings.tables()) {
      ObjectNode json =
          tables
              .addObject()
              .put("name", table.name())
              .put("rowType", nameOf(table.rowType(), catalogue));
      ArrayNode rows = json.putArray("rows");
      table.rows().forEachOrdered(row -> rows.add(encoder.components(row)));
    }
    return tables;
  }

  static Findings decode(JsonNode tables, ValueDecoder decoder, Catalogue catalogue) {
    List<Findings> parts = new ArrayList<>();
    for (JsonNode table : tables) {
      try {
        Class<? extends Record> rowType =
            named(table.path("rowType").asText(), catalogue)
                .orElseThrow(
                    () -> new IllegalArgumentException("no installed plugin has its rows"));
        parts.add(Findings.of(decode(table, rowType, decoder)));
      } catch (IllegalArgumentException e) {
        parts.add(
            Findings.NONE.warn(
                List.of(
                    "The saved table "
                        + table.path("name").asText()
                        + " is left out: "
                        + e.getMessage()
                        + ". Fit again to get it.")));
      }
    }
    return Findings.join(parts);
  }

  private static <R extends Record> Table<R> decode(
      JsonNode table, Class<R> rowType, ValueDecoder decoder) {
    List<R> rows = new ArrayList<>();
    table.path("rows").forEach(row -> rows.add(decoder.components(row, rowType)));
    return Table.of(table.path("name").asText(), rowType, rows);
  }
}
