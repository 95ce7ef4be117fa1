package org.graunt.api.table;

import java.util.Optional;
import java.util.function.Consumer;

/** Sends the rows of the longest tables without reflection or boxing. */
final class LongTables {
  private LongTables() {}

  /** Returns what sends the rows of a type, if that is one of them. */
  static Optional<Consumer<Record>> sender(Class<?> type, CellSink sink) {
    if (type == Rows.Rate.class) {
      return Optional.of(row -> send((Rows.Rate) row, sink));
    }
    if (type == Rows.LifeExpectancy.class) {
      return Optional.of(row -> send((Rows.LifeExpectancy) row, sink));
    }
    if (type == Rows.Fitted.class) {
      return Optional.of(row -> send((Rows.Fitted) row, sink));
    }
    return type == Rows.Observed.class
        ? Optional.of(row -> send((Rows.Observed) row, sink))
        : Optional.empty();
  }

  private static void send(Rows.Rate row, CellSink sink) {
    sink.label(row.population());
    sink.label(row.sex());
    sink.label(row.scenario());
    sink.whole(row.year());
    sink.label(row.age());
    sink.label(row.cause());
    sink.number(row.rate());
    sink.number(row.lower());
    sink.number(row.upper());
    sink.endRow();
  }

  private static void send(Rows.LifeExpectancy row, CellSink sink) {
    sink.label(row.population());
    sink.label(row.sex());
    sink.label(row.scenario());
    sink.label(row.basis());
    sink.whole(row.year());
    sink.whole(row.age());
    sink.number(row.value());
    sink.number(row.lower());
    sink.number(row.upper());
    sink.endRow();
  }

  private static void send(Rows.Fitted row, CellSink sink) {
    sink.label(row.population());
    sink.label(row.sex());
    sink.whole(row.year());
    sink.label(row.age());
    sink.label(row.cause());
    sink.number(row.observed());
    sink.number(row.fitted());
    sink.number(row.residual());
    sink.endRow();
  }

  private static void send(Rows.Observed row, CellSink sink) {
    sink.label(row.population());
    sink.label(row.sex());
    sink.whole(row.year());
    sink.label(row.age());
    sink.label(row.cause());
    sink.number(row.rate());
    sink.endRow();
  }
}
